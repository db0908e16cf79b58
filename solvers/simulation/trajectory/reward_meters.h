#pragma once

#include <vector>

#include "solvers/simulation/analysis/branch_watch.h"
#include "solvers/simulation/trajectory/moment.h"
#include "solvers/simulation/trajectory/running_sums.h"
#include "solvers/simulation/trajectory/stale_watchers.h"

namespace sojourn {

/// What one reward has earned along a trajectory.
struct Meter {
  enum class Wait : std::uint8_t { Waiting, Arrived, Never };

  /// The time that the rate has spent in a range of values.
  struct Dwell {
    Span values{};
    double time = 0;
  };

  /// Adds what the current rate has earned since it was last brought up to date.
  void advance(const Moment& now) {
    const double elapsed = now - since;
    since = now;
    earned += rate * elapsed;
    squares += (rate - centre) * (rate - centre) * elapsed;
    for (Dwell& dwell : dwells) {
      dwell.time += rate >= dwell.values[0] && rate <= dwell.values[1] ? elapsed : 0;
    }
  }

  double rate = 0;
  Moment since;
  double earned = 0;   ///< From the rate and from impulses.
  double centre = 0;   ///< A value near the mean, so that `squares` keeps its digits.
  double squares = 0;  ///< The integral of (rate - centre)².
  std::vector<Dwell> dwells;
  Wait wait = Wait::Waiting;
  double atArrival = 0;  ///< The first time, or what was earned until then.
};

/// Follows all the rewards of a trajectory, and the sums over replicas that they read.
class RewardMeters {
 public:
  /// The trajectory as it stands. Only what is stale is evaluated again.
  struct Occasion {
    Engine& engine;
    StaleWatchers& stale;
    BranchWatch& branches;
    const Moment& now;
  };

  explicit RewardMeters(const Plan& plan);

  /// Before the action's effect is run.
  void earnImpulses(const ActionInstance& action, std::uint32_t chosenCase,
                    const Occasion& occasion);

  /// These two need a tangible marking. The first takes up new rates, and decides first times.
  void refresh(const Occasion& occasion);
  double rateOf(std::uint32_t reward, const Occasion& occasion);

  void refreshSums(const Occasion& occasion);

  std::vector<Meter> meters;
  std::size_t awaitedArrivals;  ///< The first times that are not decided yet.

 private:
  void checkArrival(std::uint32_t reward, const Occasion& occasion);

  const Plan* plan_;
  RunningSums sums_;
};

}  // namespace sojourn
