#pragma once

#include <vector>

#include "core/model/instance.h"

namespace sojourn {

/// All preselection groups of an instance, and their members. Empty if there are none.
struct GroupForest {
  static constexpr std::uint32_t none = UINT32_MAX;

  /// A group, or an action in one.
  struct Node {
    const Group* group = nullptr;
    std::uint32_t action = none;
    Host host;
    std::uint32_t parent = none;
    std::vector<std::uint32_t> members;
  };

  explicit GroupForest(const Instance& instance);

  std::vector<Node> nodes;
  std::vector<std::uint32_t> nodeOfAction;
};

}  // namespace sojourn
