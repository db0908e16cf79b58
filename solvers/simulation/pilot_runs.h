#pragma once

#include <stop_token>

#include "solvers/common/options.h"

namespace sojourn {

struct Instance;

/// Follows a few pilot runs event by event, for what the exact solvers read from the state space,
/// and adds it to a simulated experiment: a warning where the model is not well specified, and a
/// note on the results where every run is absorbed.
void addPilotRunNotes(const Instance& instance, const SolveOptions& options,
                      const std::stop_token& stop, Experiment& experiment);

}  // namespace sojourn
