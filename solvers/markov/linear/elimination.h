#pragma once

#include "solvers/markov/linear/elimination_plan.h"
#include "solvers/markov/linear/weights.h"

namespace sojourn::markov {

/// The stationary distribution of an irreducible chain by sparse GTH elimination. Nothing is ever
/// subtracted, so every probability keeps its digits however stiff the chain is.
Weights solveByElimination(const SparseMatrix& rates, const EliminationPlan& plan,
                           const LinearTask& task);

}  // namespace sojourn::markov
