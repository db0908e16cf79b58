#pragma once

#include "core/random/distribution.h"

namespace sojourn {

/// The share of a task that is done after working on it for a time. It is given as a *level*,
/// log(-log(1 - share)), because shares within 1e-1000 of 0 or of 1 must still be told apart.
class EffortFunction {
 public:
  /// The user's own: the CDF of a distribution.
  static EffortFunction cdfOf(const Distribution& distribution) {
    return {distribution, Form::Cdf};
  }
  /// t / (upper end) if the delay is bounded, its CDF where that rises from 0 on, and otherwise
  /// t / (t + mean), with the median for a mean that is infinite.
  static EffortFunction defaultFor(const Distribution& delay);

  static double shareAt(double level);

  double levelAfter(double time) const;
  /// The least time that reaches a level.
  double timeFor(double level) const;

 private:
  enum class Form { Cdf, Linear, Hyperbolic };

  EffortFunction(const Distribution& distribution, Form form, double scale = 0)
      : distribution_(&distribution), form_(form), scale_(scale) {}

  const Distribution* distribution_;  // Must outlive this.
  Form form_;
  double scale_;
};

}  // namespace sojourn
