#include "app/cli/option_values.h"

#include <optional>

#include <fmt/format.h>

#include "core/language/parse_number.h"
#include "solvers/statespace/options.h"

namespace sojourn::cli {

double parseTime(const std::string& text) {
  const double value = parseNumber<double>(text).value_or(-1);
  if (value < 0) {
    throw UsageError("expected a time of 0 or more, such as 2.5");
  }
  return value;
}

Option maxStatesOption(std::optional<std::uint64_t>& cap) {
  return {"--max-states", "N", std::string(option::maxStates.help),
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
