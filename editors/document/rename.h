#pragma once

#include <string>

#include "core/project/project.h"

namespace sojourn::editors {

/// Renames an item and rewrites its uses in arcs, code, rewards, compositions and studies. The name
/// is not checked; see names.h.
void rename(Project& project, const KeyPath& item, const std::string& name);

}  // namespace sojourn::editors
