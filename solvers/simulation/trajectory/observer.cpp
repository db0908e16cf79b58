#include "solvers/simulation/trajectory/observer.h"

#include <algorithm>

#include "solvers/common/archive.h"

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

void Observations::merge(const Observations& other) {
  outcomes.merge(other.outcomes);
  completions.resize(std::max(completions.size(), other.completions.size()));
  for (std::size_t role = 0; role < other.completions.size(); ++role) {
    completions[role] += other.completions[role];
  }
  branches.resize(std::max(branches.size(), other.branches.size()));
  for (std::size_t i = 0; i < other.branches.size(); ++i) {
    branches[i].merge(other.branches[i]);
  }
  time += other.time;
}

void Observations::transfer(Archive& archive) {
  archive(outcomes);
  if (archive.format() > 1) {
    archive(completions, branches, time);
  }
}

TrajectoryObserver::TrajectoryObserver(const Plan& plan, Engine& engine)
    : plan_(plan),
      outcomes_(plan.outcomes.all.size()),
      completions_(plan.countsCompletions ? plan.roles.actionOfRole.size() : 0),
      branches_(plan.branches, engine) {}

void TrajectoryObserver::reset(const OutcomeLog& known) {
  outcomes_ = known;
  std::ranges::fill(completions_, 0);
  branches_.forget();
}

void TrajectoryObserver::noteHappening(std::uint32_t action) {
  outcomes_.noteHappening(plan_.outcomes.ofAction[action]);
}

void TrajectoryObserver::noteChance(std::uint32_t action) {
  outcomes_.noteChance(plan_.outcomes.ofAction[action]);
}

void TrajectoryObserver::noteEnabled(std::uint32_t action) {
  outcomes_.noteEnabled(plan_.outcomes.ofAction[action]);
}

void TrajectoryObserver::noteRates(std::span<const EventTables::Check> checks,
                                   const RateTree& rates) {
  for (const EventTables::Check& each : checks) {
    // The test that is nearly always false comes first, as the others cannot be predicted.
    const std::uint32_t outcome = plan_.outcomes.ofAction[plan_.subjects[each.exponential]];
    if (outcomes_.wasNeverEnabled(outcome) && rates.rate(each.exponential) > 0) [[unlikely]] {
      outcomes_.noteEnabled(outcome);
    }
  }
}

void TrajectoryObserver::noteClock(const Clocks& clocks, std::uint32_t clock) {
  const std::uint32_t action = plan_.subjectsOf(Watch::Clock)[clock];
  const Action& timed = *plan_.instance.actions[action].action;
  const bool mayAddUp = timed.policy && plan_.purpose == Purpose::SteadyState;
  if (clocks.queue().contains(clock) && (mayAddUp || !mayBeTimeout(timed))) {
    noteEnabled(action);
  }
}

void TrajectoryObserver::noteLongTimeouts(const Clocks& clocks, const Moment& since) {
  const auto actions = plan_.subjectsOf(Watch::Clock);
  for (std::uint32_t clock = 0; isOpen() && clock < actions.size(); ++clock) {
    const auto start = clocks.startOf(clock);
    if (start && start->notAfter(since) && clocks.queue().contains(clock)) {
      noteChance(actions[clock]);
    }
  }
}

void TrajectoryObserver::transfer(Archive& archive) {
  if (archive.isReading()) {
    branches_.forget();
  }
  archive(outcomes_);
  if (archive.format() > 1) {
    archive.each(completions_, [&](std::uint64_t& count) { archive(count); });
    archive(branches_);
  }
}

}  // namespace sojourn
