#pragma once

#include <vector>

#include "core/model/global_value.h"
#include "core/project/project.h"

namespace sojourn {

/// The values of the project's globals under `replacements`, without lowering any model. One that
/// has no value is left out, with the reason in `diagnostics`.
std::vector<GlobalValue> evaluateGlobals(const Project& project,
                                         const std::vector<NamedCode>& replacements,
                                         Diagnostics& diagnostics);

}  // namespace sojourn
