#pragma once

#include <optional>

#include "solvers/study/analysis.h"
#include "solvers/study/task.h"

// Each function takes the plan of a design.
namespace sojourn {

/// A surface for each result. Experiments that failed are left out, which the surfaces say.
Analysis analyseDesign(const RunPlan& plan, const std::vector<Experiment>& experiments);

/// The experiment at the best setting of the response's surface, if the design has a goal.
std::optional<Task> bestTask(const RunPlan& plan, const RunResults& results);

/// Compares the last experiment, which is that of bestTask(), with the surface and the others.
std::optional<BestSetting> judgeBest(const RunPlan& plan, const RunResults& results);

}  // namespace sojourn
