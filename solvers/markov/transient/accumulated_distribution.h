#pragma once

#include "solvers/markov/transient/accumulation.h"

namespace sojourn::markov::transient {

/// The `Cdf` and `Between` results of an accumulated rate reward times `scale`.
void answerAccumulatedDistribution(const Job& job, const Accumulation& accumulation, double scale,
                                   const std::vector<Result*>& results, MethodLog& log);

}  // namespace sojourn::markov::transient
