#pragma once

#include "solvers/common/solver.h"

namespace sojourn {

/// Solves the Markov regenerative process (MRGP) of a model in which one general delay runs at a
/// time, and starts afresh when it is preempted.
Solver regenerativeSolver();

}  // namespace sojourn
