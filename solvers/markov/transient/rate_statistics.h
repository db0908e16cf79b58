#pragma once

#include "solvers/markov/job.h"

namespace sojourn::markov::transient {

/// Every result of `Instant` answers and the means of `Interval` and `Average` ones, in one pass.
void answerRateStatistics(const Job& job, std::vector<Answer>& answers, MethodLog& log);

/// What the reward accumulated over the question's span is multiplied by.
double scaleOf(const Question& question);

}  // namespace sojourn::markov::transient
