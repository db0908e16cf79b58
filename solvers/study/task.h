#pragma once

#include <stop_token>
#include <string>

#include "solvers/common/progress.h"
#include "solvers/study/plan.h"

namespace sojourn {

/// One experiment to solve.
struct Task {
  std::size_t number = 0;
  std::string label;
  Setting setting;
  SolveOptions options;
};

/// The experiment at `index` of the plan's table.
Task taskOf(const RunPlan& plan, std::size_t index);

/// The seed of one of the unrelated streams that come from `seed`. Stream 0 is `seed` itself.
std::uint64_t seedOfStream(std::uint64_t seed, std::uint64_t stream);

/// Depends on its arguments alone, so any thread or machine may do it. A failure is returned in
/// the experiment's `errors`.
[[nodiscard]] Experiment solveTask(const RunPlan& plan, const Task& task,
                                   const ProgressSink& progress = {},
                                   const std::stop_token& stop = {});

}  // namespace sojourn
