#pragma once

#include "core/formalisms/composition/composition.h"
#include "core/project/name_finder.h"
#include "core/project/project.h"

namespace sojourn::composition {

/// Whether a plain place is among a shared variable's members, at any depth. The variable then
/// counts tokens, whatever formalism its other members come from.
bool includesPlainPlace(const Project& project, const Join& join,
                        const std::vector<std::string>& members, NameFinder& finder);

}  // namespace sojourn::composition
