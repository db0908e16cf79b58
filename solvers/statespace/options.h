#pragma once

#include "solvers/common/solver_option.h"

// The options of every solver that lists states.
namespace sojourn::option {

inline constexpr OwnOption<std::uint64_t> maxStates{
    {"max_states", OptionKind::Count, "Most states",
     "Give up on a chain with more states (default 3e7)"}};

inline constexpr OwnOption<bool> lumping{
    {"lumping", OptionKind::Switch, "Lump symmetric states", "Lump symmetric states", "true"}};

}  // namespace sojourn::option
