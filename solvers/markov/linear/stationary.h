#pragma once

#include "solvers/markov/linear/weights.h"
#include "solvers/statespace/sparse_matrix.h"

namespace sojourn::markov {

/// The stationary distribution of an irreducible chain, by the task's method. Row i of `rates`
/// holds the rates from i to other states. For a discrete-time chain, give the probabilities of
/// moving to other states.
[[nodiscard]] Weights stationaryDistribution(const SparseMatrix& rates, const LinearTask& task);

}  // namespace sojourn::markov
