#include "solvers/simulation/lane.h"

#include <algorithm>
#include <utility>

#include "solvers/runs/packed_records.h"
#include "solvers/stopwatch.h"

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

void Closing::transfer(Archive& archive) { archive(batch, events, dead, sightings); }

void Leg::transfer(Archive& archive) {
  archive(schedule.firstLength, schedule.last, until, seconds, start, wantsState);
}

void LegReport::transfer(Archive& archive) { archive(closings, events, state, errors); }

Lane::Lane(const Plan& plan, const std::vector<Inquiry>& inquiries)
    : plan_(plan), inquiries_(inquiries) {}

void Lane::start(const RandomStream& random, Lane& first) {
  trajectory_.emplace(plan_).restart(random);
  addDwells();
  for (const Inquiry& inquiry : inquiries_) {
    const std::uint32_t reward = inquiry.question.reward;
    trajectory_->meter(reward).centre = first.trajectory_->meter(reward).rate;
  }
}

double Lane::centreOf(const Inquiry& inquiry) {
  return trajectory_->meter(inquiry.question.reward).centre;
}

void Lane::addDwells() {
  for (const Inquiry& inquiry : inquiries_) {
    for (const Span& values : inquiry.counted) {
      trajectory_->meter(inquiry.question.reward).dwells.push_back({values});
    }
  }
}

void Lane::transfer(Archive& archive) {
  if (!trajectory_) {
    trajectory_.emplace(plan_);
    addDwells();
  }
  archive(*trajectory_, batchStart_);
}

LegReport Lane::run(const Leg& leg, const std::stop_token& stop) {
  const Stopwatch stopwatch;
  const Moment never = Moment::at(HUGE_VAL);
  LegReport report;
  try {
    if (!leg.start.empty()) {
      unpack(leg.start, *this);
    }
    const Stopwatch running;
    // Taking over a large model's trajectory must not cost more than running it.
    const double seconds = std::max(leg.seconds, 20 * stopwatch.seconds());
    Trajectory& trajectory = trajectory_.value();
    std::uint64_t end = 0;
    bool dead = false;
    do {
      if (trajectory.events() >= end) {
        end = std::min(leg.schedule.endAfter(trajectory.events()), leg.schedule.last);
      }
      dead = !trajectory.advance(never, std::min(end, trajectory.events() + eventsBetweenLooks));
      if (dead || trajectory.events() == end) {
        report.closings.push_back(close(dead));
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

Closing Lane::close(bool dead) {
  trajectory_->noteLongTimeouts(batchStart_);
  Batch batch = gather(trajectory_->now());
  if (dead) {
    // It stays where it is for ever, so any one span of time stands for all.
    batch = gather(trajectory_->now().afterRandom(1));
  }
  return {std::move(batch), trajectory_->events(), dead, trajectory_->sightings()};
}

Batch Lane::gather(const Moment& end) {
  Batch batch = {end - std::exchange(batchStart_, end)};
  for (const Inquiry& inquiry : inquiries_) {
    Meter& meter = trajectory_->meter(inquiry.question.reward);
    meter.advance(end);
    batch.push_back(std::exchange(meter.earned, 0));
    batch.push_back(std::exchange(meter.squares, 0));
    for (Meter::Dwell& dwell : meter.dwells) {
      batch.push_back(std::exchange(dwell.time, 0));
    }
  }
  return batch;
}

std::vector<Inquiry> inquiriesOf(const Model& model, const std::vector<Question>& questions) {
  std::vector<Inquiry> inquiries;
  inquiries.reserve(questions.size());
  for (const Question& question : questions) {
    inquiries.emplace_back(model, question);
  }
  return inquiries;
}

ErrandRunners legRunners(const Instance& instance, const std::vector<Question>& questions) {
  return [plan = std::make_shared<const Plan>(instance, Purpose::SteadyState),
          inquiries = inquiriesOf(*instance.model, questions)]() -> ErrandRunner {
    return [lane = std::make_shared<Lane>(*plan, inquiries)](std::string_view order,
                                                             const std::stop_token& stop) {
      Leg leg;
      unpack(order, leg);
      return pack(lane->run(leg, stop));
    };
  };
}

}  // namespace sojourn
