#pragma once

#include "solvers/markov/transient/occupancy.h"
#include "solvers/statespace/rate_operator.h"

// The ways to follow a chain through time, among which observe() chooses.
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

/// Two dense matrices of this size take 270 MB.
constexpr std::size_t mostSquaredStates = 4096;

/// The matrix exponential by scaling and squaring (Stewart 1994). Nothing is subtracted and each
/// square's rows are scaled back to sum to 1, so cost and error grow only with the logarithm of
/// rate × time.
void square(const Process& process, const RateOperator& matrix, const Watches& watches,
            Effort& effort);

/// For large stiff chains: backward (implicit) Euler steps with extrapolation, in strides that grow
/// fourfold while the solution is smooth. The whole is repeated with finer steps until two runs
/// agree, and their difference is the error estimate. `fastest` is the largest exit rate.
void stepImplicitly(const Process& process, double fastest, const Watches& watches, Effort& effort);

}  // namespace sojourn::markov::transient
