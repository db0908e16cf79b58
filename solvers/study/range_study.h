#pragma once

#include "solvers/study/plan.h"

namespace sojourn {

/// One experiment for each combination of the values. A range may name the globals varied before
/// it. `path` is the study's. Throws ModelError.
StudyPlan planRange(const Project& project, const RangeStudy& study, const KeyPath& path,
                    const Setting& fixed);

}  // namespace sojourn
