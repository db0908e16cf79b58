#pragma once

#include "solvers/study/plan.h"

namespace sojourn {

/// Warns of each global that the study varies and that no reward of the project depends on.
Diagnostics findUnreadGlobals(const Project& project, const StudyDefinition& study,
                              const StudyPlan& table, const Setting& fixed);

/// The slips in the expressions of a study's ranges and factors.
Diagnostics findSlipsInLimits(const Project& project, const StudyDefinition& study,
                              const Setting& fixed);

}  // namespace sojourn
