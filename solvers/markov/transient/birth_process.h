#pragma once

#include <vector>

#include "solvers/markov/transient/step_weights.h"

namespace sojourn::markov::transient {

/// Counts the steps of adaptive uniformisation (van Moorsel and Sanders 1994), each of which has a
/// rate of its own. This birth process is itself uniformised, at the fastest rate, so that its
/// weights need no subtraction.
class BirthProcess {
 public:
  BirthProcess(double fastest, std::uint64_t lastTick);

  /// Moves on to the next step, the first at first, and gives the rate at which it ends.
  void advance(double rate);

  /// As StepWeights::at and ::beyond for the present step, given those of the fastest rate.
  double weight(StepWeights& ticks) const;
  double beyond(StepWeights& ticks) const;

  double work() const { return static_cast<double>(present_.size()); }

 private:
  double fastest_;
  double leaving_ = 0;
  std::vector<double> present_;  // The probability of being at the present step after each tick.
};

}  // namespace sojourn::markov::transient
