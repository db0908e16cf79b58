#include "core/exchange/common/text.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/language/ascii.h"
#include "core/language/parse_number.h"

namespace sojourn {

std::string trimmed(std::string_view text) {
  constexpr std::string_view space = " \t\r\n";
  text.remove_prefix(std::min(text.find_first_not_of(space), text.size()));
  return std::string(text.substr(0, text.find_last_not_of(space) + 1));
}

std::string inSmallLetters(std::string_view text) {
  std::string small(text);
  std::ranges::transform(small, small.begin(), ascii::toLower);
  return small;
}

std::optional<double> numberIn(std::string_view text) {
  const std::string digits = trimmed(text);
  const bool hasPlus = digits.starts_with('+') && !digits.starts_with("+-");
  return parseNumber<double>(std::string_view(digits).substr(hasPlus ? 1 : 0));
}

std::string realLiteral(double value) {
  const std::string digits = fmt::format("{}", value);
  return digits + (digits.find_first_of(".e") == std::string::npos ? ".0" : "");
}

bool hasExtension(const std::filesystem::path& path, std::string_view extension) {
  return inSmallLetters(path.extension().string()) == extension;
}

}  // namespace sojourn
