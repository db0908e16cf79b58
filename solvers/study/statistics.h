#pragma once

#include <cstddef>
#include <vector>

namespace sojourn {

/// Least squares over columns that are offered one by one, each with a value for every point.
class LeastSquares {
 public:
  using Column = std::vector<double>;

  /// False, and the column is left out, if those before it already span it.
  bool offer(const Column& column);

  std::size_t terms() const { return columns_.size(); }

  /// For each column taken, the weights of the observations in its coefficient.
  std::vector<Column> weights() const;

  /// For each point, the weight of its observation in its own fitted value.
  Column leverages() const;

 private:
  std::vector<Column> columns_;
  std::vector<Column> orthonormal_;
};

double dot(const std::vector<double>& a, const std::vector<double>& b);

}  // namespace sojourn
