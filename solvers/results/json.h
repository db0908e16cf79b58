#pragma once

#include <string>
#include <vector>

#include "solvers/results/experiment.h"

namespace sojourn {

struct RunResults;

/// The JSON described in docs/command-line.md. A number that is unknown or infinite is null.
std::string formatJson(const std::vector<Experiment>& experiments);

/// Likewise, with the analysis of a design or a sensitivity study.
std::string formatRunJson(const RunResults& results);

}  // namespace sojourn
