#pragma once

#include <functional>
#include <vector>

#include "solvers/statespace/sliced_matrix.h"

namespace sojourn {

/// The rates between the states of a CTMC, however they are kept, as something that multiplies a
/// vector. Uniformization and Jacobi's iteration need no more. Many threads use it at once.
class RateOperator {
 public:
  static constexpr std::size_t window = SlicedMatrix::window;

  virtual ~RateOperator() = default;

  std::size_t size() const { return exits.size(); }

  /// Sets `inflows[i]`, for i below `window`, to the flow into the state `first + i` if each state
  /// holds its `weights`. `first` is a multiple of `window`, and states past the last get 0.
  virtual void multiply(std::size_t first, const double* weights, double* inflows) const = 0;

  /// Calls `visit(from, rate)` for each move into the state.
  virtual void forEachInto(StateId state,
                           const std::function<void(StateId, double)>& visit) const = 0;

  /// The work of multiplying the states before this one, in matrix entries.
  virtual std::size_t entriesBefore(std::size_t state) const = 0;

  /// One move from the states up to this one stays below the result.
  virtual std::size_t reachOf(std::size_t /*state*/) const { return size(); }

  std::vector<double> exits;  ///< Each state's total rate to others.
  double fastest = 0;         ///< The largest of those.
};

/// The operator of a chain whose moves are all listed.
class StoredRates final : public RateOperator {
 public:
  explicit StoredRates(const SparseMatrix& rates);

  void multiply(std::size_t first, const double* weights, double* inflows) const override {
    incoming.multiply(first, weights, inflows);
  }
  void forEachInto(StateId state,
                   const std::function<void(StateId, double)>& visit) const override {
    incoming.forEachInRow(state, visit);
  }
  std::size_t entriesBefore(std::size_t state) const override {
    return incoming.entriesBefore(state);
  }
  std::size_t reachOf(std::size_t state) const override { return reach_[state]; }

  SlicedMatrix incoming;

 private:
  std::vector<StateId> reach_;
};

}  // namespace sojourn
