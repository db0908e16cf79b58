#pragma once

#include <stop_token>

#include "app/cli/project_input.h"
#include "solvers/runner/runner.h"

namespace sojourn::cli {

class ResultOutputs;

/// Solves with a progress bar, and gives each experiment's messages and table in the study's order.
/// `outputs` may be null.
RunResults solveInTerminal(const RunPlan& plan, ProjectInput& input, std::stop_source& stop,
                           ResultOutputs* outputs, const RunMeans& means);

/// Warns of whatever failed, was stopped or did not converge.
ExitStatus reportOutcome(const RunResults& results);

}  // namespace sojourn::cli
