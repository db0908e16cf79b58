#pragma once

#include <cmath>
#include <limits>
#include <string>

#include "solvers/markov/job.h"

namespace sojourn::markov {

constexpr double roundoff = std::numeric_limits<double>::epsilon();

/// Probabilities below this are taken as 0, which also keeps slow subnormal numbers out of loops.
constexpr double flushedBelow = 1e-300;

/// A bound on all that flushing loses in one solution.
constexpr double lostToUnderflow = 1e-280;

/// A result that is known to be smaller counts as converged, with this note.
constexpr double smallestResult = 1e-250;
constexpr const char* belowSmallestResult = "below 1e-250, where digits are no longer kept";

/// A number, and how far it may be from the truth.
struct Estimate {
  double value = 0;
  double error = 0;

  /// 0 for what is exact, or known to be too small for floating point.
  double relativeError() const;

  Estimate operator+(const Estimate& other) const {
    return {value + other.value, error + other.error};
  }
  Estimate operator-(const Estimate& other) const {
    return {value - other.value, error + other.error};
  }
  Estimate operator*(double factor) const { return {value * factor, error * std::abs(factor)}; }
  Estimate squared() const { return {value * value, error * (2 * std::abs(value) + error)}; }
};

/// Gives a result its value and error estimate. It has converged if that is within the precision.
void settle(Result& result, double value, double error, double precision);

/// Gives the result this estimate, unless it has a better one. Returns its relative error.
double improve(Result& result, const Estimate& estimate, double precision);

/// Says why the result has not converged, if it has not and does not say so yet.
void excuse(Result& result, const std::string& reason);

/// Its `Cdf` and `Between` results.
std::vector<Result*> probabilitiesOf(Answer& answer);

}  // namespace sojourn::markov
