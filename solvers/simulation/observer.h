#pragma once

#include <span>
#include <vector>

#include "solvers/simulation/analysis/branch_watch.h"
#include "solvers/simulation/clocks.h"
#include "solvers/simulation/rate_tree.h"
#include "solvers/simulation/sightings.h"

namespace sojourn {

/// What has happened in a run, as far as it tells what has not.
struct Experience {
  void merge(const Experience& other);
  void transfer(Archive& archive);

  Sightings sightings;
  Completions completions;
  std::vector<BranchRecord> branches;
  double time = 0;  ///< Simulated in all.
};

/// Notes what happens along a trajectory, and what had a chance to. It adds up over restarts, and
/// never bears on the trajectory's path.
class TrajectoryObserver {
 public:
  TrajectoryObserver(const Plan& plan, Engine& engine);

  /// The time is left to the caller.
  Experience experience() const { return {sightings_, completions_, branches_.records()}; }
  Sightings& outcomes() { return sightings_; }
  BranchWatch& branches() { return branches_; }
  /// Forgets all, but for these.
  void reset(const Sightings& known);

  /// False once every outcome has happened. Only completions need then be noted.
  bool isOpen() const { return sightings_.isOpen(); }

  void noteCompletion(std::uint32_t action) {
    if (isOpen()) [[unlikely]] {
      noteHappening(action);
    }
    if (plan_.countsCompletions) {
      ++completions_[plan_.roles.roleOfAction[action]];
    }
  }
  void noteChance(std::uint32_t action);
  void noteEnabled(std::uint32_t action);
  /// The rates that these checks have just set.
  void noteRates(std::span<const Shortcuts::Check> checks, const RateTree& rates);
  void noteClock(const Clocks& clocks, std::uint32_t clock);
  /// A timeout may be meant never to expire, so it has had a chance only if it has run `since`.
  void noteLongTimeouts(const Clocks& clocks, const Moment& since);

  void transfer(Archive& archive);

 private:
  void noteHappening(std::uint32_t action);

  const Plan& plan_;
  Sightings sightings_;
  Completions completions_;
  BranchWatch branches_;
};

}  // namespace sojourn
