#pragma once

#include "solvers/common/solver.h"

namespace sojourn::averaging {

/// The solver that docs/architecture.md shows.
Solver averagingSolver();

}  // namespace sojourn::averaging
