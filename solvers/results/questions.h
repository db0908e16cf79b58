#pragma once

#include <vector>

#include "core/model/model.h"
#include "solvers/results/experiment.h"

namespace sojourn {

/// One random variable that a reward defines: the reward under one measure, at one time.
struct Question {
  std::uint32_t reward = 0;
  Measure measure = Measure::Instant;
  std::vector<double> time;
};

/// In the order in which results are reported.
std::vector<Question> questionsOf(const Model& model);

bool asksOnlyFirstTimes(const Model& model);

/// A result without a value for each statistic asked for: the mean, perhaps the variance, each
/// point of the CDF and each interval.
std::vector<Result> blankResults(const Model& model, const Question& question);

/// All the model's results without values, each with this note.
std::vector<Result> unansweredResults(const Model& model, const std::string& note);

/// The values whose probability a `Cdf` or `Between` result is, both ends included.
Span valuesCountedBy(const Result& result);

/// Puts results that were found apart into the order of questionsOf.
void sortResults(const Model& model, std::vector<Result>& results);

}  // namespace sojourn
