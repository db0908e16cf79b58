#pragma once

#include <span>

#include "solvers/markov/weighted_sum.h"
#include "solvers/nonmarkov/discretized/spacing.h"

namespace sojourn::nonmarkov {

/// The fewest levels from which an error is estimated, unless they agree.
constexpr int fewestLevels = 4;

/// Richardson extrapolation (Sidi 2003): the limit of values found with steps that halve, whose
/// errors are a sum of the spacing's powers of the step. Each value comes with the error of its own
/// computation. The limit's error is infinite unless the values are seen to converge. `precision`
/// is the relative error wanted.
markov::Estimate extrapolate(std::span<const markov::Estimate> levels, const Spacing& spacing,
                             double precision);

}  // namespace sojourn::nonmarkov
