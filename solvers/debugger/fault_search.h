#pragma once

#include <optional>
#include <stop_token>
#include <vector>

#include "solvers/debugger/debug_session.h"
#include "solvers/statespace/witness.h"

namespace sojourn::debugger {

/// How a game comes to a run-time error: by its steps, or else by so many events of the clock.
struct FaultPath {
  std::string model;
  Origin origin;
  std::vector<Witness::Step> steps;
  std::uint64_t events = 0;
  Diagnostics errors;
};

/// Finds a way to an error that a solver has met, which says where in the code but not how it got
/// there. By turns, with ever more effort, it searches the lumped states breadth first, which gives
/// a shortest way, and simulates with the solver's seed. Where it only meets another error, it
/// gives that. Nothing if it is stopped or gives up. Throws ModelError if the project has errors.
/// Without `subject.model`, it tries each model that is measured and can be the one.
std::optional<FaultPath> findFault(const Subject& subject, const Diagnostic& wanted,
                                   std::uint64_t seed, const std::stop_token& stop = {});

}  // namespace sojourn::debugger
