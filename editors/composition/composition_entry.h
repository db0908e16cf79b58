#pragma once

#include "editors/workspace/registry.h"

namespace sojourn::editors {

/// What the window has for Joins, Reps and graphs.
ModelEditor compositionEntry();

}  // namespace sojourn::editors
