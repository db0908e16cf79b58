#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace sojourn::markov {

/// A number, not negative, with the digits of a double and an exponent that never runs out. The
/// ends of a long queue differ in probability by far more than a double can span.
class WideNumber {
 public:
  WideNumber() = default;
  explicit WideNumber(double value) : WideNumber(value, 0) { *this = {digits_, steps_}; }

  explicit operator double() const {
    return std::ldexp(digits_, static_cast<int>(std::clamp<std::int64_t>(steps_, -4, 4)) * 512);
  }

  friend WideNumber operator*(WideNumber left, WideNumber right) {
    return {left.digits_ * right.digits_, left.steps_ + right.steps_};
  }

  friend WideNumber operator/(WideNumber left, WideNumber right) {
    return {left.digits_ / right.digits_, left.steps_ - right.steps_};
  }

  friend WideNumber operator+(WideNumber left, WideNumber right) {
    if (left.steps_ == right.steps_) {
      return {left.digits_ + right.digits_, left.steps_};
    }
    if (left.steps_ < right.steps_) {
      std::swap(left, right);
    }
    if (left.steps_ - right.steps_ > 1) {
      return left;
    }
    return {left.digits_ + right.digits_ * 0x1p-512, left.steps_};
  }

  WideNumber& operator+=(WideNumber other) { return *this = *this + other; }

 private:
  static constexpr std::int64_t stepsOfZero = INT64_MIN / 4;

  WideNumber(double digits, std::int64_t steps) : digits_(digits), steps_(steps) {
    if (digits >= 0x1p256) {
      digits_ *= 0x1p-512;
      ++steps_;
    } else if (digits < 0x1p-256) {
      digits_ *= 0x1p512;
      steps_ = digits == 0 ? stepsOfZero : steps - 1;
    }
  }

  double digits_ = 0;  // Between 2^-256 and 2^256, and scaled by 2^512 for each step.
  std::int64_t steps_ = stepsOfZero;
};

}  // namespace sojourn::markov
