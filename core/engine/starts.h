#pragma once

#include <span>
#include <stop_token>
#include <vector>

#include "core/engine/folded_state.h"

namespace sojourn {

struct InitialState {
  std::vector<Slot> slots;
  double probability = 0;
};

/// The states that a model starts in, which may be vanishing. Gives none if it is stopped. Throws
/// ModelError.
std::vector<InitialState> initialStates(FoldedState& state, const std::stop_token& stop = {});

/// The state that stands for a marking of the whole instance.
std::vector<Slot> foldMarking(FoldedState& state, std::span<const Slot> marking);

}  // namespace sojourn
