#pragma once

#include <vector>

#include "core/project/project.h"
#include "editors/code/completer.h"

namespace sojourn::editors {

/// The names that the code at `path` can use, the model's own first.
std::vector<Completion> namesInScope(const Project& project, const KeyPath& path,
                                     CompletionContext context);

}  // namespace sojourn::editors
