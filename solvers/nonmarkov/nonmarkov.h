#pragma once

#include <optional>
#include <stop_token>

#include "solvers/common/options.h"
#include "solvers/common/progress.h"

namespace sojourn {

struct Instance;

/// Whether some timed action has a memory that the marking does not record.
bool hasGeneralDelays(const Instance& instance);

/// Why each method cannot answer the model's rewards, if a short look at its markings shows that.
std::optional<Diagnostic> regenerativeObstacle(const Instance& instance);
std::optional<Diagnostic> discretizedObstacle(const Instance& instance);

/// For one general delay at a time, which starts afresh when it is preempted. Throws NotSolvable if
/// the model turns out to be another kind, or too large.
[[nodiscard]] Experiment solveRegeneratively(const Instance& instance, const SolveOptions& options,
                                             const ProgressSink& progress,
                                             const std::stop_token& stop);

/// For any number of general delays at once, with their ages on a grid. Throws likewise.
[[nodiscard]] Experiment solveDiscretized(const Instance& instance, const SolveOptions& options,
                                          const ProgressSink& progress,
                                          const std::stop_token& stop);

}  // namespace sojourn
