#pragma once

#include <list>
#include <string_view>

#include "solvers/common/solver.h"

namespace sojourn {

/// In the order in which the automatic choice tries them.
const std::list<Solver>& solvers();

/// Null if there is none of that name.
const Solver* findSolver(std::string_view name);

/// Throws ModelError if there is none, as a run begun by a program with other solvers may ask.
const Solver& solverNamed(std::string_view name);

/// Lists a solver from outside the source folders while it lives, ahead of the one named `before`.
/// No run may be under way when it begins or ends.
class SolverRegistration {
 public:
  SolverRegistration(Solver solver, std::string_view before);
  SolverRegistration(const SolverRegistration&) = delete;
  SolverRegistration& operator=(const SolverRegistration&) = delete;
  ~SolverRegistration();

 private:
  std::list<Solver>::const_iterator place_;
};

}  // namespace sojourn
