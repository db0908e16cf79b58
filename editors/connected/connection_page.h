#pragma once

#include "editors/shell/registry.h"

namespace sojourn::editors {

/// Edits connected models, beside a plot of how their last solution converged.
Editor connectionEditor(Workspace& workspace, const ItemPath& item);

}  // namespace sojourn::editors
