#pragma once

#include <array>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "solvers/statespace/growing_array.h"

namespace sojourn {

using StateId = std::uint32_t;

/// A square matrix in compressed sparse rows (CSR). Models have few distinct rates, so an entry is
/// a column and a 16-bit label, six bytes in all; with more rates than labels it holds the values
/// themselves.
class SparseMatrix {
 public:
  class Builder;

  /// What a hot loop works on: row r is the entries from starts[r] to starts[r + 1].
  template <bool Labelled>
  struct View {
    const std::uint32_t* starts;
    const StateId* columns;
    const std::uint16_t* labels;
    const double* values;

    double value(std::size_t entry) const { return values[Labelled ? labels[entry] : entry]; }
  };

  SparseMatrix() { starts_.append(0); }

  std::size_t size() const { return starts_.size() - 1; }
  std::size_t entries() const { return columns_.size(); }
  std::size_t entriesInRow(std::size_t row) const { return starts_[row + 1] - starts_[row]; }
  std::size_t bytes() const {
    return starts_.bytes() + columns_.bytes() + labels_.bytes() + values_.bytes();
  }

  /// Calls `work` with the View that fits, so that its loops are compiled for each.
  template <typename Work>
  decltype(auto) withView(const Work& work) const {
    if (labelled_) {
      return work(View<true>{starts_.data(), columns_.data(), labels_.data(), values_.data()});
    }
    return work(View<false>{starts_.data(), columns_.data(), nullptr, values_.data()});
  }

  /// Calls `visit(column, value)`.
  template <typename Visit>
  void forEachInRow(std::size_t row, const Visit& visit) const {
    for (std::size_t entry = starts_[row]; entry < starts_[row + 1]; ++entry) {
      visit(columns_[entry], values_[labelled_ ? labels_[entry] : entry]);
    }
  }

  std::vector<double> rowSums() const;

  /// Its rows' columns are in rising order.
  SparseMatrix transposed() const;

 private:
  GrowingArray<std::uint32_t> starts_;
  GrowingArray<StateId> columns_;
  GrowingArray<std::uint16_t> labels_;
  GrowingArray<double> values_;
  bool labelled_ = true;
};

/// Takes the entries row after row.
class SparseMatrix::Builder {
 public:
  void add(StateId column, double value);

  /// Throws std::bad_alloc past 2^32 entries.
  void endRow();

  const SparseMatrix& soFar() const { return matrix_; }
  SparseMatrix finish() { return std::move(matrix_); }

 private:
  struct Recent {
    double value = 0;
    std::uint32_t labelPlusOne = 0;
  };

  std::uint32_t labelOf(double value);
  void dropLabels();

  SparseMatrix matrix_;
  std::unordered_map<double, std::uint32_t> labels_;
  std::array<Recent, 256> recent_{};
};

}  // namespace sojourn
