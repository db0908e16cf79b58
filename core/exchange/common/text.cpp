#include "core/exchange/common/text.h"

#include <fmt/format.h>

#include "core/language/parse_number.h"

namespace sojourn {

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
  return lowerCase(path.extension().string()) == extension;
}

}  // namespace sojourn
