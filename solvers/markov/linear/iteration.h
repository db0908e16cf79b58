#pragma once

#include "solvers/markov/linear/weights.h"
#include "solvers/statespace/rate_operator.h"

namespace sojourn::markov {

/// Whether to give up as soon as progress is slow, because another method is waiting.
enum class Patience { Short, Long };

/// The stationary distribution of an irreducible chain by `GaussSeidel`, `Sor`, `Jacobi` or
/// `Aggregation`. An iteration can stand all but still far from the answer, so this runs two, from
/// very different starts, and believes them only when they agree in every state.
Weights solveByIteration(const SparseMatrix& rates, LinearMethod method, Patience patience,
                         const LinearTask& task);

/// The same by `Jacobi`, for a chain whose moves need not be listed.
Weights solveByIteration(const RateOperator& rates, const LinearTask& task);

}  // namespace sojourn::markov
