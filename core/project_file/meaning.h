#pragma once

#include <string>

#include "core/project/project.h"

namespace sojourn {

/// Sixteen hexadecimal digits that ignore the layout, titles, descriptions, comments, accepted
/// warnings and the spacing of code. Kept runs store it, so a project must have the same one in
/// every version.
std::string hashOfMeaning(Project project);

}  // namespace sojourn
