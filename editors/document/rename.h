#pragma once

#include <string>

#include "core/project/project.h"
#include "editors/document/code_visitor.h"

namespace sojourn::editors {

/// As visitCode(), with the pieces that Reps share. The names under which they are shown follow.
void rewriteCode(Project& project, const CodeVisitor& rewrite);

/// Renames an item and rewrites its uses in arcs, code, rewards, compositions and studies. The name
/// is not checked; see names.h.
void rename(Project& project, const KeyPath& item, const std::string& name);

}  // namespace sojourn::editors
