#pragma once

#include "solvers/common/solver.h"

namespace sojourn {

/// Discrete-event simulation, by independent replications and batch means. It applies to every
/// model, and a seed gives the same digits on any number of threads.
Solver simulationSolver();

}  // namespace sojourn
