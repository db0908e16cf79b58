#pragma once

#include "editors/problems/quick_fix.h"

namespace sojourn::editors {

/// For the warning that two parts of a Join have a place of one name, and do not share it.
QuickFixes sharingFixes(const Project& project, const Diagnostic& problem);

}  // namespace sojourn::editors
