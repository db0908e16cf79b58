#include "solvers/statespace/sparse_matrix.h"

#include <bit>
#include <numeric>

namespace sojourn {

std::vector<double> SparseMatrix::rowSums() const {
  std::vector<double> sums(size());
  for (std::size_t row = 0; row < size(); ++row) {
    forEachInRow(row, [&](StateId, double value) { sums[row] += value; });
  }
  return sums;
}

SparseMatrix SparseMatrix::transposed() const {
  SparseMatrix other;
  other.labelled_ = labelled_;
  other.starts_.resize(size() + 2);
  other.columns_.resize(entries());
  other.labels_.resize(labels_.size());
  other.values_.resize(values_.size());
  if (labelled_) {
    std::copy_n(values_.data(), values_.size(), other.values_.data());
  }
  std::uint32_t* starts = other.starts_.data();
  for (std::size_t entry = 0; entry < entries(); ++entry) {
    ++starts[columns_[entry] + 2];
  }
  std::partial_sum(starts, starts + size() + 2, starts);
  for (StateId row = 0; row < size(); ++row) {
    for (std::size_t entry = starts_[row]; entry < starts_[row + 1]; ++entry) {
      const std::uint32_t at = starts[columns_[entry] + 1]++;
      other.columns_[at] = row;
      if (labelled_) {
        other.labels_[at] = labels_[entry];
      } else {
        other.values_[at] = values_[entry];
      }
    }
  }
  other.starts_.resize(size() + 1);
  return other;
}

void SparseMatrix::Builder::add(StateId column, double value) {
  const std::uint32_t label = matrix_.labelled_ ? labelOf(value) : 0;
  if (label > UINT16_MAX) {
    dropLabels();
  }
  matrix_.columns_.append(column);
  if (matrix_.labelled_) {
    matrix_.labels_.append(static_cast<std::uint16_t>(label));
  } else {
    matrix_.values_.append(value);
  }
}

void SparseMatrix::Builder::endRow() {
  if (matrix_.entries() > UINT32_MAX) {
    throw std::bad_alloc();
  }
  matrix_.starts_.append(static_cast<std::uint32_t>(matrix_.entries()));
}

std::uint32_t SparseMatrix::Builder::labelOf(double value) {
  Recent& recent = recent_[std::bit_cast<std::uint64_t>(value) * 0x9e3779b97f4a7c15 >> 56];
  if (recent.labelPlusOne == 0 || recent.value != value) {
    const auto [known, isNew] = labels_.try_emplace(value, labels_.size());
    if (isNew) {
      matrix_.values_.append(value);
    }
    recent = {value, known->second + 1};
  }
  return recent.labelPlusOne - 1;
}

void SparseMatrix::Builder::dropLabels() {
  GrowingArray<double> values(matrix_.entries());
  for (std::size_t entry = 0; entry < values.size(); ++entry) {
    values[entry] = matrix_.values_[matrix_.labels_[entry]];
  }
  matrix_.values_ = std::move(values);
  matrix_.labels_ = {};
  matrix_.labelled_ = false;
  labels_ = {};
}

}  // namespace sojourn
