#pragma once

#include "solvers/markov/linear/elimination_plan.h"
#include "solvers/markov/linear/weights.h"

namespace sojourn::markov {

/// `Unlimited` starts again where doubles underflow, with numbers that are ten times as slow.
enum class Range { Double, Unlimited };

/// The stationary distribution of an irreducible chain by sparse GTH elimination (Grassmann, Taksar
/// and Heyman 1985). Nothing is ever subtracted, so every probability keeps its digits however
/// stiff the chain is. Nothing if the rates that arise leave the range.
std::optional<Weights> solveByElimination(const SparseMatrix& rates, const EliminationPlan& plan,
                                          Range range, const LinearTask& task);

}  // namespace sojourn::markov
