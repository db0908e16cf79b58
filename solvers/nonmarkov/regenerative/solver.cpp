#include "solvers/nonmarkov/regenerative/solver.h"

#include "solvers/nonmarkov/discretized/transient.h"
#include "solvers/nonmarkov/graph_solver.h"
#include "solvers/nonmarkov/regenerative/long_run.h"

namespace sojourn {

Solver regenerativeSolver() {
  using namespace nonmarkov;
  static constexpr Approach approach{.regenerative = true,
                                     .defaultPrecision = 1e-5,
                                     .derivativePrecision = 1e-7,
                                     .mostStatesWorthTrying = 2'000'000,
                                     .transients = transientsOnGrids,
                                     .firstTimeDistribution = arrivalsOnGrids,
                                     .firstTimeMoments = waitByCycles,
                                     .steadyState = steadyStateByCycles};
  return solverFor<approach>("regenerative", "regenerative solution",
                             "only one general delay runs at a time");
}

}  // namespace sojourn
