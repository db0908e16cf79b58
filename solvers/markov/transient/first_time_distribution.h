#pragma once

#include "solvers/markov/job.h"

namespace sojourn::markov::transient {

/// The `Cdf` and `Between` results of a first passage, a `FirstTime` answer: of the time, or of a
/// rate reward that is nowhere negative.
void answerFirstTimeDistribution(const Job& job, Answer& answer, MethodLog& log);

}  // namespace sojourn::markov::transient
