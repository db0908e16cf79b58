#pragma once

#include <string>
#include <vector>

#include "solvers/results/experiment.h"

namespace sojourn {

struct Analysis;

/// RFC 4180, with one header and one row for each result, as described in docs/command-line.md.
/// Numbers have shortest round-trip digits in every locale, and no text can become a formula.
std::string formatCsv(const std::vector<Experiment>& experiments);

/// Likewise with one row for each experiment, and three columns for each result.
std::string formatWideCsv(const std::vector<Experiment>& experiments);

/// Likewise with one row for each number of a design's or a sensitivity study's analysis.
std::string formatAnalysisCsv(const Analysis& analysis);

}  // namespace sojourn
