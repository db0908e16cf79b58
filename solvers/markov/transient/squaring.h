#pragma once

#include "solvers/markov/transient/occupancy.h"
#include "solvers/statespace/rate_operator.h"

namespace sojourn::markov::transient {

/// Two dense matrices of this size take 270 MB.
constexpr std::size_t mostSquaredStates = 4096;

/// The matrix exponential by scaling and squaring (Stewart 1994). Nothing is subtracted and each
/// square's rows are scaled back to sum to 1, so cost and error grow only with the logarithm of
/// rate × time.
void square(const Process& process, const RateOperator& matrix, const Watches& watches,
            Effort& effort);

}  // namespace sojourn::markov::transient
