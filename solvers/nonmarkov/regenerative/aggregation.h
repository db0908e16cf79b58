#pragma once

#include <memory>

#include "solvers/markov/linear/sweeps.h"
#include "solvers/nonmarkov/regenerative/cycles.h"

namespace sojourn::nonmarkov {

/// Iterative aggregation-disaggregation. It speeds up an iteration of the embedded chain, which by
/// itself moves probability only as far as one cycle does. The situations are taken as a Markov
/// chain in which each delay ends at the rate that the latest cycles show. That chain is sparse,
/// and is balanced exactly when they are.
class Aggregation {
 public:
  /// For the situations of a closed class, or for those on the way to one. What enters a closed
  /// class then starts again from `restart`, whose probabilities add up to 1.
  Aggregation(const Cycles& cycles, std::uint32_t closedClass, std::span<const Start> restart);

  /// Lets the groups of states follow the flows. Between calls, `next` changes smoothly.
  void regroup() { stepper_->restart(weights_, 0); }

  /// What Cycles::next would be if the latest cycles were nearer to balance. `restarted` is the
  /// share of them that left.
  const Amounts& next(double restarted);

  /// Of one call of `next`.
  double work() const { return 40 * static_cast<double>(rates_.entries()); }

 private:
  void buildChain(double restarted);

  const Cycles& cycles_;
  std::span<const Start> restart_;
  std::vector<StateId> situations_;  // The nodes. One more follows if there is a restart.
  std::vector<StateId> nodes_;
  std::vector<double> endRates_;
  std::vector<double> weights_;
  SparseMatrix rates_;
  std::vector<double> holdingTimes_;
  std::unique_ptr<markov::Stepper> stepper_;
  Amounts next_;
};

}  // namespace sojourn::nonmarkov
