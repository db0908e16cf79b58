#pragma once

#include "solvers/markov/job.h"
#include "solvers/markov/transient/occupancy.h"

// The measures in time, each answered in a file of its own.
namespace sojourn::markov::transient {

/// Every result of `Instant` answers and the means of `Interval` and `Average` ones, in one pass.
void answerRateStatistics(const Job& job, std::vector<Answer>& answers, MethodLog& log);

/// What the reward accumulated over the question's span is multiplied by.
double scaleOf(const Question& question);

/// The `Cdf` and `Between` results of a first passage, a `FirstTime` answer: of the time, or of a
/// rate reward that is nowhere negative.
void answerFirstTimeDistribution(const Job& job, Answer& answer, MethodLog& log);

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

/// The variance of an accumulated reward on a small chain, by doubling the time. For each pair of
/// first and last state it keeps the conditional mean and variance, and pools these as sums of
/// squares, so the variance is never a small difference of large moments. `centre` is a rate to
/// measure from. Empty if the effort ends first.
std::optional<Estimate> squaredVariance(const Accumulation& accumulation, double centre,
                                        Effort& effort);

}  // namespace sojourn::markov::transient
