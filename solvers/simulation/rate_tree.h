#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <vector>

namespace sojourn {

/// The rates of the exponential actions, for picking one in proportion to its rate in logarithmic
/// time. Sums are always added afresh, so they never drift and depend on the rates alone.
class RateTree {
 public:
  explicit RateTree(std::size_t count = 0);

  double rate(std::size_t index) const { return values_[index]; }

  void set(std::size_t index, double rate) {
    values_[index] = rate;
    for (std::size_t level = 0; level < depth_; ++level) {
      index /= fanOut;
      const double* children = &values_[starts_[level] + index * fanOut];
      double sum = 0;
      for (std::size_t i = 0; i < fanOut; ++i) {
        sum += children[i];
      }
      values_[starts_[level + 1] + index] = sum;
    }
  }

  /// Must be called after the last `set` and before `pick`.
  double total() {
    const double* top = &values_[starts_[depth_]];
    double sum = 0;
    for (std::size_t i = 0; i < topCount_; ++i) {
      sum += top[i];
      running_[i + 1] = sum;
    }
    return sum;
  }

  /// `uniform` lies in [0, 1), and the total is above 0. Never gives an action whose rate is 0.
  std::size_t pick(double uniform) const {
    double point = below(uniform * running_[topCount_], running_[topCount_]);
    std::size_t index = 0;
    for (std::size_t i = 1; i < topCount_; ++i) {
      index += running_[i] <= point ? 1 : 0;
    }
    point -= running_[index];
    for (std::size_t level = depth_; level > 0; --level) {
      index = pickChild(level, index, point);
    }
    return index;
  }

 private:
  static constexpr std::size_t fanOut = 8;
  static constexpr std::size_t widestTop = 24;

  // Rounding must not carry a point past the end of its range.
  static double below(double point, double limit) {
    return std::min(point, std::bit_cast<double>(std::bit_cast<std::uint64_t>(limit) - 1));
  }
  std::size_t pickChild(std::size_t level, std::size_t index, double& point) const;

  std::vector<double> values_;  // Level after level, the rates first.
  std::array<std::size_t, 12> starts_{};
  std::size_t depth_ = 0;
  std::size_t topCount_ = 0;
  std::array<double, widestTop + 1> running_{};
};

}  // namespace sojourn
