#pragma once

#include "solvers/study/analysis.h"
#include "solvers/study/plan.h"

// In each function `path` is the study's, and a fault in it throws ModelError.
namespace sojourn {

std::vector<FactorAxis> axesOf(const Project& project, const DesignStudy& study,
                               const KeyPath& path, const Setting& fixed);

/// Each replicate has a stream of its own, from 0.
StudyPlan planDesign(const Project& project, const DesignStudy& study, const KeyPath& path,
                     const Setting& fixed);

}  // namespace sojourn
