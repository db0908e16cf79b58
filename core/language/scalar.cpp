#include "core/language/scalar.h"

#include <array>

#include <fmt/format.h>

namespace sojourn {

std::string_view nameOf(Scalar type) {
  static constexpr auto names = std::to_array<std::string_view>(
      {"void", "bool", "char", "unsigned char", "short", "unsigned short", "plain place", "int",
       "unsigned int", "long", "unsigned long", "float", "double"});
  return names[static_cast<std::size_t>(type)];
}

std::string formatScalar(Slot value, Scalar type) {
  switch (type) {
    case Scalar::Bool:
      return value.integer != 0 ? "true" : "false";
    case Scalar::UnsignedLong:
      return std::to_string(static_cast<std::uint64_t>(value.integer));
    case Scalar::Float:
      return fmt::format("{}", static_cast<float>(value.real()));
    case Scalar::Double:
      return fmt::format("{}", value.real());
    default:
      return std::to_string(value.integer);
  }
}

}  // namespace sojourn
