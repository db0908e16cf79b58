#pragma once

#include <map>
#include <span>
#include <vector>

#include "solvers/simulation/statistics/estimator.h"
#include "solvers/simulation/trajectory/trajectory.h"

namespace sojourn {

/// Finds what an outcome that had a chance, but never happened, would do to first times. It forces
/// the outcome in a short run of its own.
class ForcingProbe {
 public:
  ForcingProbe(const Plan& plan, std::uint64_t seed) : plan_(plan), seed_(seed) {}

  /// Of the mean or the variance of a reward's first time, whose sample is `values`.
  Doubt doubtOf(std::span<const std::uint32_t> missed, std::uint32_t reward, const Moments& values,
                Statistic statistic, const Estimator& estimator);

 private:
  std::vector<double> probe(const Outcome& outcome) const;
  bool force(Trajectory& trajectory, const Outcome& outcome,
             std::span<const std::uint32_t> actions) const;

  const Plan& plan_;
  std::uint64_t seed_;
  std::map<std::uint32_t, std::vector<double>> found_;  // By outcome and reward. NaN if unknown.
};

}  // namespace sojourn
