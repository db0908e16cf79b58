#pragma once

#include "solvers/markov/transient/accumulation.h"

namespace sojourn::markov::transient {

/// The variance of an accumulated reward on a small chain, by doubling the time. For each pair of
/// first and last state it keeps the conditional mean and variance, and pools these as sums of
/// squares, so the variance is never a small difference of large moments. `centre` is a rate to
/// measure from. Empty if the effort ends first.
std::optional<Estimate> squaredVariance(const Accumulation& accumulation, double centre,
                                        Effort& effort);

}  // namespace sojourn::markov::transient
