#pragma once

#include "solvers/markov/linear/weights.h"
#include "solvers/statespace/sparse_matrix.h"

namespace sojourn::markov {

/// The stationary distribution of an irreducible chain by `Lu` or `Krylov`, which correct a guess
/// until its balance equations hold. The error is a proven bound.
Weights solveByRefinement(const SparseMatrix& rates, LinearMethod method, const LinearTask& task);

}  // namespace sojourn::markov
