#pragma once

#include <string>
#include <vector>

#include "solvers/results/experiment.h"

namespace sojourn {

/// RFC 4180, with one header and one row for each result, as described in docs/command-line.md.
/// Numbers have shortest round-trip digits in every locale, and no text can become a formula.
std::string formatCsv(const std::vector<Experiment>& experiments);

}  // namespace sojourn
