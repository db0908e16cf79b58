#pragma once

#include "editors/workspace/registry.h"

namespace sojourn::editors {

/// All that `sojourn-studio` shows, in the language that is installed by then. A new kind of model,
/// tab, inspector page or item takes one entry in studio.cpp, and nothing in the shell changes.
Registry studioRegistry();

}  // namespace sojourn::editors
