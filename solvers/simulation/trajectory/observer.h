#pragma once

#include <span>
#include <vector>

#include "solvers/simulation/analysis/branch_watch.h"
#include "solvers/simulation/plan/rate_tree.h"
#include "solvers/simulation/trajectory/clocks.h"
#include "solvers/simulation/trajectory/outcome_log.h"

namespace sojourn {

/// What has happened in a run, as far as it tells what has not.
struct Observations {
  void merge(const Observations& other);
  void transfer(Archive& archive);

  OutcomeLog outcomes;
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
  Observations observations() const { return {outcomes_, completions_, branches_.records()}; }
  OutcomeLog& outcomes() { return outcomes_; }
  BranchWatch& branches() { return branches_; }
  /// Forgets all, but for these.
  void reset(const OutcomeLog& known);

  /// False once every outcome has happened. Only completions need then be noted.
  bool isOpen() const { return outcomes_.isOpen(); }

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
  void noteRates(std::span<const EventTables::Check> checks, const RateTree& rates);
  void noteClock(const Clocks& clocks, std::uint32_t clock);
  /// A timeout may be meant never to expire, so it has had a chance only if it has run `since`.
  void noteLongTimeouts(const Clocks& clocks, const Moment& since);

  void transfer(Archive& archive);

 private:
  void noteHappening(std::uint32_t action);

  const Plan& plan_;
  OutcomeLog outcomes_;
  Completions completions_;
  BranchWatch branches_;
};

}  // namespace sojourn
