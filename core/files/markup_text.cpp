#include "core/files/markup_text.h"

#include <algorithm>
#include <array>
#include <bit>

namespace sojourn {
namespace {

// The production Char of XML 1.0.
bool isXmlCharacter(char32_t code) {
  return code == '\t' || code == '\n' || code == '\r' || (code >= 0x20 && code <= 0xD7FF) ||
         (code >= 0xE000 && code <= 0xFFFD) || (code >= 0x10000 && code <= 0x10FFFF);
}

struct LeadingCharacter {
  std::size_t bytes = 1;
  bool fits = false;
};

LeadingCharacter leadingCharacterOf(std::string_view text) {
  constexpr std::array<char32_t, 5> leastOfLength{0, 0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<unsigned char>(text[0]);
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length < 2 || length > std::min<std::size_t>(4, text.size())) {
    return {1, length == 0 && isXmlCharacter(lead)};
  }
  char32_t code = lead & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if ((byte & 0xC0) != 0x80) {
      return {};
    }
    code = code << 6 | (byte & 0x3F);
  }
  return {length, code >= leastOfLength.at(length) && isXmlCharacter(code)};
}

}  // namespace

std::string fitForMarkup(std::string_view text) {
  std::string fit;
  fit.reserve(text.size());
  while (!text.empty()) {
    const LeadingCharacter next = leadingCharacterOf(text);
    fit += next.fits ? text.substr(0, next.bytes) : " ";
    text.remove_prefix(next.bytes);
  }
  return fit;
}

}  // namespace sojourn
