#pragma once

#include "editors/workspace/registry.h"

namespace sojourn::editors {

/// What the window has for PEPA: a tab with the text, a picture of its components and the token
/// game, and an inspector page with a reminder of the syntax.
ModelEditor pepaEntry();

}  // namespace sojourn::editors
