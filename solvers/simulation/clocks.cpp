#include "solvers/simulation/clocks.h"

#include <fmt/core.h>

#include "core/engine/actions.h"

namespace sojourn {

Clocks::Clocks(const Plan& plan)
    : plan_(&plan),
      queue_(plan.subjectsOf(Watch::Clock).size()),
      followsMarking_(plan.subjectsOf(Watch::Clock).size()) {}

void Clocks::refresh(std::uint32_t clock, Engine& engine, RandomStream& random, const Moment& now) {
  const ActionInstance& timed = plan_->instance.actions[plan_->subjectsOf(Watch::Clock)[clock]];
  if (!engine.holds(timed.action->enabled, timed.host)) {
    queue_.cancel(clock);
    return;
  }
  if (queue_.contains(clock) && !followsMarking_[clock]) {
    return;
  }
  const DistributionKind kind = distributionOf(engine, timed.action->delay.value(), timed);
  const double parameter = engine.parameters()[0];
  followsMarking_[clock] = kind == DistributionKind::Exponential;
  if (kind == DistributionKind::Deterministic) {
    queue_.schedule(clock, now.afterFixed(parameter));
  } else if (kind != DistributionKind::Exponential) {
    engine.fail(fmt::format("the simulator cannot draw from {} yet", signatureOf(kind).name),
                timed.action->path / "delay", timed.host);
  } else if (const double delay = random.exponential() / parameter; std::isfinite(delay)) {
    queue_.schedule(clock, now.afterRandom(delay));
  } else {
    queue_.cancel(clock);
  }
}

}  // namespace sojourn
