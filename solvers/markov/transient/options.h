#pragma once

#include <array>

#include "solvers/common/solver_option.h"

namespace sojourn {

enum class TransientMethod { Auto, Uniformization, Adaptive, Squaring, Implicit };

namespace option {

inline constexpr auto transientMethods =
    std::to_array<std::string_view>({"auto", "uniformization", "adaptive", "squaring", "implicit"});

inline constexpr OwnOption<TransientMethod> transientMethod{
    {"transient_method", OptionKind::Choice, "Transient method", "For measures in time", "auto",
     transientMethods}};

}  // namespace option
}  // namespace sojourn
