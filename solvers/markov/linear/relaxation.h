#pragma once

#include <memory>

#include "solvers/markov/linear/sweeps.h"
#include "solvers/statespace/rate_operator.h"

namespace sojourn::markov {

/// Gauss-Seidel, successive over-relaxation (SOR) and Jacobi, as in Stewart (1994). They keep
/// references to their arguments.

std::unique_ptr<Stepper> gaussSeidel(const SparseMatrix& rates,
                                     const std::vector<double>& holdingTimes);

/// Over-relaxes for as long as that does no harm.
std::unique_ptr<Stepper> overRelaxation(const SparseMatrix& rates,
                                        const std::vector<double>& holdingTimes);

/// Damped, so that it settles on a periodic chain too.
std::unique_ptr<Stepper> jacobi(const RateOperator& rates, const std::vector<double>& holdingTimes);

}  // namespace sojourn::markov
