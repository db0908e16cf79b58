#include "solvers/nonmarkov/discretized/solver.h"

#include "solvers/nonmarkov/discretized/long_run.h"
#include "solvers/nonmarkov/discretized/transient.h"
#include "solvers/nonmarkov/graph_solver.h"

namespace sojourn {

Solver discretizedSolver() {
  using namespace nonmarkov;
  static constexpr Approach approach{.defaultPrecision = 1e-3,
                                     .derivativePrecision = 1e-5,
                                     .mostStatesWorthTrying = 50'000,
                                     .transients = transientsOnGrids,
                                     .firstTimeDistribution = arrivalsOnGrids,
                                     .firstTimeMoments = waitOnGrids,
                                     .steadyState = steadyStateOnGrids};
  return solverFor<approach>("discretized", "discretized solution",
                             "the ages of the general delays fit on a small grid");
}

}  // namespace sojourn
