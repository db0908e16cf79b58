#pragma once

#include <cstdint>
#include <vector>

#include "core/model/instance.h"

namespace sojourn {

/// An instance with its replicas taken together. A *quantity* is one slot in all replicas, or all
/// the slots of a long array. A *role* is one action in all replicas. A few replicas that know
/// their numbers may be quite unlike each other, so these stay apart.
struct Roles {
  explicit Roles(const Instance& instance);

  std::vector<std::uint32_t> quantityOfSlot;
  std::vector<std::uint32_t> slotOfQuantity;  ///< Its first.
  std::vector<std::uint32_t> roleOfAction;
  std::vector<std::uint32_t> actionOfRole;     ///< Its first.
  std::vector<std::uint32_t> representatives;  ///< The component instances that stand for all.
};

}  // namespace sojourn
