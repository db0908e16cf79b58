#pragma once

#include <optional>
#include <stop_token>
#include <vector>

#include "solvers/statespace/sparse_matrix.h"

namespace sojourn::markov {

/// What an elimination may cost.
struct Budget {
  double multiplications = 0;
  double entries = 0;
};

/// An order in which removing states adds few transitions. Steps count from 0, and each comes
/// directly after those below it in the elimination tree.
struct EliminationPlan {
  std::vector<StateId> states;            ///< The state that each step removes.
  std::vector<StateId> parents;           ///< The first later step that a step bears on.
  std::vector<std::uint32_t> neighbours;  ///< How many later steps it bears on.
  std::size_t height = 0;                 ///< The longest run of steps that build on each other.
  Budget cost;
};

/// Nothing if it would cost more than `budget`, or on Stop.
std::optional<EliminationPlan> planElimination(const SparseMatrix& rates, const Budget& budget,
                                               const std::stop_token& stop);

/// Such an order alone, whatever it costs. Nothing on Stop.
std::optional<std::vector<StateId>> eliminationOrder(const SparseMatrix& rates,
                                                     const std::stop_token& stop);

/// The step at which each state is removed.
std::vector<StateId> stepsOf(const std::vector<StateId>& states);

}  // namespace sojourn::markov
