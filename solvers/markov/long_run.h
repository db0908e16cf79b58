#pragma once

#include "solvers/markov/linear/closed_classes.h"
#include "solvers/markov/linear/weights.h"

namespace sojourn::markov {

/// The share of time that any chain spends in each state in the long run. It is exactly 0 outside
/// the closed classes, which must be those of the same starts.
[[nodiscard]] Weights longRunDistribution(const SparseMatrix& rates, const Classes& classes,
                                          const std::vector<Start>& starts, const LinearTask& task);

}  // namespace sojourn::markov
