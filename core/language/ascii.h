#pragma once

// <cctype> follows the locale: in a Turkish one, 'i' is not the small letter of 'I'. These do not.
namespace sojourn::ascii {

constexpr char toLower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; }
constexpr char toUpper(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 32) : c; }
constexpr bool isLetter(char c) { return toLower(c) != toUpper(c); }
constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool isLetterOrDigit(char c) { return isLetter(c) || isDigit(c); }

}  // namespace sojourn::ascii
