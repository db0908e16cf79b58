#pragma once

#include "editors/workspace/registry.h"

namespace sojourn::editors {

/// Edits a study of any kind, beside a preview of its experiments.
Editor studyEditor(Workspace& workspace, const ItemPath& item);

}  // namespace sojourn::editors
