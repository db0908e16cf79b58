#pragma once

#include "editors/problems/quick_fix.h"

namespace sojourn::editors {

/// For a problem in an activity network: missing places and gates, and what leads to them.
QuickFixes netFixes(const Project& project, const Diagnostic& problem);

}  // namespace sojourn::editors
