#pragma once

#include <string>
#include <string_view>

#include "solvers/results/experiment.h"

namespace sojourn {

/// The spellings of JSON, CSV and the command line, such as "steady_state". They never change.
std::string_view nameOf(Measure measure);
std::string_view nameOf(Statistic statistic);

/// When a result is observed, for people: "at 2", "over [0, 2]", "steady state".
std::string describeMeasure(const Result& result);

/// What a result is, for people: "mean", "P(X <= 0.5)".
std::string describeStatistic(const Result& result);

/// "4", "0.5" or "true", in shortest round-trip digits.
std::string formatValue(const GlobalValue& global);

/// "K = 4, rate = 0.5".
std::string describeGlobals(const std::vector<GlobalValue>& globals);

}  // namespace sojourn
