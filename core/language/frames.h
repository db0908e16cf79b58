#pragma once

#include <span>

#include "core/language/code.h"

// Where code that runs in the frame `own` finds its variables and its callees' frames.
namespace sojourn {

/// Whether a load or a store is of the marking.
inline bool isPlace(const Node& access) {
  return access.space == Space::State || access.space == Space::Scattered;
}

inline std::uint32_t frameOf(const Node& node, std::uint32_t own) {
  return node.frame == FrameChoice::Top ? 0 : own;
}

/// For a load or a store of the marking.
inline std::uint32_t slotAccessed(std::span<const std::uint32_t> frames, const Node& access,
                                  std::uint32_t own, std::int64_t offset) {
  const std::uint32_t* entries = &frames[frameOf(access, own) + access.index];
  return access.space == Space::State ? entries[0] + static_cast<std::uint32_t>(offset)
                                      : entries[offset];
}

inline std::uint32_t calleeFrame(std::span<const std::uint32_t> frames, const Node& call,
                                 std::uint32_t own) {
  const auto entry = static_cast<std::uint32_t>(frameOf(call, own) + call.value.integer);
  return call.linked ? frames[entry] : entry;
}

}  // namespace sojourn
