#pragma once

#include <functional>
#include <vector>

#include "core/project/project.h"

namespace sojourn {

/// The values that replace the project's globals in one experiment.
using Setting = std::vector<NamedCode>;

/// Gives the value of an expression under a setting, or throws ModelError.
using ConstantEvaluator = std::function<double(const Code&, const Setting&)>;

/// One setting for each combination of the study's values, the last global varying fastest. Each
/// begins with `fixed`. A range may name the globals varied before it. Throws ModelError.
std::vector<Setting> expandStudy(const Project& project, const StudyDefinition& study,
                                 const Setting& fixed, const ConstantEvaluator& evaluate);

}  // namespace sojourn
