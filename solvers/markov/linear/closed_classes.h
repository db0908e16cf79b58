#pragma once

#include <vector>

#include "solvers/statespace/chain.h"

namespace sojourn::markov {

/// The states that can be reached from the starts, as transient ones and bottom strongly connected
/// components (BSCCs). They are found by the search of Tarjan (1972).
struct Classes {
  /// The sets of states that reach each other and nothing else, each in rising order.
  std::vector<std::vector<StateId>> closed;
  /// The states that are left for good. A move to an earlier one is always part of a cycle.
  std::vector<StateId> transient;
};

/// Moves out of the states marked in `absorbing`, which may be empty, are ignored.
Classes closedClasses(const SparseMatrix& rates, const std::vector<Start>& starts,
                      const std::vector<bool>& absorbing = {});

/// Marks what can be reached from the starts without leaving a state marked in `absorbing`.
std::vector<bool> reachableFrom(const SparseMatrix& rates, const std::vector<Start>& starts,
                                const std::vector<bool>& absorbing);

/// The chain on `states`, which lead to no others, numbered as they are listed. Their new numbers
/// are left in `numbers`, which has room for every state.
SparseMatrix restricted(const SparseMatrix& rates, const std::vector<StateId>& states,
                        std::vector<StateId>& numbers);

}  // namespace sojourn::markov
