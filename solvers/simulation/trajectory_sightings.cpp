// What a trajectory notes of the chances that its actions have had.
#include <algorithm>

#include "solvers/simulation/trajectory.h"

namespace sojourn {
namespace {

// Its delay may have a floor, before which its rivals always end, or the replication does.
bool mayBeTimeout(const Action& action) {
  return std::ranges::all_of(action.delayKinds, [](DistributionKind kind) {
    using Kind = DistributionKind;
    return kind == Kind::Deterministic || kind == Kind::Uniform || kind == Kind::Triangular ||
           kind == Kind::Pareto || kind == Kind::Empirical;
  });
}

}  // namespace

void Trajectory::forgetSightings() {
  sightings_ = sightingsAtStart_;
  std::ranges::fill(completions_, 0);
  branches_.forget();
  run_.now = {};
}

void Trajectory::renewSightings() {
  sightings_ = Sightings(plan_.outcomes.all.size());
  std::ranges::fill(completions_, 0);
  branches_.forget();
  const auto clocked = plan_.subjectsOf(Watch::Clock);
  for (std::uint32_t clock = 0; clock < clocked.size(); ++clock) {
    noteClock(clock, clocked[clock]);
  }
  for (std::uint32_t racer = 0; racer < plan_.racers.size(); ++racer) {
    run_.stale.add(racer);
  }
  if (run_.immediates.empty()) {
    refreshWhenStable();
  }
}

void Trajectory::surveyBranches(std::uint32_t reward, bool tryOthers) {
  if (plan_.branches.count > 0 && run_.immediates.empty()) {
    refreshSums();
    branches_.survey(reward, tryOthers);
  }
}

void Trajectory::noteEnabled(std::uint32_t action) {
  sightings_.noteEnabled(plan_.outcomes.ofAction[action]);
}

void Trajectory::noteRates(std::span<const Shortcuts::Check> checks) {
  for (const Shortcuts::Check& each : checks) {
    // The test that is nearly always false comes first, as the others cannot be predicted.
    const std::uint32_t outcome = plan_.outcomes.ofAction[plan_.subjects[each.racer]];
    if (sightings_.wasNeverEnabled(outcome) && run_.rates.rate(each.racer) > 0) [[unlikely]] {
      sightings_.noteEnabled(outcome);
    }
  }
}

void Trajectory::noteClock(std::uint32_t clock, std::uint32_t action) {
  const Action& timed = *plan_.instance.actions[action].action;
  const bool mayAddUp = timed.policy && plan_.purpose == Purpose::SteadyState;
  if (run_.clocks.queue().contains(clock) && (mayAddUp || !mayBeTimeout(timed))) {
    noteEnabled(action);
  }
}

void Trajectory::noteLongTimeouts(const Moment& since) {
  const auto actions = plan_.subjectsOf(Watch::Clock);
  for (std::uint32_t clock = 0; sightings_.isOpen() && clock < actions.size(); ++clock) {
    const auto start = run_.clocks.startOf(clock);
    if (start && start->notAfter(since) && run_.clocks.queue().contains(clock)) {
      sightings_.noteChance(plan_.outcomes.ofAction[actions[clock]]);
    }
  }
}

void Trajectory::noteCompletion(std::uint32_t action) {
  sightings_.noteHappening(plan_.outcomes.ofAction[action]);
}

}  // namespace sojourn
