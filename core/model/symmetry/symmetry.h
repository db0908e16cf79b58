#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "core/language/scalar.h"

namespace sojourn {

/// Ways to permute the values of some slots that no action or reward can tell apart.
struct Symmetry {
  std::vector<std::uint32_t> slots;

  /// Takes the values of `slots`, in that order, and permutes them into the one arrangement that
  /// stands for all that the symmetry can reach.
  std::function<void(std::span<Slot>)> canonicalize;
};

/// Any permutation of blocks of equal length, which `slots` lists one after another.
Symmetry interchangeableBlocks(std::vector<std::uint32_t> slots, std::size_t blockLength);

/// A group that is small enough to list. Element g puts value g[i] at position i.
Symmetry listedGroup(std::vector<std::uint32_t> slots,
                     std::vector<std::vector<std::uint32_t>> elements);

}  // namespace sojourn
