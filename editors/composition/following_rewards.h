#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/project/project.h"

namespace sojourn::editors {

/// Runs a change to what contains what. A reward whose top model becomes a part then measures the
/// new whole: rates and impulses are added over the instances, a first time waits for any of them,
/// and its condition must hold in all. With one instance that is what it meant before. A reward
/// that cannot be written so names the model that it measured. Gives the rewards that moved.
std::vector<std::string> restructure(Project& project, const std::function<void()>& change);

}  // namespace sojourn::editors
