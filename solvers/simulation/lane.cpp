#include "solvers/simulation/lane.h"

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

void Closing::transfer(Archive& archive) {
  archive(batch, events, dead, experience);
  if (archive.format() > 1) {
    archive(snapshots, marking);
  }
}

void Leg::transfer(Archive& archive) {
  archive(schedule.firstLength, until, seconds, start, wantsState);
}

void LegReport::transfer(Archive& archive) { archive(closings, events, state, errors); }

Lane::Lane(const Plan& plan, const Gauges& gauges, const std::vector<Inquiry>& inquiries)
    : plan_(plan), gauges_(gauges), inquiries_(inquiries) {}

Trajectory& Lane::start(const RandomStream& random) {
  trajectory_.emplace(plan_).restart(random);
  return *trajectory_;
}

std::vector<Slot> Lane::marking() {
  const std::span<const Slot> state = trajectory_->engine().state();
  return {state.begin(), state.end()};
}

void Lane::transfer(Archive& archive) {
  if (!trajectory_) {
    trajectory_.emplace(plan_);
    prepareMeters(*trajectory_, inquiries_);
  }
  archive(*trajectory_, batchStart_);
  if (archive.format() > 1) {
    archive(snapshots_, latestGauges_, nextSnapshot_);
  }
}

LegReport Lane::run(const Leg& leg, const std::stop_token& stop) {
  const Stopwatch stopwatch;
  LegReport report;
  try {
    if (!leg.start.empty()) {
      unpack(leg.start, *this);
    }
    const Stopwatch running;
    // Taking over a large model's trajectory must not cost more than running it.
    const double seconds = std::max(leg.seconds, 20 * stopwatch.seconds());
    Trajectory& trajectory = trajectory_.value();
    trajectory.observer().branches().useRecord(0);
    std::uint64_t end = 0;
    bool dead = false;
    do {
      if (trajectory.events() >= end) {
        end = leg.schedule.endAfter(trajectory.events());
      }
      dead = !advance(leg.schedule, end);
      if (dead || trajectory.events() == end) {
        report.closings.push_back(close(leg.schedule, dead));
      }
    } while (!dead && trajectory.events() < leg.until && running.seconds() < seconds &&
             !stop.stop_requested());
    report.events = trajectory.events();
    report.state = leg.wantsState ? pack(*this) : "";
  } catch (const ModelError& error) {
    report.errors = error.diagnostics();
    trajectory_.reset();
  }
  return report;
}

// A snapshot that falls on a vanishing marking waits for the next stable one.
bool Lane::advance(const BatchSchedule& schedule, std::uint64_t end) {
  Trajectory& trajectory = trajectory_.value();
  const std::uint64_t events = trajectory.events();
  if (events >= nextSnapshot_ && trajectory.immediates().empty()) {
    takeSnapshot();
    nextSnapshot_ = schedule.snapshotAfter(events);
  }
  return trajectory.advance(Moment::at(HUGE_VAL), std::min({end, events + eventsBetweenLooks,
                                                            std::max(nextSnapshot_, events + 1)}));
}

void Lane::takeSnapshot() {
  gauges_.takeSnapshot(*trajectory_, latestGauges_, snapshots_);
  for (const Inquiry& inquiry : inquiries_) {
    trajectory_->surveyBranches(inquiry.question.reward, true);
  }
}

Closing Lane::close(const BatchSchedule& schedule, bool dead) {
  Trajectory& trajectory = trajectory_.value();
  const Moment start = batchStart_;
  trajectory.observer().noteLongTimeouts(trajectory.clocks(), start);
  const std::uint64_t events = trajectory.events();
  Closing closing{dead ? gatherForEver(trajectory, inquiries_, batchStart_)
                       : gather(trajectory, inquiries_, batchStart_, trajectory.now()),
                  events, dead, trajectory.observer().experience(), std::exchange(snapshots_, {})};
  closing.experience.time = trajectory.now() - start;
  trajectory.renewSightings();
  trajectory.observer().branches().useRecord(0);
  if (dead || events == BatchSchedule::leastBatches * schedule.lengthAfter(events)) {
    closing.marking = marking();
  }
  return closing;
}

RemoteJobRunners legRunners(const Instance& instance, const std::vector<Question>& questions) {
  const auto plan = std::make_shared<const Plan>(instance, Purpose::SteadyState);
  return [plan, gauges = Gauges(*plan),
          inquiries = inquiriesOf(*instance.model, questions)]() -> RemoteJobRunner {
    return [lane = std::make_shared<Lane>(*plan, gauges, inquiries)](std::string_view order,
                                                                     const std::stop_token& stop) {
      Leg leg;
      unpack(order, leg);
      return pack(lane->run(leg, stop));
    };
  };
}

}  // namespace sojourn
