#pragma once

#include <span>
#include <vector>

#include "solvers/simulation/batch_means/monitors.h"

namespace sojourn {

/// How the phase between two regular clocks has behaved, by the snapshots of several trajectories.
/// It may move slowly if chance has scattered it over the cycle, for then the trajectories' rewards
/// show whether it matters.
class Phases {
 public:
  /// `starts` has each trajectory's Snapshots::starts.
  Phases(const Monitors& monitors, std::vector<std::span<const double>> starts)
      : monitors_(monitors), starts_(std::move(starts)) {}

  /// While both run, as two periods that are nearly commensurate do.
  bool creeps(std::size_t one, std::size_t other) const;

  /// For clocks that start once in about the same long `cycle`, and began in step. It takes fewer
  /// cycles to tell than `creeps` does.
  bool staysInStep(std::size_t one, std::size_t other, double cycle) const;

 private:
  const Monitors& monitors_;
  std::vector<std::span<const double>> starts_;
};

}  // namespace sojourn
