#include "solvers/methods.h"

#include <array>

#include "solvers/nonmarkov/nonmarkov.h"
#include "solvers/numerical/numerical.h"
#include "solvers/simulation/simulator.h"

namespace sojourn {

std::span<const Solver> solvers() {
  static constexpr auto all = std::to_array<Solver>({
      {Method::Numerical, "numerical solution", numericalObstacle, solveNumerically,
       "every delay is exponential and the chain fits in memory"},
      {Method::Regenerative, "regenerative solution", regenerativeObstacle, solveRegeneratively,
       "only one general delay runs at a time", hasGeneralDelays},
      {Method::Discretized, "discretized solution", discretizedObstacle, solveDiscretized,
       "the ages of the general delays fit on a small grid", hasGeneralDelays},
      {Method::Simulation, "simulation",
       [](const Instance&) { return std::optional<Diagnostic>(); }, simulate},
  });
  return all;
}

}  // namespace sojourn
