#pragma once

#include <cmath>
#include <cstdint>

namespace sojourn {

class Archive;

/// The count, mean and central moments of a sample, in constant memory.
struct Moments {
  std::uint64_t count = 0;
  double mean = 0;
  double squares = 0;  ///< The sums of the deviations from the mean to the 2nd, 3rd and 4th power.
  double cubes = 0;
  double fourths = 0;

  /// By the formulas of Pébay (2008), which lose no digits however large the mean is.
  void merge(const Moments& other);
  void add(double value) { merge({1, value}); }

  void transfer(Archive& archive);

  /// Of `count` observations of which `hits` are 1 and the others 0.
  static Moments ofIndicator(std::uint64_t count, std::uint64_t hits);

  /// Whether the observations differ by no more than rounding.
  bool allEqual() const {
    return std::sqrt(squares / static_cast<double>(count)) <= 1e-13 * std::abs(mean);
  }
};

}  // namespace sojourn
