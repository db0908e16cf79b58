#pragma once

#include <optional>
#include <vector>

#include "solvers/simulation/jobs.h"
#include "solvers/simulation/tally.h"
#include "solvers/simulation/trajectory.h"

namespace sojourn {

/// The batch's length, then for each inquiry what its meter gathered: earned, squares and dwells.
using Batch = std::vector<double>;

/// After how many events of a trajectory its batches end.
struct BatchSchedule {
  static constexpr std::uint64_t leastBatches = 16;  ///< At twice as many, neighbours are merged.

  std::uint64_t firstLength = 1;
  std::uint64_t last = 0;  ///< The cap, which may cut a batch short.

  std::uint64_t lengthAfter(std::uint64_t events) const;
  /// The next end, whatever the cap.
  std::uint64_t endAfter(std::uint64_t events) const;
};

/// A trajectory has come to the end of a batch, to the cap or to a dead marking.
struct Closing {
  Batch batch;  ///< If it is dead, a span of time in its last marking.
  std::uint64_t events = 0;
  bool dead = false;
  Sightings sightings;  ///< Since time 0.

  void transfer(Archive& archive);
};

/// A trajectory is to go on up to `until` events, or for about `seconds`.
struct Leg {
  BatchSchedule schedule;
  std::uint64_t until = 0;
  double seconds = 0;
  std::string start;  ///< The lane's state, unless it is there already.
  bool wantsState = false;

  void transfer(Archive& archive);
};

struct LegReport {
  std::vector<Closing> closings;
  std::uint64_t events = 0;
  std::string state;
  Diagnostics errors;  ///< Why the model failed after those closings.

  void transfer(Archive& archive);
};

/// One trajectory of a steady-state run, and the batch that it is in.
class Lane {
 public:
  Lane(const Plan& plan, const std::vector<Inquiry>& inquiries);

  /// Variances are measured around the first rates of `first`, which may be this lane.
  void start(const RandomStream& random, Lane& first);
  double centreOf(const Inquiry& inquiry);

  LegReport run(const Leg& leg, const std::stop_token& stop);
  void transfer(Archive& archive);

 private:
  void addDwells();
  Closing close(bool dead);
  Batch gather(const Moment& end);

  const Plan& plan_;
  const std::vector<Inquiry>& inquiries_;
  std::optional<Trajectory> trajectory_;  // Empty after a failure.
  Moment batchStart_;
};

std::vector<Inquiry> inquiriesOf(const Model& model, const std::vector<Question>& questions);

/// For errands whose order is a Leg and whose reply is a LegReport.
ErrandRunners legRunners(const Instance& instance, const std::vector<Question>& questions);

}  // namespace sojourn
