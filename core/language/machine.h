#pragma once

#include <cstdint>
#include <utility>

#include "core/language/scalar.h"

namespace sojourn {

/// A slot that the current event has written to, and what it held before.
struct Change {
  std::uint32_t slot;
  Slot before;
};

/// The current value of a `sum(model, e)`.
struct SumValue {
  Slot value{};
  std::uint32_t failedTerms = 0;
};

/// All that running code reads and writes. It owns nothing, and native code knows its layout.
struct Machine {
  Slot* state = nullptr;
  const Slot* constants = nullptr;
  const std::uint32_t* frames = nullptr;  ///< All frames, the top model's first.
  const SumValue* sums = nullptr;
  Change* changes = nullptr;         ///< Each slot at most once. There is room for one more.
  std::uint32_t* changed = nullptr;  ///< For each slot, whether it is in `changes`.
  double* parameters = nullptr;      ///< Of the latest distribution.
  std::uint32_t changeCount = 0;
  std::uint32_t parameterCount = 0;

  void store(std::uint32_t slot, Slot value) {
    if (changed[slot] == 0) {
      changed[slot] = 1;
      changes[changeCount++] = {slot, state[slot]};
    }
    state[slot] = value;
  }

  /// Swaps the marking with the one before the event. Doing it twice changes nothing.
  void swapWithOldMarking() const {
    for (std::uint32_t i = 0; i < changeCount; ++i) {
      std::swap(state[changes[i].slot], changes[i].before);
    }
  }
};

struct NativeOutcome {
  Slot value;
  std::int64_t failed;  ///< The interpreter then runs the routine again, to say what went wrong.
};

using NativeRoutine = NativeOutcome (*)(Machine* machine, const std::uint32_t* frame);

}  // namespace sojourn
