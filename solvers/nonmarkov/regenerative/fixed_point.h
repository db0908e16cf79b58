#pragma once

#include <functional>

#include "solvers/nonmarkov/run.h"

namespace sojourn::nonmarkov {

inline constexpr const char* madeNoHeadway = "the iteration made no headway";

struct FixedPointTask {
  std::size_t size = 0;
  double tolerance = 0;   ///< The relative error to aim for in each weight,
  double floor = 0;       ///< with this added to the weight.
  bool skewed = false;    ///< Start far from equal weights.
  unsigned patience = 0;  ///< Give up after so many steps that do not halve the error,
  double lastWork = 0;    ///< or when the run's work has come to this.
};

/// Sets `after` to weights one step on. `hasJumped` says that it did not give the last weights.
using StochasticMap = std::function<void(const std::vector<double>& weights, bool hasJumped,
                                         std::vector<double>& after)>;

/// The power method, with reduced-rank extrapolation. Its last call is with the stationary
/// distribution, whose quality is returned. That is only an estimate: a slow iteration can hide its
/// error, so compare the results from both starts.
markov::Quality findFixedPoint(const FixedPointTask& task, const StochasticMap& apply, Run& run);

}  // namespace sojourn::nonmarkov
