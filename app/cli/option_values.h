#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "app/cli/command.h"
#include "solvers/option_table.h"
#include "solvers/study/request.h"

// Readers of options' values. Each throws UsageError saying what it expected.
namespace sojourn::cli {

double parseTime(const std::string& text);

Option seedOption(std::uint64_t& seed);
Option maxStatesOption(std::optional<std::uint64_t>& cap);
Option frozenRatesOption(bool& frozen);
Option noLumpingOption(bool& lumping);

}  // namespace sojourn::cli
