#pragma once

#include <optional>
#include <vector>

#include "solvers/simulation/batch_means/monitors.h"
#include "solvers/simulation/jobs/jobs.h"
#include "solvers/simulation/statistics/batch.h"
#include "solvers/simulation/unseen/unseen_branches.h"

namespace sojourn {

/// After how many events of a trajectory its batches end.
struct BatchSchedule {
  static constexpr std::uint64_t leastBatches = 16;  ///< At twice as many, neighbours are merged.

  std::uint64_t firstLength = 1;

  std::uint64_t lengthAfter(std::uint64_t events) const;
  std::uint64_t endAfter(std::uint64_t events) const;
  std::uint64_t lastEndWithin(std::uint64_t events) const;
  /// Snapshots are spread evenly but irregularly, so that no cycle of the model hides from them.
  std::uint64_t snapshotAfter(std::uint64_t events) const;
};

/// A trajectory has come to the end of a batch, or to a dead marking.
struct BatchEnd {
  Batch batch;  ///< If it is dead, a span of time in its last marking.
  std::uint64_t events = 0;
  bool dead = false;
  Observations observations;
  Snapshots snapshots;
  std::vector<Slot> marking;  ///< Only if it is dead, or its batches have just doubled.

  void transfer(Archive& archive);
};

void transfer(Archive& archive, Slot& slot);

/// A trajectory is to go on up to `until` events, or for about `seconds`.
struct Segment {
  BatchSchedule schedule;
  std::uint64_t until = 0;
  double seconds = 0;
  std::string start;  ///< The runner's state, unless it is there already.
  bool wantsState = false;

  void transfer(Archive& archive);
};

struct SegmentReport {
  std::vector<BatchEnd> batchEnds;
  std::uint64_t events = 0;
  std::string state;
  Diagnostics errors;  ///< Why the model failed after those batch ends.

  void transfer(Archive& archive);
};

/// One trajectory of a steady-state run, and the batch that it is in.
class BatchRunner {
 public:
  BatchRunner(const Plan& plan, const Monitors& monitors, const std::vector<Estimand>& estimands);

  /// The caller must prepare its meters.
  Trajectory& start(const RandomStream& random);

  std::vector<Slot> marking();

  SegmentReport run(const Segment& segment, const std::stop_token& stop);
  void transfer(Archive& archive);

 private:
  bool advance(const BatchSchedule& schedule, std::uint64_t end);
  void takeSnapshot();
  BatchEnd close(const BatchSchedule& schedule, bool dead);

  const Plan& plan_;
  const Monitors& monitors_;
  const std::vector<Estimand>& estimands_;
  std::optional<Trajectory> trajectory_;  // Empty after a failure.
  Moment batchStart_;
  Snapshots snapshots_;
  std::vector<double> latestValues_;
  std::uint64_t nextSnapshot_ = 0;
};

/// For remote jobs whose order is a Segment and whose reply is a SegmentReport.
RemoteJobRunners segmentRunners(const Instance& instance, const std::vector<Question>& questions);

}  // namespace sojourn
