#pragma once

#include "core/model/instance.h"

// Where code that runs in the frame `own` finds its variables and its callees' frames.
namespace sojourn {

inline std::uint32_t frameOf(const Node& node, std::uint32_t own) {
  return node.frame == FrameChoice::Top ? 0 : own;
}

/// For a load or a store in Space::State or Space::Scattered.
inline std::uint32_t slotAccessed(const Instance& instance, const Node& access, std::uint32_t own,
                                  std::int64_t offset) {
  const std::uint32_t* entries = &instance.frames[frameOf(access, own) + access.index];
  return access.space == Space::State ? entries[0] + static_cast<std::uint32_t>(offset)
                                      : entries[offset];
}

inline std::uint32_t calleeFrame(const Instance& instance, const Node& call, std::uint32_t own) {
  const auto entry = static_cast<std::uint32_t>(frameOf(call, own) + call.value.integer);
  return call.linked ? instance.frames[entry] : entry;
}

}  // namespace sojourn
