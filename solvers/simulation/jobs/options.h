#pragma once

#include "solvers/common/solver_option.h"

namespace sojourn::option {

inline constexpr OwnOption<std::uint64_t> minReplications{
    {"min_replications", OptionKind::Count, "Fewest replications",
     "Run at least N replications (default 1000)"}};

inline constexpr OwnOption<std::uint64_t> replications{
    {"replications", OptionKind::Count, "Most replications", "Run at most N replications"}};

inline constexpr OwnOption<std::uint64_t> maxEvents{
    {"max_events", OptionKind::Count, "Most events", "Simulate at most about N events"}};

}  // namespace sojourn::option
