#include "solvers/nonmarkov/regenerative/solver.h"

#include "solvers/markov/linear/options.h"
#include "solvers/nonmarkov/discretized/solver.h"
#include "solvers/nonmarkov/discretized/transient.h"
#include "solvers/nonmarkov/graph_solver.h"
#include "solvers/nonmarkov/regenerative/long_run.h"
#include "solvers/statespace/options.h"

namespace sojourn {

Solver regenerativeSolver() {
  using namespace nonmarkov;
  static constexpr Approach approach{.regenerative = true,
                                     .defaultPrecision = 1e-5,
                                     .mostStatesWorthTrying = 2'000'000,
                                     .transients = transientsOnGrids,
                                     .firstTimeDistribution = arrivalsOnGrids,
                                     .firstTimeMoments = waitByCycles,
                                     .steadyState = steadyStateByCycles};
  return {
      .name = "regenerative",
      .title = "regenerative solution",
      .merit = "only one general delay runs at a time",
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
            tuneForDerivative(1e-7, options, probe);
          }};
}

}  // namespace sojourn
