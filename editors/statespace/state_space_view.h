#pragma once

#include "editors/workspace/registry.h"

namespace sojourn::editors {

/// The tab that generates a model's Markov chain in the background, and shows what it holds.
Editor stateSpaceEditor(Workspace& workspace, const ItemPath& item);

}  // namespace sojourn::editors
