// The innermost loop: events of exponential actions, and keeping their rates up to date.
#include <bit>

#include "solvers/simulation/trajectory.h"

namespace sojourn {

template <typename Visit>
void Trajectory::forEachChangedSlot(const Visit& visit) {
  const std::span<const Slot> state = engine_.state();
  for (const Change& change : engine_.changes()) {
    if (state[change.slot] != change.before) {
      visit(change.slot);
      if (trail_.size() < longestTrail_) {
        trail_.push_back(change.slot);
      }
    }
  }
}

// What `step` comes to when every action is a racer, with the same random numbers.
[[gnu::flatten]] bool Trajectory::race(const Moment& limit, std::uint64_t events) {
  const std::size_t awaited = run_.awaitedArrivals;
  while (run_.events < events && run_.awaitedArrivals == awaited) {
    const double total = run_.rates.total();
    const double wait = total > 0 ? random_.exponential() / total : HUGE_VAL;
    if (const double room = limit - run_.now; !(wait < room)) {
      if (room > 0 && std::isfinite(room)) {
        run_.now = limit;
        sightings_.noteTimePassing();
      }
      return false;
    }
    run_.now = run_.now.afterRandom(wait);
    const auto action = static_cast<std::uint32_t>(
        run_.rates.pick(random_.uniform(), [&](std::size_t first) { expectOneOf(first); }));
    const Racer& racer = plan_.racers[action];
    if (!run_.rates.isFlat()) {
      expect(racer);
    }
    const std::uint32_t chosenCase = racer.plain ? 0 : chooseAndEarn(action, {});
    if (sightings_.isOpen()) [[unlikely]] {
      sightings_.noteTimePassing();
      noteCompletion(action);
    }
    count(action);
    const Shortcuts::Event event = plan_.shortcuts.eventOf(action, chosenCase);
    if (!event.shifts.empty() && shift(event.shifts)) {
      ++run_.events;
      check(event.checks);
      if (sightings_.isOpen()) [[unlikely]] {
        noteRates(event.checks);
      }
      if (!event.watchers.empty()) {
        refreshWatchers(event.watchers);
      }
      continue;
    }
    if (racer.plain) {
      engine_.run(racer.effect, racer.host);
    } else {
      runEffect(action, chosenCase);
    }
    ++run_.events;
    refreshAfterRace();
  }
  return true;
}

// In a large model an event is a chain of cache misses, unless they are all started at once.
void Trajectory::expectOneOf(std::size_t first) const {
  constexpr std::size_t racersPerLine = 64 / sizeof(Racer);
  for (std::size_t i = 0; i < RateTree::fanOut; i += racersPerLine) {
    __builtin_prefetch(&plan_.racers[std::min(first + i, plan_.racers.size() - 1)]);
  }
}

void Trajectory::expect(const Racer& racer) const {
  __builtin_prefetch(plan_.instance.frames.data() + racer.host.frame);
  for (const Racer::Read& read : racer.reads) {
    __builtin_prefetch(engine_.state().data() + read.slot);
    plan_.dependencies.expectVisit(read.slot, read.list);
  }
}

// Changes nothing unless all are safe.
bool Trajectory::shift(std::span<const Shift> shifts) {
  static_assert(Shortcuts::shiftsPerBlock == 2);
  Slot* const state = engine_.state().data();
  std::array<Slot, mostShifts> before;
  std::size_t done = 0;
  do {
    const Shift& one = shifts[done];
    const Shift& other = shifts[done + 1];
    before[done] = state[one.safe.slot];
    before[done + 1] = state[other.safe.slot];
    if (!one.safe.passes(before[done]) || !other.safe.passes(before[done + 1])) [[unlikely]] {
      while (done-- > 0) {
        state[shifts[done].safe.slot] = before[done];
      }
      return false;
    }
    // The second may be padding on the first one's slot.
    state[other.safe.slot] = other.appliedTo(before[done + 1]);
    state[one.safe.slot] = one.appliedTo(before[done]);
    done += 2;
  } while (done < shifts.size());
  for (std::size_t i = 0; trail_.size() < longestTrail_ && i < shifts.size(); ++i) {
    trail_.push_back(shifts[i].safe.slot);
  }
  return true;
}

void Trajectory::check(std::span<const Shortcuts::Check> checks) {
  const Slot* const state = engine_.state().data();
  std::uint64_t passed = 0;
  const auto rateAfter = [&](const Shortcuts::Check& next) {
    passed = (passed | next.first) & next.test.passes(state[next.test.slot]);
    return std::bit_cast<double>(std::bit_cast<std::uint64_t>(next.rate) & (0 - passed));
  };
  if (!run_.rates.isFlat()) {
    for (const Shortcuts::Check& next : checks) {
      if (const double rate = rateAfter(next); next.last) {
        run_.rates.set(next.racer, rate);
      }
    }
    return;
  }
  for (std::size_t block = 0; block < checks.size(); block += Shortcuts::checksPerBlock) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < Shortcuts::checksPerBlock; ++i) {
      run_.rates.set(checks[block + i].racer, rateAfter(checks[block + i]));
    }
  }
}

void Trajectory::refreshWatcher(std::uint32_t watcher) {
  if (watcher < plan_.firstOf(Watch::Immediate)) {
    refreshRacer(watcher);
  } else {
    run_.stale.add(watcher);
  }
}

void Trajectory::refreshWatchers(std::span<const std::uint32_t> watchers) {
  for (const std::uint32_t watcher : watchers) {
    refreshWatcher(watcher);
  }
  if (plan_.watchesRewards) {
    refreshRewards();
  }
}

// After few changes it is quicker to look at a racer twice than to list the racers first.
void Trajectory::refreshAfterRace() {
  constexpr std::size_t fewChanges = 8;
  if (engine_.changes().size() > fewChanges) {
    noteChanges();
    engine_.commit();
    refreshWhenStable();
    return;
  }
  forEachChangedSlot([&](std::uint32_t slot) {
    plan_.dependencies.forEachWatcher(slot, [&](std::uint32_t each) { refreshWatcher(each); });
  });
  engine_.commit();
  if (plan_.watchesRewards) {
    refreshRewards();
  }
}

void Trajectory::noteChanges() {
  forEachChangedSlot([&](std::uint32_t slot) { run_.stale.addWatchersOf(slot); });
}

void Trajectory::refreshRacer(std::uint32_t number) {
  const Racer& racer = plan_.racers[number];
  const double rate = engine_.real(racer.rate, racer.host);
  if (!isRate(rate)) {
    failOnRate(engine_, plan_.instance.actions[plan_.subjects[number]], rate);
  }
  run_.rates.set(number, rate);
  if (sightings_.isOpen() && rate > 0) [[unlikely]] {
    noteEnabled(plan_.subjects[number]);
  }
}

void Trajectory::refreshWhenStable() {
  run_.stale.drain(Watch::Racer,
                   [&](std::uint32_t number, std::uint32_t) { refreshRacer(number); });
  if (plan_.watchesRewards) {
    refreshRewards();
  }
}

}  // namespace sojourn
