#include "solvers/simulation/statistics/estimator.h"

#include <algorithm>
#include <bit>

#include <fmt/format.h>

#include "solvers/common/sampling_distributions.h"
#include "solvers/results/result_key.h"

namespace sojourn {
namespace {

constexpr std::uint64_t fewestTrusted = 16;

void setInterval(Result& result, double value, double low, double high) {
  result.value = value;
  result.low = result.statistic == Statistic::Mean ? low : std::max(low, 0.0);
  result.high = !isMoment(result.statistic) ? std::min(high, 1.0) : high;
}

double relativeHalfWidth(const Result& result) {
  return (result.high - result.low) / 2 / std::abs(result.value);
}

}  // namespace

void Assessment::add(Result result, Need itsNeed) {
  need = std::max(need, itsNeed);
  if (itsNeed == Need::More && std::isfinite(relativeHalfWidth(result))) {
    worstError = std::max(worstError, relativeHalfWidth(result));
  }
  results.push_back(std::move(result));
}

void Assessment::withhold(const std::string& note) {
  need = Need::More;
  for (Result& result : results) {
    result.note = result.converged || !note.empty() ? note : result.note;
    result.converged = false;
  }
}

Need Estimator::mean(const Moments& sample, Result& result) {
  if (sample.count == 0) {
    return Need::More;
  }
  return sample.allEqual() ? unvarying(sample.mean, sample.count, "replications", result)
                           : around(sample.mean, sample, 1, result);
}

Need Estimator::variance(const Moments& sample, Result& result) {
  if (sample.count < 2) {
    return Need::More;
  }
  if (sample.allEqual()) {
    return unvarying(0, sample.count, "replications", result);
  }
  const auto n = static_cast<double>(sample.count);
  const double value = sample.squares / (n - 1);
  const double spread = std::max(sample.fourths / n - value * value * (n - 3) / (n - 1), 0.0);
  // A variance is skewed like a scale, so its interval is even on the logarithm.
  const double factor = std::exp(quantile(sample.count - 1) * std::sqrt(spread / n) / value);
  setInterval(result, value, value / factor, value * factor);
  return checkPrecision(sample.count, result);
}

// A rare large observation raises mean and variance together, so the usual even interval covers
// too seldom. Here the variance is taken to grow with the true mean, at the slope that the
// skewness shows. For observations of 0 and 1 that is nearly Wilson's score interval.
Need Estimator::around(double value, const Moments& residuals, double inflation, Result& result) {
  const auto n = static_cast<double>(residuals.count);
  const double t = quantile(residuals.count - 1);
  const double reach = t * t * inflation / n;
  const double lean = reach * residuals.cubes / residuals.squares / 2;
  const double halfWidth = std::sqrt(lean * lean + reach * residuals.squares / (n - 1));
  setInterval(result, value, value + lean - halfWidth, value + lean + halfWidth);
  return checkPrecision(residuals.count, result);
}

double Estimator::unseenBound(double count) const {
  return 3 * (std::log1p(-confidence_) / std::log1p(-0.95)) / count;
}

Need Estimator::widen(const std::vector<Doubt>& doubts, double room, Need need,
                      Result& result) const {
  bool isUnbounded = false;
  for (const Doubt& doubt : doubts) {
    need = std::max(need, widenBy(doubt, room, result));
    isUnbounded |= std::isinf(doubt.size());
  }
  return isUnbounded ? Need::Patience : need;
}

Need Estimator::widenBy(const Doubt& doubt, double room, Result& result) const {
  const double width = result.high - result.low;
  if (!(doubt.size() > 0) || !std::isfinite(width)) {
    return Need::Nothing;
  }
  // The interval of what has always been 0 already allows for a value of 1.
  const double rise = result.value == 0 ? std::max(doubt.rise - result.high, 0.0) : doubt.rise;
  if (std::isfinite(doubt.size())) {
    setInterval(result, result.value, result.low - doubt.fall, result.high + rise);
  }
  const double allowed = 2 * precision_ * std::abs(result.value);
  if (width + rise + doubt.fall <= allowed) {
    return Need::Nothing;
  }
  result.converged = false;
  if (result.value == 0 && rise + doubt.fall == 0) {
    return Need::Patience;
  }
  if (result.value == 0) {
    result.note = doubt.cause;
  } else if (doubt.size() > std::min(width, allowed) / 2) {
    addNote(result.note, doubt.cause);
  }
  return doubt.size() / room > allowed ? Need::Patience : Need::More;
}

Need Estimator::unvarying(double value, std::uint64_t count, std::string_view unit,
                          Result& result) const {
  const double bound = unseenBound(static_cast<double>(count));
  if (value != 0) {
    result.value = value;
    result.low = value - bound * std::abs(value);
    result.high = value + bound * std::abs(value);
    const Need need = checkPrecision(count, result);
    result.high = !isMoment(result.statistic) ? std::min(result.high, 1.0) : result.high;
    return need;
  }
  setInterval(result, 0, 0, bound);
  result.note = fmt::format("below {:.3g}: {} in {} {}", bound,
                            result.statistic == Statistic::Variance ? "nothing varied" : "always 0",
                            count, unit);
  return Need::Patience;
}

Need Estimator::exact(double value, Result& result) {
  result.value = value;
  result.low = value;
  result.high = value;
  result.converged = true;
  return Need::Nothing;
}

// Many degrees of freedom are rounded down to few digits, which errs a hair on the safe side.
double Estimator::quantile(std::uint64_t degreesOfFreedom) {
  const int dropped = std::max(static_cast<int>(std::bit_width(degreesOfFreedom)) - 6, 0);
  const auto [known, isNew] = quantiles_.try_emplace(degreesOfFreedom >> dropped << dropped);
  if (isNew) {
    known->second = studentQuantile(confidence_, static_cast<double>(known->first));
  }
  return known->second;
}

Need Estimator::checkPrecision(std::uint64_t count, Result& result) const {
  if (!std::isfinite(result.high - result.low)) {
    result.note = "the values are too large or too few for an interval";
    return count < fewestTrusted ? Need::More : Need::Patience;
  }
  result.converged = count >= fewestTrusted && relativeHalfWidth(result) <= precision_;
  return result.converged ? Need::Nothing : Need::More;
}

}  // namespace sojourn
