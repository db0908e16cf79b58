#include "solvers/simulation/unseen/forcing_probe.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace sojourn {
namespace {

constexpr std::size_t mostTrials = 16;
constexpr std::size_t mostReplicasForced = 8;
constexpr std::uint64_t eventsPerTrial = 100'000;

}  // namespace

Doubt ForcingProbe::doubtOf(std::span<const std::uint32_t> missed, std::uint32_t reward,
                            const Moments& values, Statistic statistic,
                            const Estimator& estimator) {
  const auto count = static_cast<double>(values.count);
  Doubt largest;
  for (const std::uint32_t outcome : missed.first(std::min(missed.size(), mostTrials))) {
    const auto [known, isNew] = found_.try_emplace(outcome);
    if (isNew) {
      known->second = probe(plan_.outcomes.all[outcome]);
    }
    // One more like those seen is in the interval already.
    constexpr double usualDeviations = 10;
    const double excess = known->second[reward] - values.mean;
    if (!(excess > usualDeviations * std::sqrt(values.squares / count))) {
      continue;
    }
    const double rise =
        estimator.unseenBound(count) * (statistic == Statistic::Mean ? excess : excess * excess);
    if (rise > largest.rise) {
      largest = {rise, 0,
                 fmt::format("{} never happened; after it, {}", plan_.outcomes.all[outcome].name(),
                             std::isinf(excess) ? "the first time may never come"
                                                : fmt::format("the value was {:.3g} in a trial",
                                                              known->second[reward]))};
    }
  }
  return largest;
}

std::vector<double> ForcingProbe::probe(const Outcome& outcome) const {
  std::vector<double> values(plan_.model.rewards.size(), NAN);
  std::vector<std::uint32_t> actions;
  for (std::uint32_t i = 0; i < plan_.instance.actions.size(); ++i) {
    if (plan_.instance.actions[i].action == outcome.action && actions.size() < mostReplicasForced) {
      actions.push_back(i);
    }
  }
  const Moment never = Moment::at(HUGE_VAL);
  try {
    Trajectory trajectory(plan_);
    bool forced = false;
    std::uint64_t work = 0;
    for (std::uint64_t run = 0; !forced && !actions.empty() && work < eventsPerTrial; ++run) {
      trajectory.restart(RandomStream(seed_, run));
      while (trajectory.awaitedArrivals() > 0 && !(forced = force(trajectory, outcome, actions)) &&
             ++work < eventsPerTrial && trajectory.step(never)) {
      }
      work += 1 + plan_.instance.actions.size();
    }
    const std::uint64_t lastEvent = trajectory.events() + eventsPerTrial;
    while (forced && trajectory.awaitedArrivals() > 0 && trajectory.events() < lastEvent &&
           trajectory.advance(never, lastEvent)) {
    }
    for (std::uint32_t reward = 0; forced && reward < values.size(); ++reward) {
      Meter& meter = trajectory.meter(reward);
      meter.advance(trajectory.now());
      const bool earns = plan_.model.rewards[reward].earnsSomething();
      const double soFar = earns ? meter.earned : trajectory.now().value();
      const bool isLost = meter.wait == Meter::Wait::Never || trajectory.isDead();
      values[reward] =
          meter.wait == Meter::Wait::Arrived ? meter.atArrival : (isLost ? HUGE_VAL : soFar);
    }
  } catch (const ModelError&) {
    return values;  // The run itself reports what happens in it.
  }
  return values;
}

bool ForcingProbe::force(Trajectory& trajectory, const Outcome& outcome,
                         std::span<const std::uint32_t> actions) const {
  Engine& engine = trajectory.engine();
  for (const std::uint32_t index : actions) {
    const ActionInstance& candidate = plan_.instance.actions[index];
    const Action& action = *candidate.action;
    const bool canComplete =
        action.isInstantaneous()
            ? isIn(index, trajectory.immediates())
            : trajectory.immediates().empty() &&
                  (trajectory.dueOf(index) ||
                   (action.rate && trajectory.isAllowed(index) && rateOf(engine, candidate) > 0));
    if (!canComplete) {
      continue;
    }
    const auto probability =
        outcome.chosenCase ? action.cases[*outcome.chosenCase].probability : std::nullopt;
    if (!probability || engine.real(*probability, candidate.host) > 0) {
      trajectory.complete(index, outcome.chosenCase);
      return true;
    }
  }
  return false;
}

}  // namespace sojourn
