#include <algorithm>
#include <charconv>

#include <fmt/format.h>

#include "core/language/ascii.h"
#include "core/language/checker.h"

namespace sojourn {
namespace {

// Reads a number from the start of `text`, and leaves the rest there.
template <typename Number, typename Style>
std::errc readNumber(std::string_view& text, Number& value, Style style) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, style);
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return error;
}

template <typename Real>
std::errc readReal(std::string_view digits, bool hexadecimal, Node& literal) {
  Real value = 0;
  const std::errc error =
      readNumber(digits, value, hexadecimal ? std::chars_format::hex : std::chars_format::general);
  literal.value = Slot::ofReal(value);
  return digits.empty() ? error : std::errc::invalid_argument;
}

std::errc readRealLiteral(std::string_view digits, bool hexadecimal, Node& literal) {
  const bool single = digits.ends_with('f');
  digits.remove_suffix(single || digits.ends_with('l') ? 1 : 0);
  literal.type = single ? Scalar::Float : Scalar::Double;
  return single ? readReal<float>(digits, hexadecimal, literal)
                : readReal<double>(digits, hexadecimal, literal);
}

// The type is the first that the suffix allows and that holds the value.
std::errc readIntegerLiteral(std::string_view digits, int base, Node& literal) {
  std::uint64_t value = 0;
  if (const std::errc error = readNumber(digits, value, base); error != std::errc()) {
    return error;
  }
  const bool isUnsigned = digits.starts_with('u') || digits.ends_with('u');
  digits = isUnsigned ? digits.substr(digits.starts_with('u') ? 1 : 0, digits.size() - 1) : digits;
  if (!digits.empty() && digits != "l" && digits != "ll") {
    return std::errc::invalid_argument;
  }
  const bool mayBeUnsigned = isUnsigned || base != 10;
  literal.value = {static_cast<std::int64_t>(value)};
  if (digits.empty() && !isUnsigned && value <= INT32_MAX) {
    literal.type = Scalar::Int;
  } else if (digits.empty() && mayBeUnsigned && value <= UINT32_MAX) {
    literal.type = Scalar::UnsignedInt;
  } else if (!isUnsigned && value <= INT64_MAX) {
    literal.type = Scalar::Long;
  } else if (mayBeUnsigned) {
    literal.type = Scalar::UnsignedLong;
  } else {
    return std::errc::result_out_of_range;
  }
  return {};
}

std::optional<int> escapedCharacter(std::string_view escape) {
  constexpr std::string_view letters = "ntrabfv\\'\"?";
  constexpr std::string_view meanings = "\n\t\r\a\b\f\v\\'\"?";
  if (escape.size() == 1 && letters.find(escape) != std::string_view::npos) {
    return meanings[letters.find(escape)];
  }
  const bool hexadecimal = escape.starts_with('x');
  escape.remove_prefix(hexadecimal ? 1 : 0);
  std::uint8_t code = 0;
  if (readNumber(escape, code, hexadecimal ? 16 : 8) != std::errc() || !escape.empty()) {
    return {};
  }
  return static_cast<std::int8_t>(code);
}

}  // namespace

Checker::Operand Checker::numberLiteral(const Expression& syntax) {
  std::string text = syntax.text;
  std::ranges::transform(text, text.begin(), ascii::toLower);
  const bool hexadecimal = text.starts_with("0x");
  const bool binary = text.starts_with("0b");
  const std::string_view digits = std::string_view(text).substr(hexadecimal || binary ? 2 : 0);
  const bool real = digits.find_first_of(hexadecimal ? ".p" : ".e") != std::string_view::npos;
  const bool octal = !real && text.size() > 1 && text[0] == '0' && !hexadecimal && !binary;
  int base = octal ? 8 : 10;
  if (hexadecimal || binary) {
    base = hexadecimal ? 16 : 2;
  }
  Node literal;
  const std::errc error = real && !binary ? readRealLiteral(digits, hexadecimal, literal)
                                          : readIntegerLiteral(digits, base, literal);
  if (syntax.text.find("..") != std::string::npos) {
    fail(fmt::format("'{}' is not a number. Where a range may stand, it is written "
                     "{{ from = 0, to = 10, step = 1 }} in a file, and 0 to 10 in the window",
                     quote(syntax.range)),
         syntax.range);
  }
  if (error != std::errc()) {
    fail(fmt::format(
             fmt::runtime(error == std::errc::result_out_of_range ? "the number {} is out of range"
                                                                  : "'{}' is not a number"),
             quote(syntax.range)),
         syntax.range);
  }
  if (octal && literal.value.integer > 7) {
    warn(fmt::format("{} begins with 0, so it is octal and means {}", syntax.text,
                     literal.value.integer),
         syntax.range);
  }
  const Scalar type = literal.type;
  return computed(std::move(literal), type);
}

Checker::Operand Checker::characterLiteral(const Expression& syntax) const {
  const std::string_view inner = std::string_view(syntax.text).substr(1, syntax.text.size() - 2);
  std::optional<int> code;
  if (inner.starts_with('\\')) {
    code = escapedCharacter(inner.substr(1));
  } else if (inner.size() == 1) {
    code = static_cast<std::int8_t>(inner[0]);
  }
  if (!code) {
    fail("single quotes must hold exactly one ASCII character", syntax.range);
  }
  return computed(integerNode(*code, Scalar::Char), Scalar::Char);
}

}  // namespace sojourn
