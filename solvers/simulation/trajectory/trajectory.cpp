#include "solvers/simulation/trajectory/trajectory.h"

namespace sojourn {

Trajectory::Trajectory(const Plan& plan)
    : plan_(plan),
      engine_(plan.instance),
      run_{.stale = StaleWatchers(plan),
           .rates = RateTree(plan.exponentials.size()),
           .clocks = Clocks(plan),
           .immediates = EnabledImmediates(plan),
           .groups = Preselection(plan),
           .rewards = RewardMeters(plan)},
      observer_(plan, engine_) {
  runInitialCode(engine_);
  // Whatever chance has no part in is worked out once, and not for every replication.
  bool startsTangible = false;
  if (plan.randomStarts.empty() && plan.groups.nodes.empty()) {
    refreshImmediates();
    startsTangible = run_.immediates.empty();
  }
  if (startsTangible) {
    refreshIfTangible();
    run_.rewards.refreshSums(occasion());
  }
  // Clocks and groups depend on the order of past events; all else follows from the marking.
  constexpr std::size_t copiedPerUndone = 200;
  const bool mayUndo =
      startsTangible && plan.subjectsOf(Watch::Clock).empty() && plan.purpose == Purpose::Transient;
  undo_.begin(engine_,
              mayUndo ? (engine_.state().size() + plan.subjects.size()) / copiedPerUndone : 0);
  runAtStart_ = run_;
  outcomesAtStart_ = observer_.outcomes();
}

void Trajectory::restart(const RandomStream& random, std::span<const Slot> start) {
  choices_.stream = random;
  choices_.usedChance = false;
  observer_.branches().useRecord({});
  if (run_.now.value() > 0) {  // Otherwise what is enabled at the start still waits for its chance.
    observer_.outcomes().forgetEnabled();
  }
  const Run& atStart = runAtStart_.value();
  if (endedWhole_ && undo_.hasRoom()) {
    undo_.undo(engine_, [&](std::uint32_t slot) { run_.stale.addWatchersOf(slot); });
    refreshAfterEvent();
    run_.rewards.meters = atStart.rewards.meters;
    run_.rewards.awaitedArrivals = atStart.rewards.awaitedArrivals;
    run_.now = {};
    run_.events = 0;
    run_.lastAdvance = 0;
    return;
  }
  run_ = atStart;
  undo_.restore(engine_, start);
  for (const std::uint32_t index :
       std::span(plan_.randomStarts).first(start.empty() ? plan_.randomStarts.size() : 0)) {
    const Component& component = plan_.instance.componentOf(index);
    const Host host = plan_.instance.hostOf(index);
    const std::uint32_t chosen = choices_.amongCases(
        engine_, component.initialCases, component.path / "initial_cases", host,
        plan_.outcomes.ofStart[plan_.instance.components[index].component], observer_);
    engine_.run(component.initialCases[chosen].effect, host);
    engine_.commit();
  }
  refreshAfterEvent();
}

bool Trajectory::advance(const Moment& limit, std::uint64_t events) {
  endedWhole_ = false;
  const std::size_t awaited = awaitedArrivals();
  bool more = !plan_.onlyExponentials || advanceExponentials(limit, events);
  while (more && run_.events < events && awaitedArrivals() == awaited) {
    more = step(limit);
  }
  endedWhole_ = true;
  return more;
}

bool Trajectory::step(const Moment& limit) {
  if (!run_.immediates.empty()) {
    completeOneOf(immediates());
    return true;
  }
  const EventQueue& queue = run_.clocks.queue();
  const bool clockIsDue = !queue.empty() && queue.earliest().notAfter(limit);
  const Moment next = clockIsDue ? queue.earliest() : limit;
  const double room = next - run_.now;
  // Exponentials have no memory, so a wait that is overtaken can be drawn again later.
  const double total = run_.rates.total();
  if (const double wait = total > 0 ? choices_.stream.exponential() / total : HUGE_VAL;
      wait < room) {
    run_.now = run_.now.afterRandom(wait);
    run_.lastAdvance = run_.events;
    observer_.outcomes().noteTimePassing();
    complete(plan_.subjects[run_.rates.pick(choices_.stream.uniform())]);
    return true;
  }
  if (room > 0 && std::isfinite(room)) {
    run_.now = next;
    observer_.outcomes().noteTimePassing();
    run_.lastAdvance = run_.events;
  }
  if (clockIsDue) {
    due_.clear();
    queue.forEachEarliest(
        [&](std::uint32_t clock) { due_.push_back(plan_.subjectsOf(Watch::Clock)[clock]); });
    completeOneOf(due_);
  }
  return clockIsDue;
}

void Trajectory::completeOneOf(std::span<const std::uint32_t> actions) {
  latest_.action = UINT32_MAX;  // Should the choice fail, no action was completing.
  const std::uint32_t chosen = choices_.amongActions(engine_, actions, observer_);
  trap_.watch(engine_, chosen, run_.events - run_.lastAdvance);
  complete(chosen);
}

std::uint32_t Trajectory::chooseAndEarn(std::uint32_t action,
                                        std::optional<std::uint32_t> chosenCase) {
  const ActionInstance& completing = plan_.instance.actions[action];
  const Action& what = *completing.action;
  if (!chosenCase) {
    chosenCase = what.cases[0].probability
                     ? choices_.amongCases(engine_, what.cases, what.path, completing.host,
                                           plan_.outcomes.ofAction[action] + 1, observer_)
                     : 0;
  }
  if (!what.impulses.empty()) {
    run_.rewards.earnImpulses(completing, *chosenCase, occasion());
  }
  return *chosenCase;
}

void Trajectory::complete(std::uint32_t action, std::optional<std::uint32_t> chosenCase) {
  const ActionInstance& completing = plan_.instance.actions[action];
  latest_.action = action;
  latest_.chosenCase = chooseAndEarn(action, chosenCase);
  observer_.noteCompletion(action);
  engine_.run(completing.action->cases[latest_.chosenCase].effect, completing.host);
  ++run_.events;
  if (const std::uint32_t watcher = plan_.watcherOfAction[action];
      watcher >= plan_.firstOf(Watch::Clock)) {
    run_.clocks.complete(watcher - plan_.firstOf(Watch::Clock));
    run_.stale.add(watcher);
  }
  if (!plan_.groups.nodes.empty() && completing.action->group) {
    run_.groups.complete(action, run_.stale);
  }
  noteChanges();
  refreshAfterEvent();
  engine_.commit();
}

void Trajectory::refreshAfterEvent() {
  if (!plan_.groups.nodes.empty()) {
    choices_.usedChance |= run_.groups.refresh(engine_, choices_.stream, run_.stale);
  }
  refreshImmediates();
  const Clocks::Occasion event{engine_, choices_.stream, run_.now, forced_};
  run_.stale.drain(Watch::Clock, [&](std::uint32_t clock, std::uint32_t action) {
    run_.clocks.refresh(clock, isAllowed(action), event);
    if (observer_.isOpen()) {
      observer_.noteClock(run_.clocks, clock);
    }
  });
  run_.clocks.finishEvent(event);
  refreshIfTangible();
}

void Trajectory::refreshImmediates() {
  run_.stale.drain(Watch::Immediate, [&](std::uint32_t number, std::uint32_t action) {
    const ActionInstance& immediate = plan_.instance.actions[action];
    run_.immediates.set(number, action,
                        immediate.action->group
                            ? run_.groups.allows(action)
                            : engine_.holds(immediate.action->enabled, immediate.host));
  });
}

std::optional<Moment> Trajectory::dueOf(std::uint32_t action) const {
  const std::uint32_t watcher = plan_.watcherOfAction[action];
  const std::uint32_t clock = watcher - plan_.firstOf(Watch::Clock);
  if (plan_.kinds[watcher] != Watch::Clock || !run_.clocks.queue().contains(clock)) {
    return {};
  }
  return run_.clocks.queue().dueOf(clock);
}

void Trajectory::forgetObservations() {
  observer_.reset(outcomesAtStart_);
  run_.now = {};
}

void Trajectory::renewObservations() {
  observer_.reset(OutcomeLog(plan_.outcomes.all.size()));
  for (std::uint32_t clock = 0; clock < plan_.subjectsOf(Watch::Clock).size(); ++clock) {
    observer_.noteClock(run_.clocks, clock);
  }
  for (std::uint32_t exponential = 0; exponential < plan_.exponentials.size(); ++exponential) {
    run_.stale.add(exponential);
  }
  refreshIfTangible();
}

void Trajectory::surveyBranches(std::uint32_t reward, bool tryOthers) {
  if (plan_.branches.count > 0 && run_.immediates.empty()) {
    run_.rewards.refreshSums(occasion());
    observer_.branches().survey(reward, tryOthers);
  }
}

}  // namespace sojourn
