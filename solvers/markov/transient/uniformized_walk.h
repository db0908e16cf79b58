#pragma once

#include <span>
#include <vector>

#include "solvers/markov/estimate.h"
#include "solvers/statespace/rate_operator.h"

namespace sojourn {
class Workers;
}

namespace sojourn::markov::transient {

/// A distribution that takes uniformised steps. Only the leading states that hold probability are
/// worked on, which under breadth-first numbering are the near ones. No step subtracts, so every
/// entry keeps its relative accuracy, and the digits do not depend on the number of threads.
class UniformizedWalk {
 public:
  /// Trailing states with less than `negligible` are emptied, and counted in dropped().
  UniformizedWalk(const RateOperator& matrix, std::span<const double> start, Workers& workers,
                  double negligible = flushedBelow);

  /// `rate` is positive, and at least the exit rate of each state in now().
  void step(double rate);

  /// The states beyond these hold nothing.
  std::span<const double> now() const { return {now_.data(), active_}; }

  /// The distribution before the last step, over all states.
  const std::vector<double>& before() const { return before_; }
  double dropped() const { return dropped_; }

  /// The matrix entries that a step now visits, roughly.
  double work() const;

 private:
  const RateOperator& matrix_;
  Workers& workers_;
  double negligible_;
  std::vector<double> now_;
  std::vector<double> before_;
  std::size_t active_;
  std::size_t activeBefore_ = 0;
  double dropped_ = 0;
};

}  // namespace sojourn::markov::transient
