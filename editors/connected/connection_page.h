#pragma once

#include "editors/workspace/registry.h"

namespace sojourn::editors {

/// Edits connected models, beside a plot of how their last solution converged.
Editor connectionEditor(Workspace& workspace, const ItemPath& item);

}  // namespace sojourn::editors
