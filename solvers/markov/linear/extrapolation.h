#pragma once

#include <cstddef>
#include <vector>

namespace sojourn::markov {

/// Steps that change weights by more are too far from linear to extrapolate.
inline constexpr double largestLinearChange = 0.5;

/// Reduced-rank extrapolation (RRE): from a few steps of an iteration, it jumps to the combination
/// of their iterates that would move least. It works on relative changes, so weights stay positive
/// and the smallest count as much as the largest.
class Extrapolation {
 public:
  explicit Extrapolation(std::size_t depth) : changes_(depth - 1) {}

  /// Notes the weights that the next step starts from, and forgets earlier steps.
  void restart(const std::vector<double>& weights);

  /// Notes a step. Returns how far the relative changes of any two weights differ.
  double record(const std::vector<double>& weights);

  bool isFull() const { return recorded_ > changes_.size(); }

  /// Needs isFull(). Returns the number of steps that the jump is worth to the slowest errors.
  double jump(std::vector<double>& weights) const;

 private:
  std::vector<double> bestCombination() const;

  std::vector<double> before_;  // To save memory, the last step's changes take its place.
  std::vector<std::vector<float>> changes_;
  std::size_t recorded_ = 0;
};

}  // namespace sojourn::markov
