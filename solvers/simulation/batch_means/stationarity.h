#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "solvers/simulation/batch_means/monitors.h"
#include "solvers/simulation/unseen/unseen_branches.h"

namespace sojourn {

/// Whether the state of a steady-state run has settled, that is, whether its initial transient is
/// over. Each monitor must have lost its memory many times over, by the ratio of von Neumann
/// (1941), and the phases between regular clocks must be fixed or have gone round many times.
class Stationarity {
 public:
  /// What one trajectory has shown after its warm-up. A dead one has nothing.
  struct Window {
    Snapshots all;
    double time = 0;
    std::vector<double> growth;  ///< Of each monitor, from the first batch to the last.
  };

  struct Movement {
    std::string what;  ///< Such as "'Served'" or "the age of 'fail'".
    /// If it is a clock, the least time that any was left to run.
    std::optional<double> timeLeft;
  };

  Stationarity(const Plan& plan, const Monitors& monitors, std::vector<Window> windows,
               const Observations& observations);

  bool hasEnoughSnapshots() const;

  /// What has not settled in that cone, if trajectories of one class are to be alike. `classes`
  /// has a number for each trajectory, below their count.
  std::optional<Movement> movementIn(const Influence::Cone& cone,
                                     std::span<const std::uint32_t> classes) const;

 private:
  // Two roles whose phase has not settled.
  struct Beat {
    std::uint32_t one = 0;
    std::uint32_t other = 0;
    bool creeps = false;  // Otherwise they are only still in step.
  };

  bool bearsOn(std::size_t monitor, const Influence::Cone& cone) const;
  bool growsHarmlessly(std::size_t monitor, const Influence::Cone& cone) const;
  bool hasRenewedOften(std::size_t monitor) const;
  double relaxations(std::size_t monitor, std::span<const std::uint32_t> classes) const;
  Movement movementOf(std::size_t monitor) const;
  std::string nameOfRole(std::uint32_t role) const;

  const Plan& plan_;
  const Monitors& monitors_;
  std::vector<Window> windows_;
  std::vector<Beat> beats_;
};

}  // namespace sojourn
