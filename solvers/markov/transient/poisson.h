#pragma once

#include <cstdint>
#include <vector>

namespace sojourn::markov::transient {

/// The Poisson probabilities down to 1e-300, each with a small relative error, for any mean from 0
/// up. They are found outwards from the mode and then normalised, as by Fox and Glynn (1988), but
/// truncated at a fixed weight and not by the Fox-Glynn bounds. They take about 75 √mean entries.
class PoissonWeights {
 public:
  explicit PoissonWeights(double mean);

  /// Bounds on first() and last() that cost nothing.
  static std::uint64_t earliest(double mean);
  static std::uint64_t latest(double mean);

  std::uint64_t first() const { return first_; }
  std::uint64_t last() const { return first_ + weights_.size() - 1; }

  double at(std::uint64_t count) const {
    return count < first_ || count > last() ? 0 : weights_[count - first_];
  }

  /// P(N ≤ count) and P(N > count). Each keeps its digits where it is tiny.
  double upTo(std::uint64_t count) const;
  double above(std::uint64_t count) const;

 private:
  /// The smaller of the two tails, which meet at the mode.
  double tail(std::uint64_t count) const;

  std::uint64_t mode_;
  std::uint64_t first_;
  std::vector<double> weights_;
  std::vector<double> tails_;
};

}  // namespace sojourn::markov::transient
