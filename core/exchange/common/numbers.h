#pragma once

#include <string>

#include "core/exchange/common/trimmed.h"
#include "core/language/parse_number.h"

namespace sojourn {

/// A finite number as other tools write one, perhaps with a plus sign and space around it.
inline std::optional<double> numberIn(std::string_view text) {
  const std::string digits = trimmed(text);
  const bool hasPlus = digits.starts_with('+') && !digits.starts_with("+-");
  return parseNumber<double>(std::string_view(digits).substr(hasPlus ? 1 : 0));
}

}  // namespace sojourn
