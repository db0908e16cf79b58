#include "solvers/simulation/plan/event_tables.h"

#include <algorithm>

#include "solvers/simulation/plan/plan.h"

namespace sojourn {
namespace {

// An event that bears on more would not gain, and such lists could take quadratic memory.
constexpr std::size_t mostWatchers = 24;
constexpr std::size_t mostTestsOfRate = 8;
// The tables of more exponential actions than this would fall out of the cache.
constexpr std::size_t mostExponentials = 2000;

std::optional<std::vector<std::uint32_t>> watchersOf(const Plan& plan,
                                                     const std::vector<Shift>& shifts) {
  std::vector<std::uint32_t> watchers;
  for (const Shift& shift : shifts) {
    if (shift.kept == 0 || shift.added != 0) {
      plan.dependencies.forEachWatcher(shift.safe.slot,
                                       [&](std::uint32_t watcher) { watchers.push_back(watcher); });
    }
  }
  sortUnique(watchers);
  return watchers.size() <= mostWatchers ? std::optional(std::move(watchers)) : std::nullopt;
}

SlotTest passedByAll(std::uint32_t slot) { return {slot, 0, UINT32_MAX}; }

}  // namespace

EventTables::EventTables(const Plan& plan) {
  Rates rates;
  if (plan.exponentials.size() <= mostExponentials) {
    for (const Exponential& exponential : plan.exponentials) {
      rates.push_back(guardedRateOf(plan.instance, exponential.rate, exponential.host));
    }
  }
  for (const Exponential& exponential : plan.exponentials) {
    addEvent(plan, rates, exponential.effect, exponential.host);
  }
  for (const std::uint32_t index : plan.subjectsOf(Watch::Exponential)) {
    const auto& [action, host] = plan.instance.actions[index];
    laterCases_.push_back(static_cast<std::uint32_t>(starts_.size() - 1));
    for (const Case& later : std::span(action->cases).subspan(1)) {
      addEvent(plan, rates, later.effect, host);
    }
  }
}

void EventTables::addEvent(const Plan& plan, const Rates& rates, RoutineId effect, Host host) {
  const auto shifts = rates.empty() ? std::nullopt : shiftsOf(plan.instance, effect, host);
  const auto watchers = shifts && !shifts->empty() ? watchersOf(plan, *shifts) : std::nullopt;
  if (watchers) {
    const std::uint32_t anySlot = shifts->back().safe.slot;
    shifts_.insert(shifts_.end(), shifts->begin(), shifts->end());
    while (shifts_.size() % shiftsPerBlock != 0) {
      shifts_.push_back({passedByAll(anySlot)});
    }
    for (const std::uint32_t watcher : *watchers) {
      if (watcher < rates.size() && rates[watcher] &&
          rates[watcher]->tests.size() <= mostTestsOfRate) {
        addChecks(watcher, *rates[watcher], anySlot);
      } else {
        watchers_.push_back(watcher);
      }
    }
    while (checks_.size() % checksPerBlock != 0) {
      Check again = checks_.back();
      again.first = false;
      checks_.back().last = false;
      checks_.push_back(again);
    }
  }
  starts_.push_back({static_cast<std::uint32_t>(shifts_.size()),
                     static_cast<std::uint32_t>(checks_.size()),
                     static_cast<std::uint32_t>(watchers_.size())});
}

void EventTables::addChecks(std::uint32_t exponential, const GuardedRate& rate,
                            std::uint32_t anySlot) {
  const std::size_t count = std::max<std::size_t>(rate.tests.size(), 1);
  for (std::size_t i = 0; i < count; ++i) {
    checks_.push_back({rate.tests.empty() ? passedByAll(anySlot) : rate.tests[i], exponential,
                       rate.rate, i == 0, i + 1 == count});
  }
}

}  // namespace sojourn
