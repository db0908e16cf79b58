#pragma once

#include "editors/workspace/registry.h"

namespace sojourn::editors {

/// What the window has for activity networks.
ModelEditor sanEntry();

}  // namespace sojourn::editors
