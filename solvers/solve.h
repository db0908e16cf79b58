#pragma once

#include <memory>
#include <stop_token>
#include <vector>

#include "solvers/common/options.h"
#include "solvers/common/progress.h"
#include "solvers/results/experiment.h"

namespace sojourn {

struct Instance;
struct Model;
struct Solver;

/// Why the solver does not apply to one of the instances, if that can be said without solving.
std::optional<Diagnostic> obstacleTo(const Solver& solver, const std::vector<Instance>& instances);

/// Solves the rewards of the models, which share their globals, as one experiment. Throws
/// ModelError when a model is at fault, has nothing to measure, or the method does not apply.
[[nodiscard]] Experiment solve(const std::vector<std::shared_ptr<const Model>>& models,
                               const SolveOptions& options, const ProgressSink& progress = {},
                               const std::stop_token& stop = {});

}  // namespace sojourn
