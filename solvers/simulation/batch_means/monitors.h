#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "solvers/simulation/plan/plan.h"

namespace sojourn {

class Archive;
class Trajectory;

/// Snapshots of a trajectory's state during one batch.
struct Snapshots {
  static constexpr std::uint64_t perBatch = 8;

  /// What one monitor has shown.
  struct Series {
    double mean = 0;
    double squares = 0;  ///< Of the deviations from the mean.
    double steps = 0;    ///< The squares of the changes from one snapshot to the next.
    /// The least value in a slot, or the least time left on a clock.
    double least = HUGE_VAL;
    /// The greatest age. One that is kept over pauses says nothing of time, and counts as infinite.
    double oldest = 0;
  };

  /// Takes in those that came later.
  void merge(const Snapshots& later);
  /// Drops every other row of `starts`.
  void thin(std::size_t rowLength);
  void transfer(Archive& archive);

  std::uint64_t count = 0;
  std::vector<Series> series;
  /// For each snapshot, when each regular clock last started; negated if it is not running.
  std::vector<double> starts;
};

/// A few numbers that sum up all of the state that can bear on the steady-state rewards.
struct Monitors {
  /// The sum over all replicas of some quantities, differences, or ages of roles' clocks.
  struct Monitor {
    enum class Kind : std::uint8_t { Quantities, Differences, Ages };

    Kind kind = Kind::Quantities;
    std::vector<std::uint32_t> subjects;
    std::vector<std::pair<std::uint32_t, double>> parts;  ///< Slots or clocks, with weights.
    /// Set for a count of which only a remainder matters once it is above `threshold`.
    std::optional<double> period;
    double threshold = 0;
  };

  /// A clock whose delay is fixed, or nearly so. It keeps its phase against others for long.
  struct RegularClock {
    std::uint32_t clock = 0;
    std::uint32_t role = 0;
    std::size_t replicas = 1;
    double delay = 0;  ///< Its mean at the start, or 0 if that is not known.
  };

  explicit Monitors(const Plan& plan);

  /// `latest` holds the monitors' values at the snapshot before, if there was one.
  void takeSnapshot(Trajectory& trajectory, std::vector<double>& latest, Snapshots& into) const;

  Influence::Cone cone;  ///< Of all steady-state rewards.
  std::vector<Monitor> monitors;
  std::vector<RegularClock> regularClocks;
};

}  // namespace sojourn
