#pragma once

#include "solvers/markov/linear/closed_classes.h"
#include "solvers/markov/linear/weights.h"

namespace sojourn::markov {

/// Absorption analysis: what happens until a closed class (BSCC) is entered.
struct Absorption : Quality {
  std::vector<double> times;    ///< Expected in each state, in the order of Classes::transient.
  std::vector<double> entered;  ///< The probability of each of Classes::closed.
};

/// `starts` may be any positive weights on states in `classes`; the results scale with them.
[[nodiscard]] Absorption absorption(const SparseMatrix& rates, const Classes& classes,
                                    const std::vector<Start>& starts, const LinearTask& task);

}  // namespace sojourn::markov
