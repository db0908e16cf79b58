#pragma once

#include <string>
#include <tuple>
#include <vector>

#include "solvers/results/experiment.h"

namespace sojourn {

/// What tells a result from the others of its experiment, and finds it again in another.
using ResultKey =
    std::tuple<std::string, Measure, std::vector<double>, Statistic, std::vector<double>>;

ResultKey keyOf(const Result& result);

/// The experiment's result with the key of `like`, or null.
const Result* findResult(const Experiment& experiment, const Result& like);

/// The result of `other` that answers the same question as the one at `index` of `experiment`, even
/// if its time or bound is a global that differs between them. Null if there is none.
const Result* counterpartOf(const Experiment& experiment, std::size_t index,
                            const Experiment& other);

/// The question alone.
Result withoutValue(const Result& result);

/// Each result that any of the experiments has, once, without its value.
std::vector<Result> distinctResults(const std::vector<Experiment>& experiments);

/// "length, steady state", "down, at 2, P(X <= 0.5)".
std::string describeResult(const Result& result);

/// As against a probability.
constexpr bool isMoment(Statistic statistic) {
  return statistic == Statistic::Mean || statistic == Statistic::Variance;
}

/// The distance from the value to the farther end of its interval.
double errorOf(const Result& result);

/// Adds to what the result's note says.
void addNote(std::string& note, const std::string& more);

}  // namespace sojourn
