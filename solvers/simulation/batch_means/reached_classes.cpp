#include "solvers/simulation/batch_means/reached_classes.h"

#include <algorithm>
#include <set>

namespace sojourn {

ReachedClasses::ReachedClasses(const Plan& plan, const Influence::Cone& cone,
                               const std::vector<BatchHistory>& histories)
    : plan_(plan), histories_(histories) {
  for (const std::uint32_t quantity : plan.roles.quantityOfSlot) {
    matter_.push_back(cone.quantities[quantity] != Influence::Use::None);
  }
}

bool ReachedClasses::update() {
  std::uint64_t markedAt = 0;
  for (const BatchHistory& history : histories_) {
    if (history.marking.size() != matter_.size()) {
      return false;
    }
    markedAt += history.markedAt + (history.dead ? 1 : 0);
  }
  if (std::exchange(markedAt_, markedAt) != markedAt) {
    sets_.clear();
    classes_.clear();
  }
  return true;
}

ClosedSet& ReachedClasses::setOf(std::size_t history) {
  while (sets_.size() <= history) {
    sets_.emplace_back(plan_.instance, histories_[sets_.size()].marking, matter_);
  }
  return sets_[history];
}

std::vector<std::uint32_t> ReachedClasses::classes() {
  if (!update()) {
    return std::vector<std::uint32_t>(histories_.size());
  }
  if (classes_.empty()) {
    setOf(histories_.size() - 1);
    classes_ = classesOf(sets_);
  }
  return classes_;
}

bool ReachedClasses::mayStillHappen(std::span<const std::uint32_t> outcomes) {
  if (outcomes.empty() || !update()) {
    return !outcomes.empty();
  }
  std::set<const Action*> awaited;
  for (const std::uint32_t outcome : outcomes) {
    awaited.insert(plan_.outcomes.all[outcome].action);
  }
  for (std::size_t history = 0; history < histories_.size(); ++history) {
    for (std::uint32_t action = 0; action < plan_.instance.actions.size(); ++action) {
      if (awaited.contains(plan_.instance.actions[action].action) &&
          setOf(history).mayComplete(action)) {
        return true;
      }
    }
  }
  return false;
}

std::optional<bool> ReachedClasses::othersEndElsewhere(std::span<const std::uint32_t> missed,
                                                       std::uint64_t seed,
                                                       const std::stop_token& stop) {
  constexpr std::uint64_t mostRuns = 1000;
  constexpr std::uint64_t leastWork = 1'000'000;
  if (!update()) {
    return false;
  }
  const ClosedSet& reached = setOf(0);
  std::uint64_t frozen = 0;
  for (std::uint32_t slot = 0; slot < matter_.size(); ++slot) {
    frozen += reached.isFrozen(slot) && !plan_.instance.fixed[slot] ? 1 : 0;
  }
  if ((frozen == 0 && missed.empty()) || frozenWhenTried_ == frozen) {
    return false;
  }
  const std::uint64_t longest = histories_[0].closedEvents;
  const std::uint64_t mostWork = std::max(leastWork, longest * histories_.size());
  Trajectory trajectory(plan_);
  const auto hasArrived = [&] { return reached.admits(trajectory.engine().state()); };
  std::uint64_t work = 0;
  for (std::uint64_t run = 0; run < mostRuns && work < mostWork; ++run) {
    trajectory.restart(RandomStream(seed, run));
    while (!hasArrived() && trajectory.events() < longest && !stop.stop_requested() &&
           trajectory.advance(Moment::at(HUGE_VAL),
                              trajectory.events() + 1 + trajectory.events() / 4)) {
    }
    if (stop.stop_requested()) {
      return {};
    }
    if (!hasArrived() || std::ranges::any_of(missed, [&](std::uint32_t outcome) {
          return trajectory.observer().outcomes().hasHappened(outcome);
        })) {
      return true;
    }
    if (trajectory.now().value() == 0 && !trajectory.hasUsedChance()) {
      break;  // All others would do the same.
    }
    work += trajectory.events() + plan_.instance.actions.size();
  }
  frozenWhenTried_ = frozen;
  return false;
}

}  // namespace sojourn
