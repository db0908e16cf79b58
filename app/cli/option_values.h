#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "app/cli/command.h"
#include "solvers/results/names.h"

// Readers of options' values. Each throws UsageError saying what it expected.
namespace sojourn::cli {

/// A whole number, also written as 1e6.
std::uint64_t parseCount(const std::string& text, std::uint64_t least,
                         std::uint64_t most = std::numeric_limits<std::uint64_t>::max());

/// A number strictly between 0 and 1, such as `example`.
double parseFraction(const std::string& text, double example);

double parseTime(const std::string& text);

/// Checks that `name` is one of the `known` names of something called `noun`.
void requireKnown(std::string_view noun, const std::string& name,
                  const std::vector<std::string>& known);

/// The one of `choices` that nameOf() spells so.
template <typename Choice>
Choice parseChoice(std::string_view noun, const std::string& name,
                   const std::vector<Choice>& choices) {
  requireKnown(noun, name, spellingsOf(choices));
  return *std::ranges::find(choices, name, [](Choice one) { return nameOf(one); });
}

Option seedOption(std::uint64_t& seed);
Option maxStatesOption(std::optional<std::uint64_t>& cap);
Option frozenRatesOption(bool& frozen);
Option noLumpingOption(bool& lumping);

}  // namespace sojourn::cli
