#pragma once

#include <string>

#include "core/model/instance.h"

namespace sojourn {

/// An expression that runs in that frame, much as it was written: "Failed >= 4". Constants stand
/// as their values, and what has no name any more as "…".
std::string textOf(const Node& code, const Instance& instance, std::uint32_t frame);

}  // namespace sojourn
