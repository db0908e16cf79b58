#pragma once

#include <compare>
#include <cstdint>

#include "core/language/code.h"

namespace sojourn::slips {

/// Integers that something may be: an interval, in which those from 0 to 63 are also told apart,
/// as the states of an enum need. Every operation gives at least the values that can arise.
class ValueSet {
 public:
  /// Any value, which is all that is known of a real.
  ValueSet() = default;
  ValueSet(std::int64_t low, std::int64_t high, std::uint64_t small = UINT64_MAX);
  explicit ValueSet(std::int64_t value) : ValueSet(value, value) {}

  static ValueSet none() { return {1, 0}; }
  static ValueSet ofType(Scalar type) { return {rangeOf(type).lowest, rangeOf(type).highest}; }

  std::int64_t low() const { return low_; }
  std::int64_t high() const { return high_; }
  bool empty() const { return low_ > high_; }
  bool isSingle() const { return low_ == high_; }
  bool holds(std::int64_t value) const { return !(*this & ValueSet(value)).empty(); }

  ValueSet operator|(const ValueSet& other) const;
  ValueSet operator&(const ValueSet& other) const;

  /// Those for which `this op other` can hold. `op` is a comparison.
  ValueSet where(Op op, const ValueSet& other) const;

  auto operator<=>(const ValueSet&) const = default;  // NOLINT(*-use-nullptr): misread

 private:
  std::int64_t low_ = INT64_MIN;
  std::int64_t high_ = INT64_MAX;
  std::uint64_t small_ = UINT64_MAX;  // Bit v is set if v is among them.
};

/// Whether values of the type compare as their slots do. Nothing is known of the others.
constexpr bool isFollowed(Scalar type) { return type < Scalar::UnsignedLong; }

/// What a node from Add to Maximum may give.
ValueSet calculate(const Node& node, const ValueSet& left, const ValueSet& right);

}  // namespace sojourn::slips
