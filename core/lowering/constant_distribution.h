#pragma once

#include <optional>

#include "core/project/project.h"
#include "core/random/distribution.h"

namespace sojourn {

/// The value of a delay made of the project's globals and constants. Nothing if it reads a place or
/// has errors. Throws ModelError if a parameter is out of its range.
std::optional<Distribution> constantDistribution(const Project& project, const Code& delay);

}  // namespace sojourn
