#include "solvers/nonmarkov/discretized/solver.h"

#include "solvers/markov/linear/options.h"
#include "solvers/nonmarkov/discretized/long_run.h"
#include "solvers/nonmarkov/discretized/transient.h"
#include "solvers/nonmarkov/graph_solver.h"
#include "solvers/statespace/options.h"

namespace sojourn {

Solver discretizedSolver() {
  using namespace nonmarkov;
  static constexpr Approach approach{.defaultPrecision = 1e-3,
                                     .mostStatesWorthTrying = 50'000,
                                     .transients = transientsOnGrids,
                                     .firstTimeDistribution = arrivalsOnGrids,
                                     .firstTimeMoments = waitOnGrids,
                                     .steadyState = steadyStateOnGrids};
  return {
      .name = "discretized",
      .title = "discretized solution",
      .merit = "the ages of the general delays fit on a small grid",
      .precision = approach.defaultPrecision,
      .options = {option::maxStates.entry(), option::lumping.entry(), option::linearMethod.entry(),
                  option::maxIterations.entry(), option::step.entry()},
      .run =
          [](const Instance& instance, const SolveOptions& options, const ProgressSink& progress,
             const std::stop_token& stop) {
            return solveBy(approach, instance, options, progress, stop);
          },
      .obstacle = [](const Instance& instance) { return obstacleTo(approach, instance); },
      .isWorthTrying = hasGeneralDelays,
      .tuneForDerivative =
          [](SolveOptions& options, const DerivativeProbe& probe) {
            tuneForDerivative(1e-5, options, probe);
          }};
}

}  // namespace sojourn
