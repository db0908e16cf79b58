#pragma once

#include <QString>
#include <string>

#include "editors/document/document.h"

namespace sojourn::editors {

/// Why the item cannot be given that name, as plain text; empty if it can.
QString nameProblem(const Project& project, const ItemPath& item, const std::string& name);

/// Renames the item and its every use, as one undo step. Where the name will not do, changes
/// nothing and returns the problem.
QString renameItem(Document& document, const ItemPath& item, const std::string& name);

}  // namespace sojourn::editors
