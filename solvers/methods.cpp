#include "solvers/methods.h"

#include <algorithm>

#include "solvers/nonmarkov/discretized/solver.h"
#include "solvers/nonmarkov/regenerative/solver.h"
#include "solvers/numerical/solver.h"
#include "solvers/simulation/solver.h"

namespace sojourn {
namespace {

std::list<Solver>& solverList() {
  static std::list<Solver> all{
      numericalSolver(),
      regenerativeSolver(),
      discretizedSolver(),
      simulationSolver(),
  };
  return all;
}

}  // namespace

const std::list<Solver>& solvers() { return solverList(); }

const Solver* findSolver(std::string_view name) { return findBy(solvers(), name, &Solver::name); }

const Solver& solverNamed(std::string_view name) {
  const Solver* solver = findSolver(name);
  return solver != nullptr ? *solver
                           : throw ModelError("there is no method '" + std::string(name) + "'", {});
}

SolverRegistration::SolverRegistration(Solver solver, std::string_view before)
    : place_(solverList().insert(std::ranges::find(solvers(), before, &Solver::name),
                                 std::move(solver))) {}

SolverRegistration::~SolverRegistration() { solverList().erase(place_); }

}  // namespace sojourn
