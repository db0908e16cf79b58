#pragma once

#include <stop_token>

#include "solvers/common/options.h"
#include "solvers/common/progress.h"

namespace sojourn {

struct Instance;

/// Estimates every reward. The same seed gives the same digits on any number of threads.
[[nodiscard]] Experiment simulate(const Instance& instance, const SolveOptions& options,
                                  const ProgressSink& progress, const std::stop_token& stop);

}  // namespace sojourn
