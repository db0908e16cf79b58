#pragma once

#include "solvers/common/solver.h"

namespace sojourn {

/// The method of supplementary variables, for any number of general delays at once: their ages are
/// put on a grid, which is refined and extrapolated.
Solver discretizedSolver();

}  // namespace sojourn
