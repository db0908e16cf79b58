#pragma once

#include <vector>

#include "core/model/instance.h"
#include "core/model/symmetry/symmetry.h"

namespace sojourn {

/// A part of a folded instance whose slots hold one definite state: the top model or the stand-in
/// of a rep, each without the stand-ins inside it.
struct Region {
  std::uint32_t root = 0;                 ///< Its outermost component instance.
  std::uint32_t bagSlot = 0;              ///< For a stand-in, where its rep keeps all the replicas.
  std::vector<std::uint32_t> components;  ///< The instances in it.
  std::vector<std::uint32_t> actions;
  std::vector<std::uint32_t> slots;
  std::vector<std::uint32_t> inner;  ///< The regions of the stand-ins directly inside it.
  std::vector<Symmetry> symmetries;  ///< To be applied in this order.
};

/// The top model's region first. Without `symmetric`, no symmetries are looked for.
std::vector<Region> regionsOf(const Instance& instance, bool symmetric);

}  // namespace sojourn
