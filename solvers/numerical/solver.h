#pragma once

#include "solvers/common/solver.h"

namespace sojourn {

/// Generates the continuous-time Markov chain (CTMC) of a model whose delays are all exponential,
/// and solves it.
Solver numericalSolver();

}  // namespace sojourn
