#include "solvers/simulation/replicator.h"

#include <algorithm>
#include <map>

#include "solvers/archive.h"

namespace sojourn {
namespace {

// How far adding up a few thousand spans of time may move a value, relative to its size.
constexpr double accumulatedRounding = 1e-12;

bool mayDrawZero(DistributionKind kind) { return kind >= DistributionKind::Geometric; }

}  // namespace

Agenda::Agenda(const Model& model, const std::vector<Question>& questions) {
  std::map<double, Stop> byTime;
  for (const Question& question : questions) {
    const auto index = static_cast<std::uint32_t>(inquiries.size());
    inquiries.emplace_back(model, question);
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

Harvest::Harvest(const Agenda& agenda)
    : tallies(agenda.inquiries.begin(), agenda.inquiries.end()) {}

void Harvest::merge(const Harvest& later) {
  for (std::size_t i = 0; i < tallies.size(); ++i) {
    tallies[i].merge(later.tallies[i]);
  }
  sightings.merge(later.sightings);
  replications += later.replications;
  events += later.events;
  cutOff |= later.cutOff;
}

void Harvest::transfer(Archive& archive) {
  archive.each(tallies, [&](Tally& tally) { archive(tally); });
  archive(replications, events, cutOff, sightings);
}

Replicator::Replicator(const Plan& plan, const Agenda& agenda, std::uint64_t seed)
    : plan_(plan),
      agenda_(agenda),
      seed_(seed),
      trajectory_(plan),
      readings_(agenda.inquiries.size()) {
  for (const std::uint32_t action : plan.subjectsOf(Watch::Clock)) {
    clocksAreRandom_ |=
        std::ranges::any_of(plan.instance.actions[action].action->delayKinds, mayDrawZero);
  }
}

Harvest Replicator::run(std::uint64_t first, std::uint64_t count, std::uint64_t mostEvents,
                        const Abandoned& abandoned, const std::stop_token& stop) {
  abandoned_ = abandoned;
  stop_ = stop;
  Harvest harvest(agenda_);
  trajectory_.forgetSightings();
  while (harvest.replications < count && !harvest.cutOff) {
    eventsLeft_ = mostEvents - harvest.events;
    trajectory_.restart(RandomStream(seed_, first + harvest.replications));
    harvest.cutOff = stop_.stop_requested() || !replicate();
    harvest.events += std::min(trajectory_.events(), eventsLeft_);
    if (!harvest.cutOff) {
      record(harvest);
    }
  }
  harvest.sightings = trajectory_.sightings();
  return harvest;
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
  for (const Agenda::Stop& stop : agenda_.stops) {
    const Moment limit = Moment::at(stop.time);
    while (trajectory_.advance(limit, nextLook())) {
      if (!mayGoOn()) {
        return false;
      }
    }
    attend(stop);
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

void Replicator::attend(const Agenda::Stop& stop) {
  const auto earnedBy = [&](const Question& question) {
    Meter& meter = trajectory_.meter(question.reward);
    meter.advance(trajectory_.now());
    return meter.earned;
  };
  for (const std::uint32_t index : stop.opens) {
    readings_[index].value = earnedBy(agenda_.inquiries[index].question);
  }
  for (const std::uint32_t index : stop.observes) {
    const Question& question = agenda_.inquiries[index].question;
    Reading& seen = readings_[index];
    seen.random = stop.time > 0 || trajectory_.hasGambled() || clocksAreRandom_;
    if (question.measure == Measure::Instant) {
      seen.value = trajectory_.rateReward(question.reward);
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
  for (const std::uint32_t index : agenda_.openEnded) {
    const Inquiry& inquiry = agenda_.inquiries[index];
    if (!isWaiting(inquiry.question)) {
      continue;
    }
    if (abandoned_[index] == 0) {
      return Moment::at(HUGE_VAL);
    }
    for (const Span& values : inquiry.counted) {
      end = std::max(end.value_or(0), values[1]);
    }
  }
  return end ? std::optional(Moment::at(*end)) : std::nullopt;
}

void Replicator::record(Harvest& harvest) {
  ++harvest.replications;
  for (std::uint32_t index = 0; index < readings_.size(); ++index) {
    const Inquiry& inquiry = agenda_.inquiries[index];
    Tally& tally = harvest.tallies[index];
    if (inquiry.question.time.empty()) {
      recordOpenEnded(index, tally);
      continue;
    }
    tally.observe(inquiry, readings_[index].value, readings_[index].rounding);
    if (readings_[index].random) {
      tally.markRandom();
    }
  }
}

void Replicator::recordOpenEnded(std::uint32_t index, Tally& tally) {
  const Inquiry& inquiry = agenda_.inquiries[index];
  const std::uint32_t reward = inquiry.question.reward;
  Meter& meter = trajectory_.meter(reward);
  const bool atEnd = inquiry.question.measure == Measure::SteadyState;
  if (atEnd || trajectory_.events() > 0 || trajectory_.hasGambled() ||
      meter.wait == Meter::Wait::Waiting) {
    tally.markRandom();
  }
  if (atEnd && trajectory_.isDead()) {
    tally.observe(inquiry, trajectory_.rateReward(reward), 0);
  } else if (atEnd) {
    const double rate = trajectory_.immediates().empty() ? trajectory_.rateReward(reward) : 0;
    tally.observeCensored(inquiry, rate, false, abandoned_[index] != 0);
  } else if (meter.wait == Meter::Wait::Arrived) {
    tally.observe(inquiry, meter.atArrival, accumulatedRounding * std::abs(meter.atArrival));
  } else if (meter.wait == Meter::Wait::Never || trajectory_.isDead()) {
    tally.observeNever();
  } else {
    const bool isTime = !plan_.model.rewards[reward].earnsSomething();
    meter.advance(trajectory_.now());
    tally.observeCensored(inquiry, isTime ? trajectory_.now().value() : meter.earned, isTime,
                          abandoned_[index] != 0);
  }
}

}  // namespace sojourn
