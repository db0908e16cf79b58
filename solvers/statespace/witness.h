#pragma once

#include <stop_token>
#include <string>
#include <vector>

#include "solvers/statespace/generator.h"

namespace sojourn {

/// A way to a state, in the actions of the whole model, so that a Stepper can play it.
struct Witness {
  struct Step {
    std::size_t action = 0;
    std::size_t chosenCase = 0;
    std::string name;  ///< "farm[2].fail", or "serve.2" for a second case.
  };

  std::vector<Slot> start;  ///< Empty unless chance decides the initial marking.
  std::vector<Step> steps;
};

/// A way with the fewest timed steps. Gives nothing if it is too long to be of use, or if stopped.
std::optional<Witness> shortestPathTo(StateSpace& space, StateId target,
                                      const std::stop_token& stop);

}  // namespace sojourn
