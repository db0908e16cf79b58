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

/// The variance and the probabilities of `Interval` and `Average` answers whose means are known.
void answerAccumulations(const Job& job, std::vector<Answer>& answers, MethodLog& log);

}  // namespace sojourn::markov::transient
