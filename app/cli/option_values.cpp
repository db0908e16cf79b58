#include "app/cli/option_values.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>

#include <fmt/format.h>

#include "core/language/diagnostic.h"

namespace sojourn::cli {
namespace {

template <typename Number>
std::optional<Number> wholeTextAs(const std::string& text) {
  Number value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) {
    return std::nullopt;
  }
  return value;
}

}  // namespace

std::uint64_t parseCount(const std::string& text, std::uint64_t least, std::uint64_t most) {
  std::optional<std::uint64_t> count = wholeTextAs<std::uint64_t>(text);
  // "1.000" may be meant as a thousand, so only an exponent makes a real number a count.
  if (const auto real = wholeTextAs<double>(text);
      real && text.find_first_of("eE") != std::string::npos && *real >= 0 && *real < 0x1p64 &&
      *real == std::floor(*real)) {
    count = static_cast<std::uint64_t>(*real);
  }
  if (!count || *count < least || *count > most) {
    throw UsageError(fmt::format("expected a whole number from {} to {}", least, most));
  }
  return *count;
}

double parseFraction(const std::string& text, double example) {
  const double value = wholeTextAs<double>(text).value_or(0);
  if (value > 0 && value < 1) {
    return value;
  }
  throw UsageError(fmt::format("expected a number between 0 and 1, such as {}", example));
}

double parseTime(const std::string& text) {
  const double value = wholeTextAs<double>(text).value_or(-1);
  if (value < 0 || !std::isfinite(value)) {
    throw UsageError("expected a time of 0 or more, such as 2.5");
  }
  return value;
}

void requireKnown(std::string_view noun, const std::string& name,
                  const std::vector<std::string>& known) {
  if (std::ranges::count(known, name) != 0) {
    return;
  }
  std::string hint = didYouMean(name, known);
  if (hint.empty() && !known.empty()) {
    hint = fmt::format("; choose from: {}", fmt::join(known, ", "));
  }
  throw UsageError(fmt::format("there is no {} '{}'{}", noun, name, hint));
}

Option maxStatesOption(std::optional<std::uint64_t>& cap) {
  return {"--max-states", "N", "Give up on a chain with more states (default 3e7)",
          [&cap](const std::string& text) { cap = parseCount(text, 1); }};
}

Option frozenRatesOption(bool& frozen) {
  return {"--frozen-rates", "", "Keep each exponential rate as it was when its activity started",
          [&frozen](const std::string&) { frozen = true; }};
}

Option noLumpingOption(bool& lumping) {
  return {"--no-lumping", "", "Keep symmetric states apart",
          [&lumping](const std::string&) { lumping = false; }};
}

Option seedOption(std::uint64_t& seed) {
  return {"--seed", "N", fmt::format("Seed of the random numbers (default {})", seed),
          [&seed](const std::string& text) { seed = parseCount(text, 0); }};
}

}  // namespace sojourn::cli
