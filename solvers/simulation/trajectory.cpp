#include "solvers/simulation/trajectory.h"

#include <algorithm>

#include <fmt/format.h>

namespace sojourn {

Trajectory::Trajectory(const Plan& plan)
    : plan_(plan),
      engine_(plan.instance),
      run_{.stale = StaleWatchers(plan),
           .rates = RateTree(plan.subjectsOf(Watch::Racer).size()),
           .clocks = Clocks(plan),
           .groups = Preselection(plan),
           .sums = RunningSums(plan),
           .meters = std::vector<Meter>(plan.model.rewards.size()),
           .positions = std::vector<std::uint32_t>(plan.subjectsOf(Watch::Immediate).size()),
           .awaitedArrivals = plan.subjectsOf(Watch::Arrival).size()},
      sightings_(plan.outcomes.all.size()),
      completions_(plan.countsCompletions ? plan.roles.actionOfRole.size() : 0),
      branches_(plan.branches, engine_) {
  runInitialCode(engine_);
  // Whatever chance has no part in is worked out once, and not for every replication.
  if (plan.randomStarts.empty() && plan.groups.nodes.empty()) {
    refreshImmediates();
    if (run_.immediates.empty()) {
      refreshWhenStable();
      refreshSums();
    }
  }
  // Clocks and groups depend on the order of past events; all else follows from the marking.
  if (plan.randomStarts.empty() && plan.groups.nodes.empty() && run_.immediates.empty() &&
      plan.subjectsOf(Watch::Clock).empty() && plan.purpose == Purpose::Transient) {
    constexpr std::size_t copiedPerUndone = 200;
    longestTrail_ = (engine_.state().size() + plan.subjects.size()) / copiedPerUndone;
  }
  runAtStart_ = run_;
  sightingsAtStart_ = sightings_;
  stateAtStart_.assign(engine_.state().begin(), engine_.state().end());
  sumsAtStart_.assign(engine_.sums().begin(), engine_.sums().end());
}

void Trajectory::restart(const RandomStream& random, std::span<const Slot> start) {
  random_ = random;
  branches_.useRecord({});
  if (run_.now.value() > 0) {  // Otherwise what is enabled at the start still waits for its chance.
    sightings_.forgetEnabled();
  }
  if (canRetrace_ && trail_.size() < longestTrail_) {
    retrace();
    return;
  }
  trail_.clear();
  run_ = runAtStart_.value();
  engine_.commit();
  std::ranges::copy(start.empty() ? stateAtStart_ : start, engine_.state().begin());
  std::ranges::copy(sumsAtStart_, engine_.sums().begin());
  for (const std::uint32_t index :
       std::span(plan_.randomStarts).first(start.empty() ? plan_.randomStarts.size() : 0)) {
    const Component& component = plan_.instance.componentOf(index);
    const Host host = plan_.instance.hostOf(index);
    const std::uint32_t chosen =
        drawCase(component.initialCases, component.path / "initial_cases", host,
                 plan_.outcomes.ofStart[plan_.instance.components[index].component]);
    engine_.run(component.initialCases[chosen].effect, host);
    engine_.commit();
  }
  refreshAfterEvent();
}

void Trajectory::retrace() {
  for (const std::uint32_t slot : trail_) {
    engine_.state()[slot] = stateAtStart_[slot];
    run_.stale.addWatchersOf(slot);
  }
  trail_.clear();
  refreshAfterEvent();
  run_.meters = runAtStart_->meters;
  run_.awaitedArrivals = runAtStart_->awaitedArrivals;
  run_.now = {};
  run_.events = 0;
  run_.lastAdvance = 0;
  run_.gambled = false;
}

bool Trajectory::advance(const Moment& limit, std::uint64_t events) {
  canRetrace_ = false;  // An error leaves an event half done.
  const std::size_t awaited = run_.awaitedArrivals;
  bool more = !plan_.onlyRacers || race(limit, events);
  while (more && run_.events < events && run_.awaitedArrivals == awaited) {
    more = step(limit);
  }
  canRetrace_ = true;
  return more;
}

bool Trajectory::step(const Moment& limit) {
  if (!run_.immediates.empty()) {
    completeOneOf(run_.immediates);
    return true;
  }
  const EventQueue& queue = run_.clocks.queue();
  const bool clockIsDue = !queue.empty() && queue.earliest().notAfter(limit);
  const Moment next = clockIsDue ? queue.earliest() : limit;
  const double room = next - run_.now;
  // Exponentials have no memory, so a wait that is overtaken can be drawn again later.
  const double total = run_.rates.total();
  if (const double wait = total > 0 ? random_.exponential() / total : HUGE_VAL; wait < room) {
    run_.now = run_.now.afterRandom(wait);
    run_.lastAdvance = run_.events;
    sightings_.noteTimePassing();
    complete(plan_.subjects[run_.rates.pick(random_.uniform())]);
    return true;
  }
  if (room > 0 && std::isfinite(room)) {
    run_.now = next;
    sightings_.noteTimePassing();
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
  std::uint32_t chosen = actions[0];
  const Action& first = *plan_.instance.actions[chosen].action;
  if (actions.size() > 1 || first.rank || first.weight) {
    contenders_.clear();
    for (const std::uint32_t action : actions) {
      contenders_.push_back({action});
    }
    contend(engine_, contenders_);
    probabilities_.clear();
    for (const Contender& contender : contenders_) {
      probabilities_.push_back(contender.probability);
      if (sightings_.isOpen() && contender.probability > 0) {
        sightings_.noteChance(plan_.outcomes.ofAction[contender.action]);
      }
    }
    chosen = actions[draw(probabilities_)];
  }
  watchForTrap(chosen);
  complete(chosen);
}

std::uint32_t Trajectory::chooseAndEarn(std::uint32_t action,
                                        std::optional<std::uint32_t> chosenCase) {
  const ActionInstance& completing = plan_.instance.actions[action];
  const Action& what = *completing.action;
  if (!chosenCase) {
    chosenCase = what.cases[0].probability ? drawCase(what.cases, what.path, completing.host,
                                                      plan_.outcomes.ofAction[action] + 1)
                                           : 0;
  }
  if (!what.impulses.empty()) {
    earnImpulses(completing, *chosenCase);
  }
  return *chosenCase;
}

void Trajectory::runEffect(std::uint32_t action, std::uint32_t chosenCase) {
  const ActionInstance& completing = plan_.instance.actions[action];
  engine_.run(completing.action->cases[chosenCase].effect, completing.host);
}

void Trajectory::complete(std::uint32_t action, std::optional<std::uint32_t> chosenCase) {
  latest_ = {action, chooseAndEarn(action, chosenCase)};
  if (sightings_.isOpen()) {
    noteCompletion(action);
  }
  count(action);
  runEffect(action, latest_.chosenCase);
  ++run_.events;
  if (const std::uint32_t watcher = plan_.watcherOfAction[action];
      watcher >= plan_.firstOf(Watch::Clock)) {
    run_.clocks.complete(watcher - plan_.firstOf(Watch::Clock));
    run_.stale.add(watcher);
  }
  if (!plan_.groups.nodes.empty() && plan_.instance.actions[action].action->group) {
    run_.groups.complete(action, run_.stale);
  }
  noteChanges();
  refreshAfterEvent();
  engine_.commit();
}

std::uint32_t Trajectory::drawCase(const std::vector<Case>& cases, const KeyPath& path, Host host,
                                   std::uint32_t firstOutcome) {
  caseProbabilities(engine_, cases, path, host, probabilities_);
  const auto chosen = static_cast<std::uint32_t>(draw(probabilities_));
  if (sightings_.isOpen() && cases.size() > 1) {
    sightings_.noteDraw(firstOutcome, probabilities_, chosen);
  }
  return chosen;
}

// Never gives an index whose probability is 0, whatever the rounding.
std::size_t Trajectory::draw(std::span<const double> probabilities) {
  double point = random_.uniform();
  std::size_t chosen = 0;
  for (std::size_t i = 0; i < probabilities.size() && point >= 0; ++i) {
    chosen = probabilities[i] > 0 ? i : chosen;
    point -= probabilities[i];
  }
  run_.gambled |= std::ranges::count(probabilities, 0.0) + 1 < std::ssize(probabilities);
  return chosen;
}

void Trajectory::earnImpulses(const ActionInstance& action, std::uint32_t chosenCase) {
  refreshSums();
  for (const Impulse& impulse : action.action->impulses) {
    if (plan_.accumulates[impulse.reward] && impulse.onlyCase.value_or(chosenCase) == chosenCase) {
      run_.meters[impulse.reward].earned +=
          rewardValue(engine_, impulse.value, plan_.model.rewards[impulse.reward], action.host);
      branches_.see(impulse.value, action.host);
    }
  }
}

// Rates and rewards wait for a stable marking: their code need make no sense in a vanishing one.
void Trajectory::refreshAfterEvent() {
  if (!plan_.groups.nodes.empty()) {
    run_.gambled |= run_.groups.refresh(engine_, random_, run_.stale);
  }
  refreshImmediates();
  run_.stale.drain(Watch::Clock, [&](std::uint32_t clock, std::uint32_t action) {
    run_.clocks.refresh(clock, isAllowed(action), {engine_, random_, run_.now, overrun_});
    if (sightings_.isOpen()) {
      noteClock(clock, action);
    }
  });
  run_.clocks.finishEvent({engine_, random_, run_.now, overrun_});
  if (run_.immediates.empty()) {
    refreshWhenStable();
  }
}

void Trajectory::refreshImmediates() {
  run_.stale.drain(Watch::Immediate, [&](std::uint32_t number, std::uint32_t action) {
    const ActionInstance& immediate = plan_.instance.actions[action];
    std::uint32_t& position = run_.positions[number];
    const bool runs = immediate.action->group
                          ? run_.groups.allows(action)
                          : engine_.holds(immediate.action->enabled, immediate.host);
    if (runs == (position != 0)) {
      return;
    }
    if (position == 0) {
      run_.immediates.push_back(action);
      position = static_cast<std::uint32_t>(run_.immediates.size());
      return;
    }
    const std::uint32_t last = run_.immediates.back();
    run_.immediates[position - 1] = last;
    run_.positions[plan_.watcherOfAction[last] - plan_.firstOf(Watch::Immediate)] = position;
    run_.immediates.pop_back();
    position = 0;
  });
}

void Trajectory::refreshRewards() {
  refreshSums();
  run_.stale.drain(Watch::Rate, [&](std::uint32_t, std::uint32_t reward) {
    Meter& meter = run_.meters[reward];
    if (const double rate = rateReward(reward); rate != meter.rate) {
      meter.advance(run_.now);
      meter.rate = rate;
    }
    branches_.see(plan_.model.rewards[reward].rate.value(), {});
  });
  run_.stale.drain(Watch::Arrival,
                   [&](std::uint32_t, std::uint32_t reward) { checkArrival(reward); });
}

void Trajectory::refreshSums() {
  run_.stale.drain(Watch::Term, [&](std::uint32_t, std::uint32_t term) {
    const auto& [sum, routine, host] = plan_.terms[term];
    if (run_.sums.refresh(engine_, term)) {
      run_.stale.addWatchersOf(static_cast<std::uint32_t>(engine_.state().size()) + sum);
    }
    // Otherwise, which terms are stale depends on earlier replications.
    if (plan_.watchesRewards) {
      branches_.see(routine, host);
    }
  });
}

void Trajectory::checkArrival(std::uint32_t reward) {
  const Reward& wanted = plan_.model.rewards[reward];
  Meter& meter = run_.meters[reward];
  if (meter.wait != Meter::Wait::Waiting) {
    return;
  }
  if (engine_.holds(wanted.firstTime.value())) {
    meter.advance(run_.now);
    meter.atArrival = wanted.earnsSomething() ? meter.earned : run_.now.value();
    meter.wait = Meter::Wait::Arrived;
    --run_.awaitedArrivals;
  } else if (wanted.whileHolds && !engine_.holds(*wanted.whileHolds)) {
    meter.wait = Meter::Wait::Never;
    --run_.awaitedArrivals;
  }
}

double Trajectory::rateReward(std::uint32_t reward) {
  refreshSums();  // They are left stale while nothing follows them from event to event.
  const Reward& wanted = plan_.model.rewards[reward];
  return wanted.rate ? rewardValue(engine_, *wanted.rate, wanted) : 0;
}

std::optional<Moment> Trajectory::dueOf(std::uint32_t action) const {
  const std::uint32_t watcher = plan_.watcherOfAction[action];
  const std::uint32_t clock = watcher - plan_.firstOf(Watch::Clock);
  if (plan_.kinds[watcher] != Watch::Clock || !run_.clocks.queue().contains(clock)) {
    return {};
  }
  return run_.clocks.queue().dueOf(clock);
}

void Trajectory::watchForTrap(std::uint32_t action) {
  constexpr std::uint64_t eventsWatched = 1000;
  constexpr std::size_t mostNamed = 8;
  const std::uint64_t limit = 5'000'000 + 10 * plan_.instance.actions.size();
  const std::uint64_t timeless = run_.events - run_.lastAdvance;
  if (timeless + eventsWatched < limit) {
    return;
  }
  if (timeless + eventsWatched == limit) {
    suspects_.clear();
  }
  if (suspects_.size() < mostNamed && std::ranges::count(suspects_, action) == 0) {
    suspects_.push_back(action);
  }
  if (timeless < limit) {
    return;
  }
  std::ranges::sort(suspects_);
  std::vector<std::string> names;
  for (const std::uint32_t suspect : suspects_) {
    names.push_back("'" + actionName(plan_.instance, suspect) + "'");
  }
  const ActionInstance& first = plan_.instance.actions[suspects_[0]];
  engine_.fail(
      fmt::format("a timeless trap: {} million events followed each other without any time "
                  "passing, by {}",
                  limit / 1'000'000, fmt::join(names, ", ")),
      first.action->path, first.host);
}

}  // namespace sojourn
