#pragma once

#include "solvers/simulation/statistics/estimator.h"
#include "solvers/simulation/trajectory/observer.h"

namespace sojourn {

/// Judges what the branches of rewards that a run never or hardly took, and the impulses that it
/// never earned, may add to its results. By the rule of three, the run cannot rule out three
/// visits.
class UnseenBranches {
 public:
  /// How a visit bears on a result.
  struct Exposure {
    double sampleSize = 0;  ///< Replications, or the time of a steady state.
    /// The longest that a visit counts. An instant has none, and sees no impulses.
    std::optional<double> longestStay;
    double divisor = 1;  ///< Of what is earned, for an average.
    /// Whether anything that had a chance but never happened may start a visit.
    bool allowsForMissed = false;
  };

  explicit UnseenBranches(const Plan& plan);

  /// The largest doubt of a mean or a variance. `records` are those of the times that count.
  Doubt doubtOf(const Result& result, std::uint32_t reward, const Exposure& exposure,
                const Observations& observations, std::span<const BranchRecord> records,
                const Estimator& estimator) const;

 private:
  struct Unearned {
    std::uint32_t reward = 0;
    std::uint32_t role = 0;
    std::uint32_t outcome = 0;
    Span values{};
  };

  const Plan& plan_;
  std::vector<Unearned> impulses_;
};

}  // namespace sojourn
