#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <stop_token>

#include "solvers/common/options.h"
#include "solvers/common/progress.h"
#include "solvers/statespace/chain.h"
#include "solvers/statespace/state_table.h"

namespace sojourn {

class ChainMemory;

struct GenerationOptions {
  bool lump = true;
  std::optional<std::uint64_t> maxStates;
  /// Give up sooner on a chain that is large or looks endless, because there is another way.
  bool tentative = false;
  /// The states in which every reward's first time is decided may be left without moves.
  bool mayStopAtArrival = false;
  unsigned threads = 0;           ///< 0 uses every core. The chain is the same on any number.
  ChainMemory* memory = nullptr;  ///< Spares the search where only rates have changed.
};

/// What a solver's options ask for, for the model's rewards.
GenerationOptions generationOptions(const Model& model, const SolveOptions& options);

/// A chain, and what its states stand for.
struct StateSpace {
  std::unique_ptr<Explorer> explorer;
  std::shared_ptr<StateTable> states;
  Chain chain;
  std::vector<StateId> deadlocks;  ///< Where no action can complete, not even to no effect.
  std::vector<bool> completes;     ///< For each action of the explorer's instance.
  bool stoppedAtArrival = false;
  bool reused = false;  ///< Its states come from the memory, and cannot be looked up.
  Diagnostics warnings;
};

/// The state in words. If `brief`, without the variables that hold 0.
std::string markingOf(StateSpace& space, StateId state, bool brief);

/// Generates the tangible reachability graph breadth first, and eliminates vanishing markings on
/// the fly (Ajmone Marsan, Balbo and Conte 1984). Gives nothing if it is stopped. Throws
/// NotSolvable if they are too many or a delay is not exponential, and otherwise ModelError.
std::optional<StateSpace> generate(const Instance& instance, const GenerationOptions& options,
                                   const ProgressSink& progress = {},
                                   const std::stop_token& stop = {});

}  // namespace sojourn
