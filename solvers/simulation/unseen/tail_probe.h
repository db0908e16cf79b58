#pragma once

#include <functional>
#include <stop_token>
#include <vector>

#include "solvers/simulation/statistics/batch.h"
#include "solvers/simulation/unseen/unseen_branches.h"

namespace sojourn {

/// Finds what delays that were too rare to be drawn would do to the results. It makes one such
/// delay happen in a run of its own, four times longer each time, and sees how the harm grows: not
/// at all if a timeout cuts the delay short, as the delay for a downtime, or as its square for a
/// queue that fills meanwhile. The delay's own tail then gives the mean harm that the run lacks.
class TailProbe {
 public:
  struct Scene {
    /// Restarts the trajectory for that attempt to meet the role. False if there is no other.
    std::function<bool(Trajectory&, std::uint32_t role, std::uint64_t attempt)> begin;
    std::function<bool(Trajectory&)> isOver;
    /// Runs on from the start of that long a delay until its harm is done, and gives what was
    /// earned. Gives nothing once the trajectory has had `lastEvent` events.
    std::function<std::optional<Batch>(Trajectory&, double delay, std::uint64_t lastEvent)> follow;
  };

  /// What an episode earned beyond the usual, and how much of that may be noise.
  struct Harm {
    double amount = 0;
    double noise = 0;
  };
  using HarmOf = std::function<Harm(const Batch&)>;

  explicit TailProbe(const Plan& plan) : plan_(plan) {}

  enum class Update : std::uint8_t { Unchanged, Probed, Stopped };

  /// Probes, unless the latest probe is still fit for a run of so many events.
  Update update(const Observations& observations, std::uint64_t events, const Scene& scene,
                const std::stop_token& stop);

  /// For a result that is the sum of all harm, each to that power, over `sampleSize`.
  Doubt doubtOf(const HarmOf& harmOf, int power, double sampleSize,
                const Observations& observations, const Estimator& estimator) const;

  void transfer(Archive& archive);

 private:
  struct Response {
    std::uint32_t role = 0;
    Distribution delay;
    double longest = 0;
    Batch episode;
    Batch shorter;  // After a quarter of the longest delay.
  };

  std::optional<Response> probe(std::uint32_t role, std::uint64_t searched, std::uint64_t budget,
                                const Scene& scene, const std::stop_token& stop) const;

  const Plan& plan_;
  std::vector<Response> responses_;
  std::uint64_t events_ = 0;  // Of the run, and the heavy roles that had completed, when it probed.
  std::uint64_t roles_ = 0;
};

}  // namespace sojourn
