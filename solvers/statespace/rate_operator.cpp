#include "solvers/statespace/rate_operator.h"

#include <algorithm>

namespace sojourn {

StoredRates::StoredRates(const SparseMatrix& rates) : incoming(rates), reach_(rates.size()) {
  exits = rates.rowSums();
  StateId farthest = 0;
  for (StateId state = 0; state < size(); ++state) {
    farthest = std::max(farthest, state);
    rates.forEachInRow(state, [&](StateId to, double) { farthest = std::max(farthest, to); });
    reach_[state] = farthest + 1;
    fastest = std::max(fastest, exits[state]);
  }
}

}  // namespace sojourn
