#pragma once

#include <optional>
#include <vector>

#include "core/random/distribution_kind.h"

namespace sojourn {

/// How many of the mean and the coefficient of variation a kind can be given: 0, 1 or 2.
int momentsToFit(DistributionKind kind);

/// Moment matching: parameters with that mean and coefficient of variation, or nothing if the kind
/// cannot have them.
/// An Erlang gets the nearest whole number of stages, a triangle is symmetric, and the two branches
/// of a hyperexponential contribute alike to its mean (balanced means).
std::optional<std::vector<double>> fitMoments(DistributionKind kind, double mean, double variation);

}  // namespace sojourn
