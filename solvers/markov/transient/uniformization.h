#pragma once

#include "solvers/markov/transient/occupancy.h"
#include "solvers/statespace/rate_operator.h"

namespace sojourn::markov::transient {

/// Beyond this product of rate and time, rounding alone spoils uniformisation.
constexpr double mostUniformizedSteps = 1e10;

/// The same for the adaptive kind, which holds a number for each.
constexpr double mostAdaptiveTicks = 1e7;

/// Uniformization, also called randomization or Jensen's method (Stewart 1994). It serves all the
/// watches in one pass, each until its results have their relative accuracy. With `adaptive`, each
/// step is only as fast as the states reached by then. Returns whether a steady state was detected.
bool uniformize(const Process& process, const RateOperator& matrix, const Watches& watches,
                bool adaptive, Effort& effort);

}  // namespace sojourn::markov::transient
