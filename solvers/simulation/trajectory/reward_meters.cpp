#include "solvers/simulation/trajectory/reward_meters.h"

#include "core/engine/actions.h"

namespace sojourn {

RewardMeters::RewardMeters(const Plan& plan)
    : meters(plan.model.rewards.size()),
      awaitedArrivals(plan.subjectsOf(Watch::Arrival).size()),
      plan_(&plan),
      sums_(plan) {}

void RewardMeters::earnImpulses(const ActionInstance& action, std::uint32_t chosenCase,
                                const Occasion& occasion) {
  refreshSums(occasion);
  for (const Impulse& impulse : action.action->impulses) {
    if (plan_->accumulates[impulse.reward] && impulse.onlyCase.value_or(chosenCase) == chosenCase) {
      meters[impulse.reward].earned += rewardValue(
          occasion.engine, impulse.value, plan_->model.rewards[impulse.reward], action.host);
      occasion.branches.see(impulse.value, action.host);
    }
  }
}

void RewardMeters::refresh(const Occasion& occasion) {
  refreshSums(occasion);
  occasion.stale.drain(Watch::Rate, [&](std::uint32_t, std::uint32_t reward) {
    Meter& meter = meters[reward];
    if (const double rate = rateOf(reward, occasion); rate != meter.rate) {
      meter.advance(occasion.now);
      meter.rate = rate;
    }
    occasion.branches.see(plan_->model.rewards[reward].rate.value(), {});
  });
  occasion.stale.drain(
      Watch::Arrival, [&](std::uint32_t, std::uint32_t reward) { checkArrival(reward, occasion); });
}

double RewardMeters::rateOf(std::uint32_t reward, const Occasion& occasion) {
  refreshSums(occasion);  // They are left stale while nothing follows them from event to event.
  const Reward& wanted = plan_->model.rewards[reward];
  return wanted.rate ? rewardValue(occasion.engine, *wanted.rate, wanted) : 0;
}

void RewardMeters::refreshSums(const Occasion& occasion) {
  occasion.stale.drain(Watch::Term, [&](std::uint32_t, std::uint32_t term) {
    const auto& [sum, routine, host] = plan_->terms[term];
    if (sums_.refresh(occasion.engine, term)) {
      occasion.stale.addWatchersOf(static_cast<std::uint32_t>(occasion.engine.state().size()) +
                                   sum);
    }
    // Otherwise, which terms are stale depends on earlier replications.
    if (plan_->watchesRewards) {
      occasion.branches.see(routine, host);
    }
  });
}

void RewardMeters::checkArrival(std::uint32_t reward, const Occasion& occasion) {
  const Reward& wanted = plan_->model.rewards[reward];
  Meter& meter = meters[reward];
  if (meter.wait != Meter::Wait::Waiting) {
    return;
  }
  if (occasion.engine.holds(wanted.firstTime.value())) {
    meter.advance(occasion.now);
    meter.atArrival = wanted.earnsSomething() ? meter.earned : occasion.now.value();
    meter.wait = Meter::Wait::Arrived;
    --awaitedArrivals;
  } else if (wanted.whileHolds && !occasion.engine.holds(*wanted.whileHolds)) {
    meter.wait = Meter::Wait::Never;
    --awaitedArrivals;
  }
}

}  // namespace sojourn
