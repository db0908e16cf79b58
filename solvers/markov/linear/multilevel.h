#pragma once

#include <memory>

#include "solvers/markov/linear/sweeps.h"

namespace sojourn::markov {

/// Aggregation-disaggregation on ever coarser chains, after Horton and Leutenegger (1994). What
/// sweeps move only slowly on one level, they move quickly on a coarser one. An iteration is one
/// cycle through the levels. It keeps references to its arguments.
std::unique_ptr<Stepper> multilevel(const SparseMatrix& rates,
                                    const std::vector<double>& holdingTimes);

}  // namespace sojourn::markov
