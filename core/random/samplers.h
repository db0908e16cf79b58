#pragma once

#include <span>

#include "core/random/distribution_kind.h"
#include "core/random/random_stream.h"

namespace sojourn {

/// Draws a delay, without allocating. The parameters must have passed `parameterProblem`. A delay
/// that never ends, or is too long for a double, is infinite.
///
/// Most kinds use inversion. The gamma is by Marsaglia and Tsang (2000b), the truncated normal by
/// Robert (1995), and the binomial and Poisson by recursion on order statistics (Devroye, 1986).
double drawFrom(DistributionKind kind, std::span<const double> parameters, RandomStream& random);

}  // namespace sojourn
