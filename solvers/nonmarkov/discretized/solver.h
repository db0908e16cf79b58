#pragma once

#include "solvers/common/solver.h"

namespace sojourn {

namespace option {

inline constexpr OwnOption<double> step{
    {"step", OptionKind::Duration, "Coarsest step",
     "Coarsest step in time for general delays (default: chosen to fit them)"}};

}  // namespace option

/// The method of supplementary variables, for any number of general delays at once: their ages are
/// put on a grid, which is refined and extrapolated.
Solver discretizedSolver();

}  // namespace sojourn
