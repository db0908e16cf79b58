#pragma once

#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "solvers/results/experiment.h"

namespace sojourn::test {

struct KnownExample {
  std::string file;  ///< In resources/examples.
  std::string method = "numerical";
  /// The true value of a mean or a point of a CDF, if it is known. It uses none of the product.
  std::optional<double> (*truth)(const Experiment&, const Result&) = nullptr;
  double ownError = 1e-9;  ///< Of `truth`, relative to it.
};

std::ostream& operator<<(std::ostream& stream, const KnownExample& example);

/// One for each example, as docs/examples.md lists them.
std::vector<KnownExample> knownExamples();

/// The hours a year that the example of rejuvenation is down, with restarts at this interval.
double rejuvenatedDowntime(double interval);

}  // namespace sojourn::test
