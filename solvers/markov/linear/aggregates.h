#pragma once

#include <vector>

#include "solvers/statespace/sparse_matrix.h"

namespace sojourn::markov {

/// A chain whose states are groups of a finer chain's states.
struct Aggregates {
  std::vector<StateId> groupOf;       ///< By finer state.
  std::vector<std::uint32_t> slotOf;  ///< By finer entry. Moves within a group go to spare slot 0.
  std::vector<std::uint32_t> starts;
  std::vector<StateId> columns;
  std::vector<double> rates;

  std::size_t size() const { return starts.size() - 1; }
  SparseMatrix::View<false> view() const {
    return {starts.data(), columns.data(), nullptr, rates.data()};
  }
};

/// Groups states, mostly in pairs, along the transitions that carry most of their flow under
/// `weights`. So no group spans a bottleneck, whether small rates or improbable states make it,
/// until one side has shrunk to a single state. The rates are left at 0.
template <bool Labelled>
Aggregates aggregate(SparseMatrix::View<Labelled> rates, const std::vector<double>& weights);

}  // namespace sojourn::markov
