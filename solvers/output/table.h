#pragma once

#include <string>
#include <vector>

#include "solvers/results/experiment.h"

namespace sojourn {

/// A result in only the digits that its error supports: down to the second digit of the error.
struct RoundedResult {
  std::string value;  ///< "0.0926", "inf" or "unknown".
  std::string low;    ///< Rounded outwards, so that the interval never looks narrower than it is.
  std::string high;
};

RoundedResult roundToError(const Result& result, int mostDigits = 12);

/// "simulation: 1,000 replications, 52,311 events, 0.12 s".
std::string describeWork(const Experiment& experiment);

/// Aligned columns for a terminal, with notes and with unconverged results marked.
std::string formatTable(const std::vector<Experiment>& experiments);

}  // namespace sojourn
