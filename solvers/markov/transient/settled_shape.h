#pragma once

#include "solvers/markov/transient/occupancy.h"
#include "solvers/markov/transient/step_weights.h"
#include "solvers/markov/transient/uniformized_walk.h"

namespace sojourn::markov::transient {

/// Steady-state detection with a proof. If a step multiplied the probability of every state that
/// has a way out by one factor, to within a relative `drift`, then so will every later step,
/// because the matrix has no negative entry. The error after k more steps is thus at most k times
/// the drift, and a slow leak cannot pass for rest. A factor below 1 covers chains that drain into
/// absorbing states.
struct SettledShape {
  /// Judges the walk's last step. What moved by more than `band`, relatively, counts as stray.
  SettledShape(const RateOperator& matrix, const UniformizedWalk& walk, const Classes& classes,
               double rate, double band);

  /// Adds to `mass` what the steps with these sums contribute, the last one's start being the
  /// first.
  void extend(std::vector<double>& mass, const StepWeights::Sums& sums) const;

  double leak = 0;   ///< The share that is absorbed at each step.
  double drift = 0;  ///< The relative error of each step.
  double stray = 0;  ///< Its absolute error.
  std::vector<double> moving;
  std::vector<double> absorbed;
  std::vector<double> inflow;
};

}  // namespace sojourn::markov::transient
