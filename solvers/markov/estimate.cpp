#include "solvers/markov/estimate.h"

#include <algorithm>

namespace sojourn::markov {
namespace {

void keepInRange(Result& result) {
  if (result.statistic == Statistic::Mean) {
    return;
  }
  const double most = result.statistic == Statistic::Variance ? HUGE_VAL : 1;
  for (double* number : {&result.value, &result.low, &result.high}) {
    *number = std::clamp(*number, 0.0, most);
  }
}

}  // namespace

double Estimate::relativeError() const {
  if (!std::isfinite(value) || !std::isfinite(error)) {
    return HUGE_VAL;
  }
  return error == 0 || std::abs(value) + error < smallestResult ? 0 : error / std::abs(value);
}

void settle(Result& result, double value, double error, double precision) {
  result.value = value;
  result.low = value - error;
  result.high = value + error;
  result.converged = error <= precision * std::abs(value);
}

double improve(Result& result, const Estimate& estimate, double precision) {
  Result candidate = result;
  candidate.note.clear();
  settle(candidate, estimate.value, estimate.error, precision);
  keepInRange(candidate);
  if (!candidate.converged && estimate.relativeError() == 0) {
    candidate.converged = true;
    candidate.note = belowSmallestResult;
  }
  const bool narrower = candidate.high - candidate.low <= result.high - result.low;
  if (std::isfinite(estimate.value) && (std::isnan(result.value) || narrower)) {
    result = std::move(candidate);
  }
  return estimate.relativeError();
}

void excuse(Result& result, const std::string& reason) {
  if (result.converged || !result.note.empty()) {
    return;
  }
  if (!reason.empty()) {
    result.note = reason;
  } else if (result.low <= 0 && result.high >= 0) {
    result.note = "it cannot be told from 0: its parts cancel to within their rounding errors";
  } else {
    result.note = "rounding errors are larger than the precision asked for";
  }
}

std::vector<Result*> probabilitiesOf(Answer& answer) {
  std::vector<Result*> results;
  for (Result& result : answer.results) {
    if (result.statistic == Statistic::Cdf || result.statistic == Statistic::Between) {
      results.push_back(&result);
    }
  }
  return results;
}

}  // namespace sojourn::markov
