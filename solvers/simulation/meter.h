#pragma once

#include <vector>

#include "core/model/reward.h"
#include "solvers/simulation/moment.h"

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

}  // namespace sojourn
