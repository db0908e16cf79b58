#pragma once

#include <optional>
#include <stop_token>

#include "solvers/common/options.h"
#include "solvers/common/progress.h"

namespace sojourn {

struct Instance;

/// Why the Markov solvers cannot answer the model's rewards, if that is plain beforehand.
std::optional<Diagnostic> numericalObstacle(const Instance& instance);

/// Generates the Markov chain and solves it. Throws NotSolvable if it turns out too large.
[[nodiscard]] Experiment solveNumerically(const Instance& instance, const SolveOptions& options,
                                          const ProgressSink& progress,
                                          const std::stop_token& stop);

}  // namespace sojourn
