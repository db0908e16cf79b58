#pragma once

#include "solvers/simulation/plan/outcomes.h"
#include "solvers/simulation/statistics/estimator.h"
#include "solvers/simulation/trajectory/outcome_log.h"

namespace sojourn {

/// What could have happened in a run, but never did. However rare it is, what follows it may be
/// costly enough, or last long enough, to decide a mean.
class MissedOutcomes {
 public:
  /// `afterWarmUp` says that some of them did happen, but too early to count.
  MissedOutcomes(const Outcomes& outcomes, const OutcomeLog& log, bool afterWarmUp = false);

  bool any() const { return !names_.empty(); }

  /// For a steady state. If anything was missed, it has not converged, and the run should go on.
  Need withhold(Result& result) const;

  /// One or none. `unit` says what the run has `count` of.
  Diagnostics warnings(std::uint64_t count, std::string_view unit) const;

 private:
  std::string names_;  // Empty if nothing was missed.
  std::string_view when_;
  KeyPath firstPath_;
};

}  // namespace sojourn
