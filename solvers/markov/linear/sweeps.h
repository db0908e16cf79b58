#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "solvers/statespace/sparse_matrix.h"

namespace sojourn::markov {

/// Iterates are held above this, clear of zero and of slow denormal arithmetic.
inline constexpr double leastWeight = 1e-280;
/// Below this, being held up may have spoilt a weight.
inline constexpr double negligibleWeight = 1e-250;

/// One Gauss-Seidel sweep that moves each weight `relaxation` of the way to its balance. Each state
/// pushes its flow to its targets, so the matrix needs no transposed copy. `inflows` carries over
/// from the sweep before; a sweep with relaxation 0 sets it up.
template <typename View>
void sweep(const View rates, const std::vector<double>& holdingTimes, double relaxation,
           std::vector<double>& weights, std::vector<double>& inflows) {
  double* const inflow = inflows.data();
  const std::size_t size = weights.size();
  for (std::size_t state = 0; state < size; ++state) {
    const double balanced = inflow[state] * holdingTimes[state];
    const double weight =
        std::max(relaxation * balanced + (1 - relaxation) * weights[state], leastWeight);
    weights[state] = weight;
    inflow[state] = 0;
    const std::size_t end = rates.starts[state + 1];
    for (std::size_t entry = rates.starts[state]; entry < end; ++entry) {
      inflow[rates.columns[entry]] += weight * rates.value(entry);
    }
  }
}

/// Scales the weights to add up to 1.
inline void normalize(std::vector<double>& weights) {
  const auto scale = static_cast<double>(1 / std::accumulate(weights.begin(), weights.end(), 0.0L));
  for (double& weight : weights) {
    weight = std::max(weight * scale, leastWeight);
  }
}

/// An iteration whose fixed point is the stationary distribution, up to a factor.
class Stepper {
 public:
  virtual ~Stepper() = default;

  /// Called before the first step, and whenever something else has changed the weights.
  /// `change` is the relative size of the latest step.
  virtual void restart(std::vector<double>& weights, double change) = 0;

  /// Takes `iterations` iterations.
  virtual void step(std::vector<double>& weights, unsigned iterations) = 0;
};

}  // namespace sojourn::markov
