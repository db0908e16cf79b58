#pragma once

#include "editors/workspace/registry.h"

namespace sojourn::editors {

/// The tab that shows a run: its state, a plot, the table beside it, and the runs that were kept.
/// It opens on the newest of those if nothing has been solved yet.
Editor resultsEditor(Workspace& workspace, const ItemPath& item);

}  // namespace sojourn::editors
