#pragma once

#include "solvers/markov/linear/weights.h"
#include "solvers/statespace/sparse_matrix.h"

namespace sojourn::markov {

/// Iterative refinement: both correct a guess at the stationary distribution of an irreducible
/// chain until its balance equations hold. Their error is a proven bound.

/// Sparse LU, which eliminates the states in the given order.
Weights solveByLu(const SparseMatrix& rates, const std::vector<StateId>& order,
                  const LinearTask& task);

/// BiCGSTAB (van der Vorst 1992), preconditioned by symmetric Gauss-Seidel.
Weights solveByKrylov(const SparseMatrix& rates, const LinearTask& task);

}  // namespace sojourn::markov
