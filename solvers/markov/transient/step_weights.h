#pragma once

#include <optional>

#include "solvers/markov/transient/poisson.h"

namespace sojourn::markov::transient {

struct Watch;

/// What the distribution after each uniformised step contributes to a watch: the probability of
/// that many steps by the instant, or the time expected after that step within the span.
class StepWeights {
 public:
  /// Sums over the steps from some step on, of which the j-th keeps (1 - leak)^j of a mass.
  struct Sums {
    double all = 0;      ///< Of the weights.
    double kept = 0;     ///< Of the weights times what is kept.
    double drained = 0;  ///< Of the weights times the sum of what was kept at each earlier step.
  };

  StepWeights(const Watch& watch, double rate);

  std::uint64_t first() const { return first_; }
  std::uint64_t last() const { return last_; }
  double at(std::uint64_t step);

  /// The probability of more steps than this by the end.
  double beyond(std::uint64_t step);

  Sums sumsFrom(std::uint64_t step, double leak);

 private:
  /// Tables are made at first use, so that many time points do not hold theirs all at once.
  struct Count {
    explicit Count(double steps) : mean(steps), earliest(PoissonWeights::earliest(steps)) {}
    const PoissonWeights& table();
    double upTo(std::uint64_t step) { return step < earliest ? 0 : table().upTo(step); }
    double above(std::uint64_t step) { return step < earliest ? 1 : table().above(step); }

    double mean;
    std::uint64_t earliest;
    std::optional<PoissonWeights> weights;
  };

  double rate_;
  bool cumulative_;
  Count byStart_;
  Count during_;
  Count byEnd_;
  std::uint64_t first_;
  std::uint64_t last_;
};

}  // namespace sojourn::markov::transient
