#pragma once

#include "solvers/markov/transient/accumulation.h"

namespace sojourn::markov::transient {

/// The variance of the accumulated reward times `scale`, whose mean is known.
void answerAccumulatedVariance(const Job& job, const Accumulation& accumulation, double scale,
                               const Result& mean, Result& variance, MethodLog& log);

}  // namespace sojourn::markov::transient
