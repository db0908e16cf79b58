#pragma once

#include <charconv>
#include <cmath>
#include <optional>
#include <string_view>

namespace sojourn {

/// The finite decimal number that all of the text is, if the type can hold it. No locale bears on
/// it.
template <typename Number>
std::optional<Number> parseNumber(std::string_view text) {
  Number value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  const bool whole = error == std::errc() && end == text.data() + text.size();
  return whole && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

}  // namespace sojourn
