#pragma once

#include "solvers/common/solver.h"
#include "solvers/simulation/jobs/brief.h"

namespace sojourn {

/// Does a simulation's remote jobs for rank 0.
std::unique_ptr<JobServer> simulationJobServer();

}  // namespace sojourn
