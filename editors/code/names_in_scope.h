#pragma once

#include <vector>

#include "core/project/project.h"
#include "editors/code/completer.h"

namespace sojourn::editors {

/// The names that the code at `path` can use, the model's own first. `before` is that code up to
/// the cursor, which may be inside a sum or follow the name of a part.
std::vector<Completion> namesInScope(const Project& project, const KeyPath& path,
                                     CompletionContext context, const std::string& before = {});

}  // namespace sojourn::editors
