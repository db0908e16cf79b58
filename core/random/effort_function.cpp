#include "core/random/effort_function.h"

#include <cmath>

namespace sojourn {

EffortFunction EffortFunction::defaultFor(const Distribution& delay) {
  if (const double end = delay.highest(); std::isfinite(end)) {
    return {delay, Form::Linear, end};
  }
  if (!delay.hasAtoms() && delay.lowest() == 0) {
    return cdfOf(delay);
  }
  const double mean = delay.mean();
  return {delay, Form::Hyperbolic, std::isfinite(mean) ? mean : delay.quantile(0.5)};
}

double EffortFunction::shareAt(double level) { return -std::expm1(-std::exp(level)); }

double EffortFunction::levelAfter(double time) const {
  if (form_ == Form::Cdf) {
    return distribution_->logHazard(time);
  }
  if (std::isinf(time) || (form_ == Form::Linear && time >= scale_)) {
    return HUGE_VAL;
  }
  return std::log(std::log1p(time / (form_ == Form::Linear ? scale_ - time : scale_)));
}

double EffortFunction::timeFor(double level) const {
  if (level == -HUGE_VAL) {
    return 0;
  }
  if (form_ == Form::Cdf) {
    return distribution_->timeAtLogHazard(level);
  }
  const double odds = form_ == Form::Linear ? shareAt(level) : std::expm1(std::exp(level));
  return odds == 0 ? 0 : scale_ * odds;
}

}  // namespace sojourn
