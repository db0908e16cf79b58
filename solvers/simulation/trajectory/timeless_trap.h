#pragma once

#include <vector>

#include "core/engine/engine.h"

namespace sojourn {

/// Ends a run that is caught in a timeless trap, in which events follow each other for ever while
/// no time passes.
struct TimelessTrapGuard {
  /// `action` is about to complete, after so many events at this moment. Throws ModelError once
  /// they are too many, naming the actions of the last ones.
  void watch(Engine& engine, std::uint32_t action, std::uint64_t timelessEvents);

  std::vector<std::uint32_t> suspects;
};

}  // namespace sojourn
