#pragma once

#include <string>

#include "core/project/formalism.h"
#include "core/project/project.h"
#include "core/renaming/code_visitor.h"

namespace sojourn {

/// As visitCode(), with the pieces that Reps share. The names under which they are shown follow.
void rewriteCode(Project& project, const CodeVisitor& rewrite);

/// Renames an item and rewrites its uses in arcs, code, rewards, compositions and studies. The name
/// is not checked; see free_names.h.
void rename(Project& project, const KeyPath& item, const std::string& name);

/// Likewise for many items of one list, such as {"models", "queue", "places"}, in one pass. It must
/// be a list of a model that no Rep uses.
void renameInList(Project& project, const KeyPath& list, const NewNames& names);

/// Likewise for a name of a model's own language, in its text and wherever else it is named.
void renameOwnName(Project& project, const std::string& model, NameKind kind,
                   const std::string& identifier, const std::string& name);

}  // namespace sojourn
