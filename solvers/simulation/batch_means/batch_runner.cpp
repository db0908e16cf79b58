#include "solvers/simulation/batch_means/batch_runner.h"

#include <algorithm>
#include <utility>

#include "solvers/common/archive.h"
#include "solvers/common/stopwatch.h"

namespace sojourn {

std::uint64_t BatchSchedule::lengthAfter(std::uint64_t events) const {
  std::uint64_t length = firstLength;
  while (events / length >= 2 * leastBatches) {
    length *= 2;
  }
  return length;
}

std::uint64_t BatchSchedule::endAfter(std::uint64_t events) const {
  const std::uint64_t length = lengthAfter(events);
  return (events / length + 1) * length;
}

std::uint64_t BatchSchedule::lastEndWithin(std::uint64_t events) const {
  return events - events % lengthAfter(events);
}

std::uint64_t BatchSchedule::snapshotAfter(std::uint64_t events) const {
  const std::uint64_t gap = std::max<std::uint64_t>(lengthAfter(events) / Snapshots::perBatch, 1);
  const std::uint64_t from = (events / gap + 1) * gap;
  return from + RandomStream(firstLength, from).bits() % gap;
}

void transfer(Archive& archive, Slot& slot) { archive(slot.integer); }

void BatchEnd::transfer(Archive& archive) {
  archive(batch, events, dead, observations);
  if (archive.format() > 1) {
    archive(snapshots, marking);
  }
}

void Segment::transfer(Archive& archive) {
  archive(schedule.firstLength, until, seconds, start, wantsState);
}

void SegmentReport::transfer(Archive& archive) { archive(batchEnds, events, state, errors); }

BatchRunner::BatchRunner(const Plan& plan, const Monitors& monitors,
                         const std::vector<Estimand>& estimands)
    : plan_(plan), monitors_(monitors), estimands_(estimands) {}

Trajectory& BatchRunner::start(const RandomStream& random) {
  trajectory_.emplace(plan_).restart(random);
  return *trajectory_;
}

std::vector<Slot> BatchRunner::marking() {
  const std::span<const Slot> state = trajectory_->engine().state();
  return {state.begin(), state.end()};
}

void BatchRunner::transfer(Archive& archive) {
  if (!trajectory_) {
    trajectory_.emplace(plan_);
    prepareMeters(*trajectory_, estimands_);
  }
  archive(*trajectory_, batchStart_);
  if (archive.format() > 1) {
    archive(snapshots_, latestValues_, nextSnapshot_);
  }
}

SegmentReport BatchRunner::run(const Segment& segment, const std::stop_token& stop) {
  const Stopwatch stopwatch;
  SegmentReport report;
  try {
    if (!segment.start.empty()) {
      unpack(segment.start, *this);
    }
    const Stopwatch running;
    // Taking over a large model's trajectory must not cost more than running it.
    const double seconds = std::max(segment.seconds, 20 * stopwatch.seconds());
    Trajectory& trajectory = trajectory_.value();
    trajectory.observer().branches().useRecord(0);
    std::uint64_t end = 0;
    bool dead = false;
    do {
      if (trajectory.events() >= end) {
        end = segment.schedule.endAfter(trajectory.events());
      }
      dead = !advance(segment.schedule, end);
      if (dead || trajectory.events() == end) {
        report.batchEnds.push_back(close(segment.schedule, dead));
      }
    } while (!dead && trajectory.events() < segment.until && running.seconds() < seconds &&
             !stop.stop_requested());
    report.events = trajectory.events();
    report.state = segment.wantsState ? pack(*this) : "";
  } catch (const ModelError& error) {
    report.errors = error.diagnostics();
    trajectory_.reset();
  }
  return report;
}

// A snapshot that falls on a vanishing marking waits for the next tangible one.
bool BatchRunner::advance(const BatchSchedule& schedule, std::uint64_t end) {
  Trajectory& trajectory = trajectory_.value();
  const std::uint64_t events = trajectory.events();
  if (events >= nextSnapshot_ && trajectory.immediates().empty()) {
    takeSnapshot();
    nextSnapshot_ = schedule.snapshotAfter(events);
  }
  return trajectory.advance(Moment::at(HUGE_VAL), std::min({end, events + eventsBetweenLooks,
                                                            std::max(nextSnapshot_, events + 1)}));
}

void BatchRunner::takeSnapshot() {
  monitors_.takeSnapshot(*trajectory_, latestValues_, snapshots_);
  for (const Estimand& estimand : estimands_) {
    trajectory_->surveyBranches(estimand.question.reward, true);
  }
}

BatchEnd BatchRunner::close(const BatchSchedule& schedule, bool dead) {
  Trajectory& trajectory = trajectory_.value();
  const Moment start = batchStart_;
  trajectory.observer().noteLongTimeouts(trajectory.clocks(), start);
  const std::uint64_t events = trajectory.events();
  BatchEnd batchEnd{dead ? gatherForEver(trajectory, estimands_, batchStart_)
                         : gather(trajectory, estimands_, batchStart_, trajectory.now()),
                    events, dead, trajectory.observer().observations(),
                    std::exchange(snapshots_, {})};
  batchEnd.observations.time = trajectory.now() - start;
  trajectory.renewObservations();
  trajectory.observer().branches().useRecord(0);
  if (dead || events == BatchSchedule::leastBatches * schedule.lengthAfter(events)) {
    batchEnd.marking = marking();
  }
  return batchEnd;
}

RemoteJobRunners segmentRunners(const Instance& instance, const std::vector<Question>& questions) {
  const auto plan = std::make_shared<const Plan>(instance, Purpose::SteadyState);
  return [plan, monitors = Monitors(*plan),
          estimands = estimandsOf(*instance.model, questions)]() -> RemoteJobRunner {
    return [runner = std::make_shared<BatchRunner>(*plan, monitors, estimands)](
               std::string_view order, const std::stop_token& stop) {
      Segment segment;
      unpack(order, segment);
      return pack(runner->run(segment, stop));
    };
  };
}

}  // namespace sojourn
