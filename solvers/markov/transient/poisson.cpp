#include "solvers/markov/transient/poisson.h"

#include <algorithm>
#include <numeric>

#include "solvers/markov/estimate.h"

namespace sojourn::markov::transient {

// Working outwards from 1 at the mode and normalising last avoids exp(-mean), which underflows.
PoissonWeights::PoissonWeights(double mean)
    : mode_(static_cast<std::uint64_t>(mean)), first_(mode_), weights_{1} {
  while (first_ > 0 && weights_.back() > flushedBelow) {
    weights_.push_back(weights_.back() * (static_cast<double>(first_--) / mean));
  }
  std::ranges::reverse(weights_);
  while (weights_.back() > flushedBelow) {
    weights_.push_back(weights_.back() * (mean / static_cast<double>(last() + 1)));
  }
  const auto total = static_cast<double>(std::accumulate(weights_.begin(), weights_.end(), 0.0L));
  for (double& weight : weights_) {
    weight /= total;
  }
  tails_.resize(weights_.size());
  const std::size_t middle = mode_ - first_;
  std::partial_sum(weights_.data(), weights_.data() + middle, tails_.data());
  for (std::size_t index = weights_.size() - 1; index > middle; --index) {
    tails_[index - 1] = tails_[index] + weights_[index];
  }
}

// Both follow from Chernoff's bound, with exp(-39² / 2) well below 1e-300.
std::uint64_t PoissonWeights::earliest(double mean) {
  return static_cast<std::uint64_t>(std::max(0.0, mean - 39 * std::sqrt(mean)));
}

std::uint64_t PoissonWeights::latest(double mean) {
  return static_cast<std::uint64_t>(mean + 39 * std::sqrt(mean) + 260);
}

double PoissonWeights::tail(std::uint64_t count) const {
  return count < first_ || count > last() ? 0 : tails_[count - first_];
}

double PoissonWeights::upTo(std::uint64_t count) const {
  return count < mode_ ? tail(count) : 1 - tail(count);
}

double PoissonWeights::above(std::uint64_t count) const {
  return count < mode_ ? 1 - tail(count) : tail(count);
}

}  // namespace sojourn::markov::transient
