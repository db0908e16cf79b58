#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <vector>

namespace sojourn {

/// The rates of the exponential actions, for picking one in proportion to its rate in logarithmic
/// time: a tree of partial sums, for the direct method of Gillespie (1977). Sums are always added
/// afresh, so they never drift and depend on the rates alone.
class RateTree {
 public:
  explicit RateTree(std::size_t count = 0);

  double rate(std::size_t index) const { return values_[index]; }

  void set(std::size_t index, double rate) {
    values_[index] = rate;
    if (depth_ > 0 && (changed_.empty() || changed_.back() != index / fanOut)) {
      noteChange(index / fanOut);
    }
  }

  /// Whether `set` is a single store.
  bool isFlat() const { return depth_ == 0; }

  /// Must be called after the last `set` and before `pick`.
  double total() {
    if (!changed_.empty()) {
      addUpChanges();
    }
    const double* top = &values_[starts_[depth_]];
    return addUp(top, topCount_, running_.data());
  }

  /// `uniform` lies in [0, 1), and the total is above 0. Never gives an action whose rate is 0.
  /// In a deep tree it first calls `expect` with the first of the `fanOut` actions still in
  /// question.
  template <typename Expect>
  std::size_t pick(double uniform, const Expect& expect) const {
    double point = below(uniform * running_[topCount_], running_[topCount_]);
    std::size_t index = locate(running_.data(), topCount_, point);
    for (std::size_t level = depth_; level > 0; --level) {
      if (level == 1) {
        expect(index * fanOut);
      }
      index = pickChild(level, index, point);
    }
    return index;
  }
  std::size_t pick(double uniform) const {
    return pick(uniform, [](std::size_t) {});
  }

  static constexpr std::size_t fanOut = 8;

 private:
  static constexpr std::size_t widestTop = 32;

  // Rounding must not carry a point past the end of its range.
  static double below(double point, double limit) {
    return std::min(point, std::bit_cast<double>(std::bit_cast<std::uint64_t>(limit) - 1));
  }

  // Sets running[i] to the sum of the first i values, given running[0] = 0. Blocks of four
  // make the chains of additions and comparisons short.
  static double addUp(const double* values, std::size_t count, double* running) {
    double before = 0;
    for (const double* end = values + count; values < end; values += 4, running += 4) {
      const double two = values[0] + values[1];
      const double three = two + values[2];
      running[1] = before + values[0];
      running[2] = before + two;
      running[3] = before + three;
      before += three + values[3];
      running[4] = before;
    }
    return before;
  }

  // The value in whose range the point lies. The point is then measured from that range's start.
  static std::size_t locate(const double* running, std::size_t count, double& point) {
    std::size_t index = 0;
    for (std::size_t block = 4; block < count; block += 4) {
      index += 4 * static_cast<std::size_t>(running[block] <= point);
    }
    const double* block = running + index;
    index += static_cast<std::size_t>(block[1] <= point) +
             static_cast<std::size_t>(block[2] <= point) +
             static_cast<std::size_t>(block[3] <= point);
    point -= running[index];
    return index;
  }

  void noteChange(std::size_t group);
  void addUpChanges();
  std::size_t pickChild(std::size_t level, std::size_t index, double& point) const;

  std::vector<double> values_;        // Level after level, the rates first.
  std::vector<std::size_t> changed_;  // The groups of rates whose sums are out of date.
  std::array<std::size_t, 12> starts_{};
  std::size_t depth_ = 0;
  std::size_t topCount_ = 0;
  std::array<double, widestTop + 1> running_{};
};

}  // namespace sojourn
