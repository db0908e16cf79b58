#include "solvers/simulation/replications/replicator.h"

#include <algorithm>
#include <map>
#include <utility>

#include "solvers/common/archive.h"

namespace sojourn {
namespace {

// How far adding up a few thousand spans of time may move a value, relative to its size.
constexpr double accumulatedRounding = 1e-12;

// Trying the untaken branches is costly, so only the first replications of a chunk do.
constexpr std::uint64_t replicationsThatTry = 4;

bool mayDrawZero(DistributionKind kind) { return kind >= DistributionKind::Geometric; }

}  // namespace

ObservationTimes::ObservationTimes(const Model& model, const std::vector<Question>& questions,
                                   std::uint64_t runLength)
    : length(runLength), estimands(estimandsOf(model, questions)) {
  std::map<double, Stop> byTime;
  for (std::uint32_t index = 0; index < questions.size(); ++index) {
    const Question& question = questions[index];
    if (question.time.empty()) {
      openEnded.push_back(index);
      continue;
    }
    // An interval from 0 earns the impulses at 0, so it needs no reading taken there.
    if (question.time.size() == 2 && question.time[0] > 0) {
      byTime[question.time[0]].opens.push_back(index);
    }
    byTime[question.time.back()].observes.push_back(index);
  }
  for (auto& [time, stop] : byTime) {
    stop.time = time;
    stops.push_back(std::move(stop));
  }
}

std::pair<std::size_t, std::size_t> ObservationTimes::recordsOf(const Question& question) const {
  const auto stopAt = [&](double time) {
    return static_cast<std::size_t>(std::ranges::lower_bound(stops, time, {}, &Stop::time) -
                                    stops.begin());
  };
  if (question.measure == Measure::FirstTime || length > 0) {
    return {0, stops.size() + 1};
  }
  if (question.time.size() == 2) {
    return {question.time[0] > 0 ? stopAt(question.time[0]) + 1 : 0, stopAt(question.time[1]) + 1};
  }
  const std::size_t record =
      recordAt(question.time.empty() ? stops.size() : stopAt(question.time[0]));
  return {record, record + 1};
}

Replicates::Replicates(const ObservationTimes& times) {
  for (const Estimand& estimand : times.estimands) {
    if (times.length > 0) {
      windows.emplace_back(estimand);
    } else {
      tallies.emplace_back(estimand);
    }
  }
}

void Replicates::merge(const Replicates& later) {
  for (std::size_t i = 0; i < tallies.size(); ++i) {
    tallies[i].merge(later.tallies[i]);
  }
  for (std::size_t i = 0; i < windows.size(); ++i) {
    windows[i].merge(later.windows[i]);
  }
  observations.merge(later.observations);
  replications += later.replications;
  events += later.events;
  cutOff |= later.cutOff;
}

void Replicates::transfer(Archive& archive) {
  archive.each(tallies, [&](Tally& tally) { archive(tally); });
  archive(replications, events, cutOff, observations);
  if (archive.format() > 1) {
    archive.each(windows, [&](WindowTally& window) { archive(window); });
  }
}

Replicator::Replicator(const Plan& plan, const ObservationTimes& times, std::uint64_t seed)
    : plan_(plan),
      times_(times),
      seed_(seed),
      trajectory_(plan),
      readings_(times.estimands.size()) {
  for (const std::uint32_t action : plan.subjectsOf(Watch::Clock)) {
    clocksAreRandom_ |=
        std::ranges::any_of(plan.instance.actions[action].action->delayKinds, mayDrawZero);
  }
  for (const Branches::Subject& subject : plan.branches.subjects) {
    const bool isNew = branchingRewards_.empty() || branchingRewards_.back() != subject.reward;
    if (isNew && plan.accumulates[subject.reward] && subject.endFork > subject.firstFork) {
      branchingRewards_.push_back(subject.reward);
    }
  }
}

Replicates Replicator::run(std::uint64_t first, std::uint64_t count, std::uint64_t mostEvents,
                           const Abandoned& abandoned, const std::stop_token& stop) {
  abandoned_ = abandoned;
  stop_ = stop;
  Replicates replicates(times_);
  trajectory_.forgetObservations();
  double time = 0;
  while (replicates.replications < count && !replicates.cutOff) {
    const std::uint64_t number = first + replicates.replications;
    eventsLeft_ = mostEvents - replicates.events;
    triesBranches_ = replicates.replications < replicationsThatTry;
    trajectory_.restart(RandomStream(seed_, number));
    replicates.cutOff = stop_.stop_requested() ||
                        !(times_.length > 0 ? replicateLongRun(number, replicates) : replicate());
    replicates.events += std::min(trajectory_.events(), eventsLeft_);
    time += trajectory_.now().value();
    if (!replicates.cutOff && times_.length == 0) {
      record(replicates);
    }
  }
  replicates.observations = trajectory_.observer().observations();
  replicates.observations.time = time;
  return replicates;
}

void Replicator::beginRecord(std::size_t record) {
  if (!branchingRewards_.empty()) {
    trajectory_.observer().branches().useRecord(record);
  }
  for (const std::uint32_t reward : branchingRewards_) {
    trajectory_.surveyBranches(reward, triesBranches_);
  }
}

// The lengths differ, so that the windows do not all meet a cycle of the model in one phase.
bool Replicator::replicateLongRun(std::uint64_t number, Replicates& replicates) {
  const double spread = 0.75 + RandomStream(times_.length, number).uniform() / 2;
  const auto length = static_cast<std::uint64_t>(spread * static_cast<double>(times_.length));
  prepareMeters(trajectory_, times_.estimands);
  beginRecord(0);
  Moment start;
  Batch earlier;
  Batch later;
  bool alive = true;
  for (const std::uint64_t end : {length / 4, length / 2, length}) {
    while (alive && trajectory_.events() < end) {
      alive = trajectory_.advance(Moment::at(HUGE_VAL), std::min(nextLook(), end));
      if (!mayGoOn()) {
        return false;
      }
    }
    earlier = std::exchange(later, gather(trajectory_, times_.estimands, start, trajectory_.now()));
  }
  if (!alive) {
    earlier = later = gatherForEver(trajectory_, times_.estimands, start);
  }
  for (std::size_t i = 0; i < replicates.windows.size(); ++i) {
    replicates.windows[i].observe(times_.estimands[i], earlier, later);
  }
  ++replicates.replications;
  return true;
}

bool Replicator::mayGoOn() const {
  return trajectory_.events() <= eventsLeft_ && !stop_.stop_requested();
}

// Up to the next look at the stop token, or to one event past the cap.
std::uint64_t Replicator::nextLook() const {
  return trajectory_.events() + 1 +
         std::min(eventsBetweenLooks, eventsLeft_ - trajectory_.events());
}

bool Replicator::replicate() {
  for (std::size_t stop = 0; stop < times_.stops.size(); ++stop) {
    beginRecord(stop);
    const Moment limit = Moment::at(times_.stops[stop].time);
    while (trajectory_.advance(limit, nextLook())) {
      if (!mayGoOn()) {
        return false;
      }
    }
    attend(stop);
  }
  if (!times_.openEnded.empty()) {
    beginRecord(times_.stops.size());
  }
  for (std::optional<Moment> limit = endOfWaiting();
       limit && trajectory_.events() < eventsBeforeCensoring &&
       trajectory_.advance(*limit, std::min(nextLook(), eventsBeforeCensoring));
       limit = endOfWaiting()) {
    if (!mayGoOn()) {
      return false;
    }
  }
  return true;
}

double Replicator::rateAt(std::size_t stop, std::uint32_t reward) {
  BranchWatch& branches = trajectory_.observer().branches();
  const double rate = trajectory_.rateReward(reward);
  if (plan_.branches.count > 0) {
    branches.useRecord(times_.recordAt(stop));
    branches.survey(reward, triesBranches_);
    branches.useRecord({});
  }
  return rate;
}

void Replicator::attend(std::size_t stopNumber) {
  const ObservationTimes::Stop& stop = times_.stops[stopNumber];
  const auto earnedBy = [&](const Question& question) {
    Meter& meter = trajectory_.meter(question.reward);
    meter.advance(trajectory_.now());
    return meter.earned;
  };
  for (const std::uint32_t index : stop.opens) {
    readings_[index].value = earnedBy(times_.estimands[index].question);
  }
  for (const std::uint32_t index : stop.observes) {
    const Question& question = times_.estimands[index].question;
    Reading& seen = readings_[index];
    seen.random = stop.time > 0 || trajectory_.hasUsedChance() || clocksAreRandom_;
    if (question.measure == Measure::Instant) {
      seen.value = rateAt(stopNumber, question.reward);
      continue;
    }
    const double length = question.time[1] - question.time[0];
    const double scale = question.measure == Measure::Average ? length : 1;
    const double earned = earnedBy(question);
    seen.value = (earned - (question.time[0] > 0 ? seen.value : 0)) / scale;
    seen.rounding = seen.value == 0 ? 0 : accumulatedRounding * std::abs(earned) / scale;
    seen.random &= length > 0 || stop.time == 0;
  }
}

bool Replicator::isWaiting(const Question& question) {
  return question.measure == Measure::SteadyState ||
         trajectory_.meter(question.reward).wait == Meter::Wait::Waiting;
}

std::optional<Moment> Replicator::endOfWaiting() {
  std::optional<double> end;
  for (const std::uint32_t index : times_.openEnded) {
    const Estimand& estimand = times_.estimands[index];
    if (!isWaiting(estimand.question)) {
      continue;
    }
    if (abandoned_[index] == 0) {
      return Moment::at(HUGE_VAL);
    }
    for (const Span& values : estimand.counted) {
      end = std::max(end.value_or(0), values[1]);
    }
  }
  return end ? std::optional(Moment::at(*end)) : std::nullopt;
}

void Replicator::record(Replicates& replicates) {
  ++replicates.replications;
  for (std::uint32_t index = 0; index < readings_.size(); ++index) {
    const Estimand& estimand = times_.estimands[index];
    Tally& tally = replicates.tallies[index];
    if (estimand.question.time.empty()) {
      recordOpenEnded(index, tally);
      continue;
    }
    tally.observe(estimand, readings_[index].value, readings_[index].rounding);
    if (readings_[index].random) {
      tally.markRandom();
    }
  }
}

void Replicator::recordOpenEnded(std::uint32_t index, Tally& tally) {
  const Estimand& estimand = times_.estimands[index];
  const std::uint32_t reward = estimand.question.reward;
  Meter& meter = trajectory_.meter(reward);
  const bool atEnd = estimand.question.measure == Measure::SteadyState;
  if (atEnd || trajectory_.events() > 0 || trajectory_.hasUsedChance() ||
      meter.wait == Meter::Wait::Waiting) {
    tally.markRandom();
  }
  if (atEnd && trajectory_.isDead()) {
    tally.observe(estimand, rateAt(times_.stops.size(), reward), 0);
  } else if (atEnd) {
    const double rate = trajectory_.immediates().empty() ? trajectory_.rateReward(reward) : 0;
    tally.observeCensored(estimand, rate, false, abandoned_[index] != 0);
  } else if (meter.wait == Meter::Wait::Arrived) {
    tally.observe(estimand, meter.atArrival, accumulatedRounding * std::abs(meter.atArrival));
  } else if (meter.wait == Meter::Wait::Never || trajectory_.isDead()) {
    tally.observeNever();
  } else {
    const bool isTime = !plan_.model.rewards[reward].earnsSomething();
    meter.advance(trajectory_.now());
    tally.observeCensored(estimand, isTime ? trajectory_.now().value() : meter.earned, isTime,
                          abandoned_[index] != 0);
  }
}

}  // namespace sojourn
