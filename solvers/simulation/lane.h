#pragma once

#include <optional>
#include <vector>

#include "solvers/simulation/batch.h"
#include "solvers/simulation/experience.h"
#include "solvers/simulation/gauges.h"
#include "solvers/simulation/jobs.h"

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
struct Closing {
  Batch batch;  ///< If it is dead, a span of time in its last marking.
  std::uint64_t events = 0;
  bool dead = false;
  Experience experience;
  Snapshots snapshots;
  std::vector<Slot> marking;  ///< Only if it is dead, or its batches have just doubled.

  void transfer(Archive& archive);
};

void transfer(Archive& archive, Slot& slot);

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
  Lane(const Plan& plan, const Gauges& gauges, const std::vector<Inquiry>& inquiries);

  /// The caller must prepare its meters.
  Trajectory& start(const RandomStream& random);

  std::vector<Slot> marking();

  LegReport run(const Leg& leg, const std::stop_token& stop);
  void transfer(Archive& archive);

 private:
  bool advance(const BatchSchedule& schedule, std::uint64_t end);
  void takeSnapshot();
  Closing close(const BatchSchedule& schedule, bool dead);

  const Plan& plan_;
  const Gauges& gauges_;
  const std::vector<Inquiry>& inquiries_;
  std::optional<Trajectory> trajectory_;  // Empty after a failure.
  Moment batchStart_;
  Snapshots snapshots_;
  std::vector<double> latestGauges_;
  std::uint64_t nextSnapshot_ = 0;
};

/// For remote jobs whose order is a Leg and whose reply is a LegReport.
RemoteJobRunners legRunners(const Instance& instance, const std::vector<Question>& questions);

}  // namespace sojourn
