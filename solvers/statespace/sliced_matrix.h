#pragma once

#include <vector>

#include "solvers/statespace/sparse_matrix.h"

namespace sojourn {

/// A matrix's transpose, laid out for vector instructions (SELL-C-σ, after Kreutzer et al. 2014).
/// Within a window, rows of like length are interleaved in slices and padded with zeros. Each row
/// is still added up in the order of its columns, so the digits are those of a plain product.
class SlicedMatrix {
 public:
  static constexpr std::size_t window = 128;

  explicit SlicedMatrix(const SparseMatrix& transposed);

  /// Sets `product[i]`, for i below `window`, to row `first + i` times `vector`. `first` is a
  /// multiple of `window`, and rows past the last give 0.
  void multiply(std::size_t first, const double* vector, double* product) const;

  /// The entries, with their padding, of the windows that begin before `row`.
  std::size_t entriesBefore(std::size_t row) const {
    return starts_[(row + window - 1) / window * (window / lanes)];
  }

  /// Calls `visit(column, value)`.
  template <typename Visit>
  void forEachInRow(std::size_t row, const Visit& visit) const {
    const std::size_t place = row / window * window + placeOfRow_[row];
    for (std::size_t entry = starts_[place / lanes] + place % lanes;
         entry < starts_[place / lanes + 1]; entry += lanes) {
      if (const double value = values_[labels_.empty() ? entry : labels_[entry]]; value != 0) {
        visit(columns_[entry], value);
      }
    }
  }

 private:
  static constexpr std::size_t lanes = 8;

  std::vector<std::size_t> arrange(const SparseMatrix& transposed);
  template <bool Labelled>
  void multiplyWindow(std::size_t first, const double* vector, double* product) const;

  std::vector<std::size_t> starts_;  // Of each slice.
  std::vector<std::uint8_t> rowAtPlace_;
  std::vector<std::uint8_t> placeOfRow_;
  std::vector<StateId> columns_;
  std::vector<std::uint16_t> labels_;  // If there are none, each entry has its own value.
  std::vector<double> values_;
};

}  // namespace sojourn
