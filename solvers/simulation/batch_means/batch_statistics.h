#pragma once

#include <vector>

#include "solvers/simulation/statistics/estimator.h"

namespace sojourn {

/// One steady-state statistic's share of a batch. Its estimator is the ratio of the sums of
/// `amount` and of `time`, since batches hold equal numbers of events and so differ in length.
struct BatchValue {
  double amount = 0;
  double time = 0;
};

/// For each trajectory, its batches after the warm-up. One in a dead marking has a single batch.
using BatchTable = std::vector<std::vector<BatchValue>>;

struct BatchVerdict {
  Need need = Need::More;
  bool trajectoriesDisagree = false;
  Doubt heavyTail;  ///< From the batches that lie furthest out. It is not in the interval yet.
};

/// Gives `result` its value and interval. It has converged only if that is narrow enough, the
/// batches look uncorrelated at lag 1 and free of a trend by Student's test, and the trajectories
/// agree by a one-way analysis of variance.
BatchVerdict assessBatches(const BatchTable& table, std::uint64_t events, Estimator& estimator,
                           Result& result);

/// The estimate alone.
double pooledRatio(const BatchTable& table);

}  // namespace sojourn
