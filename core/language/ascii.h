#pragma once

#include <algorithm>
#include <string>
#include <string_view>

// <cctype> follows the locale: in a Turkish one, 'i' is not the small letter of 'I'. These do not.
namespace sojourn::ascii {

constexpr char toLower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; }
constexpr char toUpper(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 32) : c; }
constexpr bool isLetter(char c) { return toLower(c) != toUpper(c); }
constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool isLetterOrDigit(char c) { return isLetter(c) || isDigit(c); }

}  // namespace sojourn::ascii

namespace sojourn {

/// Whether a byte of UTF-8 is not the first of its character.
constexpr bool continuesCharacter(char c) { return (static_cast<unsigned char>(c) & 0xC0) == 0x80; }

inline std::string lowerCase(std::string_view text) {
  std::string small(text);
  std::ranges::transform(small, small.begin(), ascii::toLower);
  return small;
}

/// Without the characters of `space` around it.
inline std::string trimmed(std::string_view text, std::string_view space = " \t\r\n") {
  text.remove_prefix(std::min(text.find_first_not_of(space), text.size()));
  return std::string(text.substr(0, text.find_last_not_of(space) + 1));
}

}  // namespace sojourn
