// The innermost loop: events of exponential actions, and keeping their rates up to date. This file
// is compiled alone, as the loop inlines everything that it can see.
#include <algorithm>

#include "solvers/simulation/trajectory.h"

namespace sojourn {
namespace {

// After so few changes it is quicker to evaluate a rate twice than to list the stale ones first.
constexpr std::size_t fewChanges = 8;

// In a large model an event is a chain of cache misses, unless they are all started at once.
void prefetchOneOf(const Plan& plan, std::size_t first) {
  constexpr std::size_t perCacheLine = 64 / sizeof(Racer);
  for (std::size_t i = 0; i < RateTree::fanOut; i += perCacheLine) {
    __builtin_prefetch(&plan.racers[std::min(first + i, plan.racers.size() - 1)]);
  }
}

void prefetchEvent(const Plan& plan, const Racer& racer, const Slot* state) {
  __builtin_prefetch(plan.instance.frames.data() + racer.host.frame);
  for (const Racer::Read& read : racer.reads) {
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
    const Racer& racer = plan_.racers[action];
    if (!run_.rates.isFlat()) {
      prefetchEvent(plan_, racer, engine_.state().data());
    }
    const std::uint32_t chosenCase = racer.plain ? 0 : chooseAndEarn(action, {});
    if (observer_.isOpen()) [[unlikely]] {
      observer_.outcomes().noteTimePassing();
    }
    observer_.noteCompletion(action);

    const Shortcuts::Event event = plan_.shortcuts.eventOf(action, chosenCase);
    if (!event.shifts.empty() && Shortcuts::shift(event.shifts, engine_.state().data())) {
      for (std::size_t i = 0; undo_.hasRoom() && i < event.shifts.size(); ++i) {
        undo_.note(event.shifts[i].safe.slot);
      }
      ++run_.events;
      Shortcuts::check(event.checks, engine_.state().data(), run_.rates);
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

    engine_.run(racer.plain ? racer.effect
                            : plan_.instance.actions[action].action->cases[chosenCase].effect,
                racer.host);
    ++run_.events;
    if (engine_.changes().size() > fewChanges) {
      undo_.noteChanges(engine_, [&](std::uint32_t slot) { run_.stale.addWatchersOf(slot); });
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

void Trajectory::refreshWatcher(std::uint32_t watcher) {
  if (watcher < plan_.firstOf(Watch::Immediate)) {
    refreshRate(watcher);
  } else {
    run_.stale.add(watcher);
  }
}

void Trajectory::refreshRate(std::uint32_t number) {
  const Racer& racer = plan_.racers[number];
  const double rate = engine_.real(racer.rate, racer.host);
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
  run_.stale.drain(Watch::Racer, [&](std::uint32_t number, std::uint32_t) { refreshRate(number); });
  if (plan_.watchesRewards) {
    run_.rewards.refresh(occasion());
  }
}

}  // namespace sojourn
