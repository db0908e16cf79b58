#include "solvers/simulation/trajectory/work.h"

#include <cfloat>

#include "core/engine/actions.h"

namespace sojourn {
namespace {

// Of a time that has been through one effort function and back through another.
constexpr double roundingOfConversion = 0x1p-45;

// The atom that a time stands for but for rounding, or else the time.
double snapped(const Distribution& distribution, double time, double slack) {
  const double atom = distribution.atomAfter(time - slack);
  return atom <= time + slack ? atom : time;
}

}  // namespace

std::optional<Moment> endOfDelay(const Moment& now, double delay, bool isAtom) {
  // A density has no mass at 0, even where its draws underflow.
  const Moment end = isAtom ? now.afterFixed(delay) : now.afterRandom(std::max(delay, DBL_MIN));
  return std::isfinite(end.high) ? std::optional(end) : std::nullopt;
}

std::optional<Moment> Work::start(Engine& engine, const ActionInstance& action,
                                  RandomStream& random, const Moment& now) {
  if (!keepsFunctions_) {
    evaluateFunctions(engine, action);
  }
  start_ = now;
  if (idle_) {
    return {};
  }
  if (drawnBeyond_ <= 0 || drawnBeyond_ != minimum_.time) {
    drawn_ = draw(random);
  }
  drawnBeyond_ = minimum_.time;
  const double done = std::max(worker_.time, 0.0);
  if (std::isinf(done) && std::isinf(current_.delay.lowest())) {
    return {};
  }
  const bool isAtom = current_.delay.hasAtoms() || minimum_.time >= current_.delay.highest();
  std::optional<Moment> end = endOfDelay(now, drawn_ > done ? drawn_ - done : 0, isAtom);
  if (end && isAtom) {
    end->slack += slack_;
  }
  return end;
}

double Work::draw(RandomStream& random) const {
  const Distribution& delay = current_.delay;
  const double least = minimum_.time;
  return least < 0 ? delay.sample(random)
                   : delay.sampleBeyond(snapped(delay, least, slack_ + start_.slack), random);
}

void Work::evaluateFunctions(Engine& engine, const ActionInstance& action) {
  const Action& what = *action.action;
  const DistributionKind kind = distributionOf(engine, what.delay.value(), action);
  next_.delay.assign(kind, engine.parameters());
  hasOwnEffort_ = what.effort.has_value();
  if (what.effort) {
    const DistributionKind effortKind = distributionOf(engine, *what.effort, action, "effort");
    next_.effort.assign(effortKind, engine.parameters());
    if (std::isinf(next_.effort.lowest())) {
      engine.fail("the effort function is exponential(0), but it must rise to 1",
                  what.path / "effort", action.host);
    }
  }
  keepsFunctions_ = true;
  idle_ =
      !hasOwnEffort_ && kind == DistributionKind::Exponential && next_.delay.parameters()[0] == 0;
  if (idle_ || (next_.delay == current_.delay && next_.effort == current_.effort)) {
    return;
  }
  if (minimum_.time >= 0 && !(hasOwnEffort_ && next_.effort == current_.effort)) {
    const EffortFunction effort = effortOf(next_);
    const auto converted = [&](const Mark& mark) {
      const double level = levelOf(mark);
      return mark.time < 0 ? mark : Mark{effort.timeFor(level), level};
    };
    const bool alike = worker_.time == minimum_.time && worker_.level == minimum_.level;
    minimum_ = converted(minimum_);
    worker_ = alike ? minimum_ : converted(worker_);
    slack_ = std::isinf(minimum_.time) ? 0 : minimum_.time * roundingOfConversion;
  }
  std::swap(current_, next_);
  drawnBeyond_ = 0;
}

void Work::stop(const Moment& now, bool wasDue) {
  if (idle_ || (!hasOwnEffort_ && now.notAfter(start_))) {
    return;
  }
  const double time = wasDue ? drawn_ : std::max(worker_.time, 0.0) + std::max(now - start_, 0.0);
  slack_ += std::isinf(time) ? 0 : 2 * time * Moment::roundingOfDelay;
  worker_ = markAfter(time, slack_ + now.slack + start_.slack);
  if (worker_.time >= minimum_.time) {
    minimum_ = worker_;
  }
  drawnBeyond_ = wasDue ? 0 : std::max(drawnBeyond_, time);
}

// Time that is spent where the effort function is flat achieves nothing.
Work::Mark Work::markAfter(double time, double slack) const {
  if (!hasOwnEffort_) {
    return {time};
  }
  const Distribution& effort = current_.effort;
  if (!effort.hasAtoms()) {
    return time > effort.lowest() ? Mark{std::min(time, effort.highest())} : Mark{};
  }
  const double step = snapped(effort, time, slack);
  return step >= effort.lowest() ? Mark{effort.timeAtHazard(effort.cumulativeHazard(step))}
                                 : Mark{};
}

void Work::discard(const ExecutionPolicy& policy) {
  policy.discard(worker_, minimum_);
  if (minimum_.time < 0) {
    slack_ = 0;
    drawnBeyond_ = 0;
  }
  keepsFunctions_ &= policy.keepsFunctions;
}

EffortFunction Work::effortOf(const Functions& functions) const {
  return hasOwnEffort_ ? EffortFunction::cdfOf(functions.effort)
                       : EffortFunction::defaultFor(functions.delay);
}

double Work::levelOf(const Mark& mark) const {
  if (mark.time < 0) {
    return -HUGE_VAL;
  }
  return mark.level ? *mark.level : effortOf(current_).levelAfter(mark.time);
}

Work::Efforts Work::efforts(const Moment& now, bool running) const {
  Work stopped = *this;
  if (running) {
    stopped.stop(now, false);
  }
  return {EffortFunction::shareAt(levelOf(stopped.worker_)),
          EffortFunction::shareAt(levelOf(stopped.minimum_))};
}

}  // namespace sojourn
