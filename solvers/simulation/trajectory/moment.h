#pragma once

#include <cmath>

namespace sojourn {

class Archive;

/// A point in simulated time, kept to twice a double's digits in double-double arithmetic, so that
/// a repair of a millisecond still counts after a billion years.
struct Moment {
  double high = 0;
  double low = 0;
  /// How far rounding of the fixed delays that led here may have moved it. Three delays of 0.1 end
  /// at the same moment as one of 0.3, though the doubles differ.
  double slack = 0;

  /// A time that the user wrote.
  static Moment at(double time) { return {time, 0, std::isinf(time) ? 0 : time * roundingOfDelay}; }

  /// After a delay drawn from a density, which coincides with nothing earlier.
  Moment afterRandom(double delay) const {
    const double sum = high + delay;
    const double added = sum - high;
    return {sum, low + ((high - (sum - added)) + (delay - added))};
  }

  /// After a delay that other delays may add up to.
  Moment afterFixed(double delay) const {
    Moment later = afterRandom(delay);
    later.slack = slack + delay * roundingOfDelay;
    return later;
  }

  double value() const { return high + low; }
  double operator-(const Moment& earlier) const {
    return (high - earlier.high) + (low - earlier.low);
  }
  bool notAfter(const Moment& other) const { return *this - other <= slack + other.slack; }

  static constexpr double roundingOfDelay = 0x1p-51;
};

void transfer(Archive& archive, Moment& moment);

}  // namespace sojourn
