#pragma once

#include "solvers/simulation/estimator.h"
#include "solvers/simulation/outcomes.h"
#include "solvers/simulation/sightings.h"

namespace sojourn {

/// What could have happened in a run, but never did. However rare it is, what follows it may be
/// costly enough, or last long enough, to decide a mean.
class MissedOutcomes {
 public:
  MissedOutcomes(const Outcomes& outcomes, const Sightings& sightings);

  /// For a steady state. If anything was missed, it has not converged, and the run should go on.
  Need judge(Result& result) const;

  /// One or none. `unit` says what the run has `count` of.
  Diagnostics warnings(std::uint64_t count, std::string_view unit) const;

 private:
  std::string names_;  // Empty if nothing was missed.
  KeyPath firstPath_;
};

}  // namespace sojourn
