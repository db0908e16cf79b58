#include "solvers/simulation/trajectory/clocks.h"

#include <algorithm>
#include <utility>

#include "core/engine/actions.h"
#include "core/random/samplers.h"
#include "solvers/simulation/analysis/heavy_tails.h"

namespace sojourn {

Clocks::Clocks(const Plan& plan)
    : plan_(&plan),
      queue_(plan.subjectsOf(Watch::Clock).size()),
      clocks_(plan.subjectsOf(Watch::Clock).size()) {
  for (std::uint32_t clock = 0; clock < clocks_.size(); ++clock) {
    if (actionOf(clock).action->policy || plan.purpose == Purpose::Trace) {
      clocks_[clock].work = static_cast<std::uint32_t>(work_.size());
      work_.emplace_back();
    }
  }
}

const ActionInstance& Clocks::actionOf(std::uint32_t clock) const {
  return plan_->instance.actions[plan_->subjectsOf(Watch::Clock)[clock]];
}

void Clocks::refresh(std::uint32_t clock, bool allowed, const Occasion& occasion) {
  const ActionInstance& timed = actionOf(clock);
  Clock& state = clocks_[clock];
  switch (changeOf(occasion.engine, timed, state, allowed)) {
    case ClockChange::None:
      break;
    case ClockChange::Start:
      applyPolicy(clock, occasion.engine);
      start(clock, occasion);
      break;
    case ClockChange::Stop:
      stop(clock, occasion);
      queue_.cancel(clock);
      break;
    case ClockChange::Interrupt:
      stop(clock, occasion);
      start(clock, occasion);
      break;
    case ClockChange::Resample:
      applyPolicy(clock, occasion.engine);
      schedule(clock, occasion);
      break;
  }
  if (state.running && (timed.action->interrupt || state.activated)) {
    state.refreshed = true;
    if (!std::exchange(state.exposed, true)) {
      exposed_.push_back(clock);
    }
  }
}

void Clocks::interruptExposed(const Occasion& occasion) {
  std::size_t kept = 0;
  for (const std::uint32_t clock : exposed_) {
    Clock& state = clocks_[clock];
    state.exposed = std::exchange(state.refreshed, false);
    if (!state.exposed && state.running &&
        isInterrupted(occasion.engine, actionOf(clock), state.activated)) {
      stop(clock, occasion);
      start(clock, occasion);
      state.exposed = true;
    }
    if (state.exposed) {
      exposed_[kept++] = clock;
    }
  }
  exposed_.resize(kept);
}

void Clocks::start(std::uint32_t clock, const Occasion& occasion) {
  Clock& state = clocks_[clock];
  state.running = true;
  state.start = occasion.now;
  state.activated = isActivated(occasion.engine, actionOf(clock));
  schedule(clock, occasion);
}

void Clocks::stop(std::uint32_t clock, const Occasion& occasion) {
  Clock& state = clocks_[clock];
  state.running = false;
  if (state.work != noWork) {
    const bool wasDue = queue_.contains(clock) && queue_.dueOf(clock).notAfter(occasion.now);
    work_[state.work].stop(occasion.now, wasDue);
    applyPolicy(clock, occasion.engine);
  }
}

void Clocks::applyPolicy(std::uint32_t clock, Engine& engine) {
  if (const std::uint32_t work = clocks_[clock].work; work != noWork) {
    work_[work].discard(policyOf(engine, actionOf(clock)));
  }
}

void Clocks::schedule(std::uint32_t clock, const Occasion& occasion) {
  const auto& [engine, random, now, forced] = occasion;
  const ActionInstance& timed = actionOf(clock);
  Clock& state = clocks_[clock];
  std::optional<Moment> due;
  DistributionKind kind{};
  if (state.work != noWork) {
    due = work_[state.work].start(engine, timed, random, now);
    kind = work_[state.work].delay().kind();
  } else {
    kind = distributionOf(engine, timed.action->delay.value(), timed);
    due = endOfDelay(now, drawFrom(kind, engine.parameters(), random),
                     hasAtoms(kind, engine.parameters()));
  }
  state.followsMarking = kind == DistributionKind::Exponential && !timed.action->policy;
  if (due) {
    queue_.schedule(clock, *due);
  } else {
    queue_.cancel(clock);
  }
  if (forced != nullptr && !forced->started && mayHaveHeavyTail(kind)) [[unlikely]] {
    prolong(clock, kind, occasion);
  }
}

void Clocks::prolong(std::uint32_t clock, DistributionKind kind, const Occasion& occasion) {
  ForcedDelay& forced = *occasion.forced;
  if (plan_->roles.roleOfAction[plan_->subjectsOf(Watch::Clock)[clock]] != forced.role) {
    return;
  }
  Work* work = clocks_[clock].work == noWork ? nullptr : &work_[clocks_[clock].work];
  forced.started =
      work != nullptr ? work->delay() : Distribution(kind, occasion.engine.parameters());
  if (forced.delay) {
    queue_.schedule(clock, occasion.now.afterRandom(*forced.delay));
    if (work != nullptr) {
      work->setRemaining(*forced.delay);
    }
  }
}

void Clocks::complete(std::uint32_t clock) {
  Clock& state = clocks_[clock];
  state.running = false;
  if (state.work != noWork) {
    work_[state.work].clear();
  }
  queue_.cancel(clock);
}

std::optional<Moment> Clocks::startOf(std::uint32_t clock) const {
  return clocks_[clock].running ? std::optional(clocks_[clock].start) : std::nullopt;
}

double Clocks::ageOf(std::uint32_t clock, const Moment& now) const {
  const Work* work = workOf(clock);
  return (work != nullptr ? work->timeDone() : 0) +
         (queue_.contains(clock) ? std::max(now - clocks_[clock].start, 0.0) : 0);
}

const Work* Clocks::workOf(std::uint32_t clock) const {
  return clocks_[clock].work == noWork ? nullptr : &work_[clocks_[clock].work];
}

}  // namespace sojourn
