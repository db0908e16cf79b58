#include "solvers/study/statistics.h"

#include <numeric>

#include <Eigen/Core>

namespace sojourn {

double dot(const std::vector<double>& a, const std::vector<double>& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

// Gram-Schmidt keeps the columns' order, which decides which of two aliases is the one fitted.
bool LeastSquares::offer(const Column& column) {
  Column rest = column;
  Eigen::Map<Eigen::VectorXd> vector(rest.data(), static_cast<Eigen::Index>(rest.size()));
  const double length = vector.norm();
  for (int pass = 0; pass < 2; ++pass) {
    for (const Column& earlier : orthonormal_) {
      vector -=
          dot(earlier, rest) * Eigen::Map<const Eigen::VectorXd>(earlier.data(), vector.size());
    }
  }
  if (vector.norm() <= 1e-8 * length) {
    return false;
  }
  vector.normalize();
  columns_.push_back(column);
  orthonormal_.push_back(std::move(rest));
  return true;
}

std::vector<LeastSquares::Column> LeastSquares::weights() const {
  const auto count = static_cast<Eigen::Index>(terms());
  const auto points = static_cast<Eigen::Index>(columns_.at(0).size());
  Eigen::MatrixXd triangle = Eigen::MatrixXd::Zero(count, count);
  Eigen::MatrixXd solved(count, points);
  for (Eigen::Index row = 0; row < count; ++row) {
    solved.row(row) = Eigen::Map<const Eigen::RowVectorXd>(orthonormal_[row].data(), points);
    for (Eigen::Index column = row; column < count; ++column) {
      triangle(row, column) = dot(orthonormal_[row], columns_[column]);
    }
  }
  triangle.triangularView<Eigen::Upper>().solveInPlace(solved);
  std::vector<Column> rows;
  for (Eigen::Index row = 0; row < count; ++row) {
    rows.emplace_back(solved.row(row).begin(), solved.row(row).end());
  }
  return rows;
}

LeastSquares::Column LeastSquares::leverages() const {
  Column sums(columns_.at(0).size());
  for (const Column& column : orthonormal_) {
    for (std::size_t point = 0; point < sums.size(); ++point) {
      sums[point] += column[point] * column[point];
    }
  }
  return sums;
}

}  // namespace sojourn
