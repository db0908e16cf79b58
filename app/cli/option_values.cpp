#include "app/cli/option_values.h"

#include <algorithm>
#include <optional>

#include <fmt/format.h>

#include "core/language/diagnostic.h"
#include "core/language/parse_number.h"

namespace sojourn::cli {

double parseTime(const std::string& text) {
  const double value = parseNumber<double>(text).value_or(-1);
  if (value < 0) {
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
