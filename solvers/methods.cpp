#include "solvers/methods.h"

#include <array>

#include "solvers/numerical.h"
#include "solvers/simulation/simulator.h"

namespace sojourn {

std::span<const Solver> solvers() {
  static constexpr auto all = std::to_array<Solver>({
      {Method::Numerical, "numerical solution", numericalObstacle, solveNumerically},
      {Method::Simulation, "simulation",
       [](const Instance&) { return std::optional<Diagnostic>(); }, simulate},
  });
  return all;
}

}  // namespace sojourn
