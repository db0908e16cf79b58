// The innermost loop: events of exponential actions, and keeping their rates up to date. This file
// is compiled alone, as the loop inlines everything that it can see.
#include <algorithm>

#include "solvers/simulation/trajectory/trajectory.h"

namespace sojourn {
namespace {

// After so few changes it is quicker to evaluate a rate twice than to list the stale ones first.
constexpr std::size_t fewChanges = 8;

// In a large model an event is a chain of cache misses, unless they are all started at once.
void prefetchOneOf(const Plan& plan, std::size_t first) {
  constexpr std::size_t perCacheLine = 64 / sizeof(Exponential);
  for (std::size_t i = 0; i < RateTree::fanOut; i += perCacheLine) {
    __builtin_prefetch(&plan.exponentials[std::min(first + i, plan.exponentials.size() - 1)]);
  }
}

void prefetchEvent(const Plan& plan, const Exponential& exponential, const Slot* state) {
  __builtin_prefetch(plan.instance.frames.data() + exponential.host.frame);
  for (const Exponential::Read& read : exponential.reads) {
    __builtin_prefetch(state + read.slot);
    plan.dependencies.expectVisit(read.slot, read.list);
  }
}

}  // namespace

// What `step` comes to when every action is exponential, with the same random numbers.
[[gnu::flatten]] bool Trajectory::advanceExponentials(const Moment& limit, std::uint64_t events) {
  const std::size_t awaited = awaitedArrivals();
  while (run_.events < events && awaitedArrivals() == awaited) {
    const double total = run_.rates.total();
    const double wait = total > 0 ? choices_.stream.exponential() / total : HUGE_VAL;
    if (const double room = limit - run_.now; !(wait < room)) {
      if (room > 0 && std::isfinite(room)) {
        run_.now = limit;
        observer_.outcomes().noteTimePassing();
      }
      return false;
    }
    run_.now = run_.now.afterRandom(wait);
    const auto action = static_cast<std::uint32_t>(run_.rates.pick(
        choices_.stream.uniform(), [&](std::size_t first) { prefetchOneOf(plan_, first); }));
    const Exponential& exponential = plan_.exponentials[action];
    if (!run_.rates.isFlat()) {
      prefetchEvent(plan_, exponential, engine_.state().data());
    }
    const std::uint32_t chosenCase = exponential.plain ? 0 : chooseAndEarn(action, {});
    if (observer_.isOpen()) [[unlikely]] {
      observer_.outcomes().noteTimePassing();
    }
    observer_.noteCompletion(action);

    const EventTables::Event event = plan_.tables.eventOf(action, chosenCase);
    if (!event.shifts.empty() && EventTables::shift(event.shifts, engine_.state().data())) {
      for (std::size_t i = 0; undo_.hasRoom() && i < event.shifts.size(); ++i) {
        undo_.note(event.shifts[i].safe.slot);
      }
      ++run_.events;
      EventTables::check(event.checks, engine_.state().data(), run_.rates);
      if (observer_.isOpen()) [[unlikely]] {
        observer_.noteRates(event.checks, run_.rates);
      }
      for (const std::uint32_t watcher : event.watchers) {
        refreshWatcher(watcher);
      }
      if (!event.watchers.empty() && plan_.watchesRewards) {
        run_.rewards.refresh(occasion());
      }
      continue;
    }

    engine_.run(exponential.plain ? exponential.effect
                                  : plan_.instance.actions[action].action->cases[chosenCase].effect,
                exponential.host);
    ++run_.events;
    if (engine_.changes().size() > fewChanges) {
      noteChanges();
      engine_.commit();
      refreshIfTangible();
      continue;
    }
    undo_.noteChanges(engine_, [&](std::uint32_t slot) {
      plan_.dependencies.forEachWatcher(slot, [&](std::uint32_t each) { refreshWatcher(each); });
    });
    engine_.commit();
    if (plan_.watchesRewards) {
      run_.rewards.refresh(occasion());
    }
  }
  return true;
}

[[gnu::flatten]] void Trajectory::noteChanges() {
  undo_.noteChanges(engine_, [&](std::uint32_t slot) { run_.stale.addWatchersOf(slot); });
}

void Trajectory::refreshWatcher(std::uint32_t watcher) {
  if (watcher < plan_.firstOf(Watch::Immediate)) {
    refreshRate(watcher);
  } else {
    run_.stale.add(watcher);
  }
}

void Trajectory::refreshRate(std::uint32_t number) {
  const Exponential& exponential = plan_.exponentials[number];
  const double rate = engine_.real(exponential.rate, exponential.host);
  if (!isRate(rate)) {
    failOnRate(engine_, plan_.instance.actions[plan_.subjects[number]], rate);
  }
  run_.rates.set(number, rate);
  if (observer_.isOpen() && rate > 0) [[unlikely]] {
    observer_.noteEnabled(plan_.subjects[number]);
  }
}

// Rates and rewards wait, as their code need make no sense in a vanishing marking.
void Trajectory::refreshIfTangible() {
  if (!run_.immediates.empty()) {
    return;
  }
  run_.stale.drain(Watch::Exponential,
                   [&](std::uint32_t number, std::uint32_t) { refreshRate(number); });
  if (plan_.watchesRewards) {
    run_.rewards.refresh(occasion());
  }
}

}  // namespace sojourn
