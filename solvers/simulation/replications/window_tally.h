#pragma once

#include <vector>

#include "solvers/simulation/statistics/batch.h"

namespace sojourn {

/// Replication with deletion (Law and Kelton 2000). What replications have seen of one steady-state
/// reward: each one's average over a window at its end. The window before, half as long, shows
/// whether the start still biases that.
class WindowTally {
 public:
  explicit WindowTally(const Estimand& estimand)
      : averages_(estimand.columns()), drifts_(averages_) {}

  void observe(const Estimand& estimand, const Batch& earlier, const Batch& later);
  void merge(const WindowTally& other);
  void transfer(Archive& archive);

  /// Gives false if the replications must be longer.
  bool assess(const Estimand& estimand, Estimator& estimator, const ResultSink& sink) const;

 private:
  Need assessVariance(Estimator& estimator, Result& result) const;

  // Of the rate, its square and each probability.
  std::vector<Moments> averages_;
  std::vector<Moments> drifts_;
  Moments ratePlusSquare_;  // It gives the covariance of the two.
};

}  // namespace sojourn
