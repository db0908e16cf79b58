#pragma once

#include <cstddef>

namespace sojourn {

/// The bytes that this process can still take: the least of what the machine has free, what its
/// control group allows and what its limit on address space leaves.
std::size_t availableMemory();

}  // namespace sojourn
