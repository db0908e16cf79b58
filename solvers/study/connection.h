#pragma once

#include "solvers/study/task.h"

namespace sojourn {

/// Throws ModelError for whatever would keep the connection from being solved under the setting.
void checkConnection(const Project& project, const ConnectionDefinition& connection,
                     const Setting& setting, Diagnostics* slips = nullptr);

/// Solves those rewards, or all if none is named, with no study or connection. Throws ModelError.
[[nodiscard]] Experiment solveRewards(const Project& project,
                                      const std::vector<std::string>& rewards,
                                      const Setting& setting, const SolveOptions& options,
                                      const ProgressSink& progress, const std::stop_token& stop);

/// Decomposition with fixed-point iteration (Ciardo and Trivedi 1993): solves the feeds of the
/// plan's connection, and then its rewards. Their intervals take in the errors of the feeds, and
/// none has converged unless every feed has. Throws ModelError.
[[nodiscard]] Experiment solveConnected(const RunPlan& plan, const Task& task,
                                        const ProgressSink& progress, const std::stop_token& stop);

}  // namespace sojourn
