#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "app/cli/command.h"
#include "solvers/option_table.h"

// Readers of options' values. Each throws UsageError saying what it expected.
namespace sojourn::cli {

double parseTime(const std::string& text);

/// Checks that `name` is one of the `known` names of something called `noun`.
void requireKnown(std::string_view noun, const std::string& name,
                  const std::vector<std::string>& known);

Option seedOption(std::uint64_t& seed);
Option maxStatesOption(std::optional<std::uint64_t>& cap);
Option frozenRatesOption(bool& frozen);
Option noLumpingOption(bool& lumping);

}  // namespace sojourn::cli
