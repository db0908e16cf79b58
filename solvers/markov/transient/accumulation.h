#pragma once

#include "solvers/markov/transient/occupancy.h"

namespace sojourn::markov::transient {

/// A reward accumulated over a span, with time counted from the span's start.
struct Accumulation {
  const ChainReward& reward;
  const Occupancy& start;  ///< By state.
  std::span<const ImpulseFlow> atStart;
  double length = 0;
};

/// The variance of the accumulated reward times `scale`, whose mean is known.
void answerAccumulatedVariance(const Job& job, const Accumulation& accumulation, double scale,
                               const Result& mean, Result& variance, MethodLog& log);

/// The `Cdf` and `Between` results of an accumulated rate reward times `scale`.
void answerAccumulatedDistribution(const Job& job, const Accumulation& accumulation, double scale,
                                   const std::vector<Result*>& results, MethodLog& log);

}  // namespace sojourn::markov::transient
