#pragma once

#include <optional>
#include <vector>

#include "solvers/statespace/sparse_matrix.h"

namespace sojourn::markov::transient {

class Effort;

/// Compressed rows whose values are all different, or change.
struct PlainRows {
  static PlainRows of(const SparseMatrix& matrix);
  SparseMatrix compact() const;

  std::size_t size() const { return starts.size() - 1; }
  void add(StateId column, double value) {
    columns.push_back(column);
    values.push_back(value);
  }
  void endRow() { starts.push_back(columns.size()); }

  template <typename Visit>
  void forEachInRow(std::size_t row, const Visit& visit) const {
    for (std::size_t entry = starts[row]; entry < starts[row + 1]; ++entry) {
      visit(columns[entry], values[entry]);
    }
  }

  std::vector<std::size_t> starts{0};
  std::vector<StateId> columns;
  std::vector<double> values;
};

/// Factors of this many entries take 1.8 GB.
constexpr std::size_t mostFactorEntries = 150'000'000;

/// Gaussian elimination of states that also leak at a common rate. Each pivot is the sum of what
/// leaves its state, as in GTH, so nothing is subtracted and every entry keeps its digits.
/// Unlike the stationary one in markov/linear, it keeps its factors for many right-hand sides.
class Elimination {
 public:
  /// Eliminates the first `count` states of `order`. Empty if the effort ends first.
  static std::optional<Elimination> of(const PlainRows& rates, std::vector<StateId> order,
                                       std::size_t count, double leak, Effort& effort);

  /// Replaces b by the x with x (leak I - Q) = b. All states must have been eliminated.
  void solve(std::vector<double>& vector) const;

  /// By position in the order. The rows of the states that were kept hold their rates to each
  /// other, the ways through eliminated states included.
  const PlainRows& onward() const { return onward_; }

  std::size_t entries() const { return onward_.columns.size() + back_.columns.size(); }

 private:
  std::vector<StateId> order_;
  PlainRows back_;    // Rates into states eliminated earlier.
  PlainRows onward_;  // For eliminated states, the probabilities of moving to later ones.
  std::vector<double> pivots_;
};

}  // namespace sojourn::markov::transient
