#pragma once

#include <optional>
#include <stop_token>
#include <vector>

#include "solvers/simulation/replications/window_tally.h"
#include "solvers/simulation/statistics/tally.h"
#include "solvers/simulation/trajectory/trajectory.h"
#include "solvers/simulation/unseen/unseen_branches.h"

namespace sojourn {

/// What each replication must observe, and when.
struct ObservationTimes {
  /// What happens at one time. The lists hold indices into `estimands`.
  struct Stop {
    double time = 0;
    std::vector<std::uint32_t> opens;
    std::vector<std::uint32_t> observes;
  };

  /// With a `runLength`, all questions are of steady states, and each replication averages over
  /// the end of about so many events.
  ObservationTimes(const Model& model, const std::vector<Question>& questions,
                   std::uint64_t runLength = 0);

  Purpose purpose() const { return length > 0 ? Purpose::SteadyState : Purpose::Transient; }

  /// Branches of rewards are recorded apart: on the way to each stop and after the last, then at
  /// each stop and at the end. These are the first record that bears on an estimand, and the end.
  std::pair<std::size_t, std::size_t> recordsOf(const Question& question) const;
  std::size_t recordAt(std::size_t stop) const { return stops.size() + 1 + stop; }

  std::uint64_t length;
  std::vector<Estimand> estimands;
  std::vector<Stop> stops;
  std::vector<std::uint32_t> openEnded;  ///< First times, and steady states that are dead markings.
};

/// For each estimand, whether so many replications were censored that only its CDF is still worth
/// waiting for.
using Abandoned = std::vector<std::uint8_t>;

/// The observations of consecutive replications.
struct Replicates {
  explicit Replicates(const ObservationTimes& times);
  void merge(const Replicates& later);
  void transfer(Archive& archive);

  std::vector<Tally> tallies;
  std::vector<WindowTally> windows;  ///< In their place, if the runs have a fixed length.
  Observations observations;
  std::uint64_t replications = 0;
  std::uint64_t events = 0;
  bool cutOff = false;  ///< A replication ran into the cap on events, or was stopped.
};

/// Runs replications on one thread.
class Replicator {
 public:
  Replicator(const Plan& plan, const ObservationTimes& times, std::uint64_t seed);

  const ObservationTimes& times() const { return times_; }

  /// Each replication's number decides its random stream. One that is cut off is not counted.
  Replicates run(std::uint64_t first, std::uint64_t count, std::uint64_t mostEvents,
                 const Abandoned& abandoned, const std::stop_token& stop);

 private:
  struct Reading {
    double value = 0;
    double rounding = 0;
    bool random = true;
  };

  bool replicate();
  bool replicateLongRun(std::uint64_t number, Replicates& replicates);
  void beginRecord(std::size_t record);
  bool mayGoOn() const;
  std::uint64_t nextLook() const;
  double rateAt(std::size_t stop, std::uint32_t reward);
  void attend(std::size_t stopNumber);
  std::optional<Moment> endOfWaiting();
  bool isWaiting(const Question& question);
  void record(Replicates& replicates);
  void recordOpenEnded(std::uint32_t index, Tally& tally);

  const Plan& plan_;
  const ObservationTimes& times_;
  std::uint64_t seed_;
  Abandoned abandoned_;
  std::stop_token stop_;
  Trajectory trajectory_;
  std::vector<Reading> readings_;
  std::uint64_t eventsLeft_ = 0;
  bool clocksAreRandom_ = false;
  std::vector<std::uint32_t> branchingRewards_;  // Those that are accumulated, and have forks.
  bool triesBranches_ = false;
};

}  // namespace sojourn
