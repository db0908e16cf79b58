#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "app/cli/command.h"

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

Option seedOption(std::uint64_t& seed);

}  // namespace sojourn::cli
