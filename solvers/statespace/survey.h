#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solvers/statespace/bounds.h"
#include "solvers/statespace/witness.h"

namespace sojourn {

struct Deadlock {
  std::string marking;
  std::optional<Witness> path;
};

/// A chain in words, for drawing.
struct ChainPicture {
  struct State {
    std::string marking;  ///< Without the places that hold 0.
    double startProbability = 0;
    bool deadlock = false;
  };

  struct Transition {
    StateId from = 0;
    StateId to = 0;
    double rate = 0;
    std::string actions;  ///< The timed ones that make it.
  };

  std::vector<State> states;
  std::vector<Transition> transitions;
};

/// What a modeller wants to know about a state space before trusting its numbers.
struct Survey {
  std::size_t states = 0;
  std::size_t transitions = 0;
  bool lumped = false;
  std::size_t deadlockCount = 0;
  std::vector<Deadlock> deadlocks;  ///< The nearest few.
  std::vector<PlaceBounds> bounds;  ///< Over the tangible markings.
  std::vector<std::string> neverComplete;
  Diagnostics warnings;
};

/// Checks that the model is a Markov chain, and generates it. Gives nothing if it is stopped.
std::optional<StateSpace> generateChecked(const Instance& instance,
                                          const GenerationOptions& options,
                                          const ProgressSink& progress = {},
                                          const std::stop_token& stop = {});

/// Incomplete if it is stopped.
Survey survey(StateSpace& space, const std::stop_token& stop = {});

ChainPicture pictureOf(StateSpace& space);

}  // namespace sojourn
