#pragma once

#include <array>

#include "solvers/common/solver_option.h"

namespace sojourn {

/// For steady states and the other linear systems. `Auto` chooses, and falls back by itself.
enum class LinearMethod { Auto, Gth, Lu, GaussSeidel, Sor, Jacobi, Krylov, Aggregation };

namespace option {

inline constexpr auto linearMethods = std::to_array<std::string_view>(
    {"auto", "gth", "lu", "gauss-seidel", "sor", "jacobi", "krylov", "aggregation"});

inline constexpr OwnOption<LinearMethod> linearMethod{
    {"linear_method", OptionKind::Choice, "Linear method", "For steady states and first times",
     "auto", linearMethods}};

inline constexpr OwnOption<std::uint64_t> maxIterations{
    {.key = "max_iterations",
     .label = "Most iterations",
     .help = "Cap the steps of each numerical method",
     .capsEffort = true}};

}  // namespace option
}  // namespace sojourn
