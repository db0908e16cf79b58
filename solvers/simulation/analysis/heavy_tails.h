#pragma once

#include <string_view>
#include <vector>

#include "core/random/distribution.h"
#include "solvers/simulation/analysis/roles.h"

namespace sojourn {

bool mayHaveHeavyTail(DistributionKind kind);

/// Whether delays that are too rare to be drawn may be much longer than those that are drawn.
bool hasHeavyTail(const Distribution& delay);

/// Those whose delay has one, or depends on the marking and may.
std::vector<std::uint32_t> rolesWithHeavyTails(const Instance& instance, const Roles& roles);

/// The mean of (X / unit)^power over the rarest draws, which have this probability together, times
/// that probability. It may be infinite.
double tailMoment(const Distribution& delay, double probability, int power, double unit);

/// How many of the largest observations tell of a tail.
constexpr std::size_t observationsOfTail = 17;

/// What a mean may lack because of a heavy tail, beyond what its sample's skewness shows. The tail
/// index is the estimator of Hill (1975), from the largest of the deviations from the mean.
double doubtOfObservedTail(std::vector<double> deviations, double observations);
constexpr std::string_view observedTailCause =
    "a few very large observations carry the estimate, as under a heavy tail";

}  // namespace sojourn
