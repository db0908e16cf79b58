#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <string_view>

namespace sojourn {

/// The C types that fit in one slot. Those below `Int` are promoted to it in arithmetic.
enum class Scalar : std::uint8_t {
  Void,
  Bool,
  Char,
  UnsignedChar,
  Short,
  UnsignedShort,
  Count,  ///< A plain place: an `int` that cannot be negative.
  Int,
  UnsignedInt,
  Long,
  UnsignedLong,
  Float,
  Double,
};

/// One value of any scalar type: an integer widened to 64 bits, or the bits of a double. A `float`
/// is held as the double of the same value.
struct Slot {
  std::int64_t integer;

  static Slot ofReal(double value) { return {std::bit_cast<std::int64_t>(value)}; }
  double real() const { return std::bit_cast<double>(integer); }
  bool operator==(const Slot&) const = default;
};

constexpr bool isReal(Scalar type) { return type >= Scalar::Float; }
constexpr bool isUnsigned(Scalar type) {
  return type == Scalar::UnsignedInt || type == Scalar::UnsignedLong;
}

inline double asDouble(Slot value, Scalar type) {
  if (type == Scalar::UnsignedLong) {
    return static_cast<double>(static_cast<std::uint64_t>(value.integer));
  }
  return isReal(type) ? value.real() : static_cast<double>(value.integer);
}

struct IntegerRange {
  std::int64_t lowest;
  std::int64_t highest;
  constexpr bool holds(std::int64_t value) const { return value >= lowest && value <= highest; }
};

/// The values that a slot of this type may hold. The 64-bit and real types use every bit pattern.
constexpr IntegerRange rangeOf(Scalar type) {
  switch (type) {
    case Scalar::Bool:
      return {0, 1};
    case Scalar::Char:
      return {INT8_MIN, INT8_MAX};
    case Scalar::UnsignedChar:
      return {0, UINT8_MAX};
    case Scalar::Short:
      return {INT16_MIN, INT16_MAX};
    case Scalar::UnsignedShort:
      return {0, UINT16_MAX};
    case Scalar::Count:
      return {0, INT32_MAX};
    case Scalar::Int:
      return {INT32_MIN, INT32_MAX};
    case Scalar::UnsignedInt:
      return {0, UINT32_MAX};
    default:
      return {INT64_MIN, INT64_MAX};
  }
}

std::string_view nameOf(Scalar type);
std::string formatScalar(Slot value, Scalar type);

}  // namespace sojourn
