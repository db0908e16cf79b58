#pragma once

#include <string>
#include <vector>

#include "solvers/results/experiment.h"

namespace sojourn {

/// The JSON described in docs/command-line.md. A number that is unknown or infinite is null.
std::string formatJson(const std::vector<Experiment>& experiments);

}  // namespace sojourn
