#pragma once

#include <array>
#include <string>
#include <string_view>

#include "solvers/results/experiment.h"

namespace sojourn {

/// The spellings of JSON, CSV and the command line, in the enumerators' order. They never change.
inline constexpr auto measureNames = std::to_array<std::string_view>(
    {"instant", "interval", "average", "steady_state", "first_time"});
inline constexpr auto statisticNames =
    std::to_array<std::string_view>({"mean", "variance", "cdf", "between", "never", "ever"});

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
