#include "solvers/markov/weighted_sum.h"

#include <algorithm>
#include <cfloat>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace sojourn::markov {

Estimate WeightedSum::total(const Quality& weights) const {
  if (terms_ == 0) {
    return {};
  }
  if (std::isinf(weights.relativeError)) {
    return {static_cast<double>(sum_), HUGE_VAL};
  }
  const long double rounding = DBL_EPSILON + LDBL_EPSILON * terms_;
  const long double error =
      (weights.relativeError + rounding) * magnitude_ + weights.absoluteError * exposure_;
  return {static_cast<double>(sum_), std::max(static_cast<double>(error), DBL_TRUE_MIN)};
}

void Settler::solve(const std::function<void(const LinearTask&)>& attempt) {
  LinearTask task{option::linearMethod.of(job_.options),
                  0.9 * job_.precision,
                  option::maxIterations.of(job_.options),
                  job_.workers,
                  job_.stop,
                  job_.progress};
  for (int round = 0; round < 3; ++round) {
    finerTolerance_ = HUGE_VAL;
    attempt(task);
    if (finerTolerance_ >= task.tolerance || job_.stop.stop_requested()) {
      return;
    }
    task.tolerance = finerTolerance_;
  }
}

void Settler::settle(Result& result, Estimate number, const Quality& quality) {
  // A finer attempt that was stopped, or that failed, must not spoil what the first one found.
  if (result.high - result.low < number.error) {
    return;
  }
  methods_.insert(quality.methods.begin(), quality.methods.end());
  markov::settle(result, number.value, number.error, job_.precision);
  result.converged = result.converged && std::isfinite(number.value);
  result.note.clear();
  if (result.converged) {
    return;
  }
  if (!quality.trouble.empty()) {
    result.note = quality.trouble;
    troubled_ = true;
  } else if (!std::isfinite(number.value)) {
    result.note = "it is too large to be computed";
  } else if (number.error < 1e-200) {
    result.note = "it is too small to be computed";
  } else {
    result.note = "its positive and negative parts cancel, so only its absolute error is small";
    const double shortfall = job_.precision * std::abs(number.value) / number.error;
    // A direct method has given all that it can.
    if (quality.methods != std::set<std::string>{eliminationName}) {
      finerTolerance_ =
          std::min(finerTolerance_, std::max(quality.relativeError * shortfall / 4, 1e-13));
    }
  }
}

std::string Settler::methods() const {
  if (!methods_.empty()) {
    return fmt::format("by {}", fmt::join(methods_, " and "));
  }
  return troubled_ ? "not found" : "from the chain's graph";
}

}  // namespace sojourn::markov
