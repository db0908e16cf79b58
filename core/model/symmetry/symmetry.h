#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "core/language/scalar.h"
#include "core/model/symmetry/coloured_graph.h"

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

/// The symmetries of a structure graph whose first vertices stand for `slots`: one for each factor
/// of its group that moves slots of its own.
std::vector<Symmetry> symmetriesOf(const ColouredGraph& graph,
                                   const std::vector<std::uint32_t>& slots);

}  // namespace sojourn
