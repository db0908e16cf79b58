#include "solvers/simulation/replication_judge.h"

#include <algorithm>
#include <cmath>

#include "solvers/results/result_key.h"
#include "solvers/simulation/missed_outcomes.h"

namespace sojourn {
namespace {

UnseenBranches::Exposure exposureOf(const Question& question, const Agenda& agenda,
                                    const Harvest& total) {
  const auto count = static_cast<double>(total.replications);
  if (agenda.length > 0) {
    return {total.experience.time, HUGE_VAL};
  }
  if (question.measure == Measure::FirstTime) {
    return {count, total.experience.time / count};
  }
  if (question.time.size() < 2) {
    return {count};
  }
  const double length = question.time[1] - question.time[0];
  return {count, length, question.measure == Measure::Average ? length : 1};
}

}  // namespace

ReplicationJudge::ReplicationJudge(const Campaign& campaign, const Plan& plan, const Agenda& agenda)
    : campaign_(campaign),
      plan_(plan),
      agenda_(agenda),
      estimator_(campaign.options.confidence, campaign.precision),
      branches_(plan),
      tails_(plan),
      detours_(plan, campaign.options.seed) {}

// Only a first time is unbounded, so only there can a delay's whole tail count.
Standing ReplicationJudge::assess(const Harvest& total, double room) {
  Standing standing = assessAll(total, room);
  const auto isAtStake = [&](const Result& result) {
    constexpr std::uint64_t enoughToProbe = 1000;
    return result.measure == Measure::FirstTime && isMoment(result.statistic) &&
           (result.converged || total.replications >= enoughToProbe);
  };
  if (plan_.heavyRoles.empty() || std::ranges::none_of(standing.assessment.results, isAtStake)) {
    return standing;
  }
  const TailProbe::Update update =
      tails_.update(total.experience, total.events, sceneOfFirstTimes(), campaign_.stop);
  interrupted_ = update == TailProbe::Update::Stopped;
  if (update == TailProbe::Update::Probed) {
    standing = assessAll(total, room);
  }
  if (interrupted_) {
    standing.assessment.withhold("");
  }
  return standing;
}

Standing ReplicationJudge::assessAll(const Harvest& total, double room) {
  Standing standing{.events = total.events, .replications = total.replications};
  const MissedOutcomes missed(plan_.outcomes, total.experience.sightings);
  bool longEnough = true;
  for (std::size_t i = 0; i < agenda_.inquiries.size(); ++i) {
    const ResultSink sink = [&](Result result, Need need) {
      const bool isExact = result.converged && result.low == result.high;
      // While the run must go on anyway, the doubts would only cost time.
      if (isMoment(result.statistic) && !isExact &&
          (need != Need::More || room <= 1 || result.measure == Measure::FirstTime)) {
        need = estimator_.widen(doubtsOf(result, i, total, missed.any(), room), room, need, result);
      }
      need = std::max(need, agenda_.length > 0 ? missed.judge(result) : Need::Nothing);
      standing.assessment.add(std::move(result), need);
    };
    const Inquiry& inquiry = agenda_.inquiries[i];
    if (agenda_.length > 0) {
      longEnough &= total.windows[i].assess(inquiry, estimator_, sink);
    } else {
      total.tallies[i].assess(inquiry, plan_.model.rewards[inquiry.question.reward], estimator_,
                              sink);
    }
  }
  if (!longEnough && room > 1) {
    standing.sequel = {Stage::Kind::Classes, 2 * agenda_.length};
  }
  return standing;
}

std::vector<Doubt> ReplicationJudge::doubtsOf(const Result& result, std::size_t inquiry,
                                              const Harvest& total, bool anyWasMissed,
                                              double room) {
  const Question& question = agenda_.inquiries[inquiry].question;
  const std::vector<BranchRecord>& records = total.experience.branches;
  const auto [first, end] = agenda_.recordsOf(question);
  UnseenBranches::Exposure exposure = exposureOf(question, agenda_, total);
  exposure.allowsForMissed = anyWasMissed && agenda_.length == 0;
  std::vector<Doubt> doubts{branches_.doubtOf(result, question.reward, exposure, total.experience,
                                              std::span(records)
                                                  .first(std::min(end, records.size()))
                                                  .subspan(std::min(first, records.size())),
                                              estimator_)};
  if (agenda_.length > 0) {
    return doubts;
  }
  const Tally& tally = total.tallies[inquiry];
  Doubt ofDelays;
  if (question.measure == Measure::FirstTime) {
    const Moments& values = tally.values();
    const auto count = static_cast<double>(values.count);
    const auto harmOf = [&](const Batch& episode) {
      constexpr double deviations = 5;
      return TailProbe::Harm{episode.at(inquiry) - values.mean,
                             deviations * std::sqrt(values.squares / count)};
    };
    ofDelays = tails_.doubtOf(harmOf, result.statistic == Statistic::Mean ? 1 : 2, count,
                              total.experience, estimator_);
    if (anyWasMissed && (result.converged || room <= 1)) {
      doubts.push_back(detours_.doubtOf(total.experience.sightings.missed(), question.reward,
                                        values, result.statistic, estimator_));
    }
  }
  doubts.push_back(larger(ofDelays, tally.doubtOfTail(result.statistic)));
  return doubts;
}

TailProbe::Scene ReplicationJudge::sceneOfFirstTimes() const {
  const auto begin = [this](Trajectory& trajectory, std::uint32_t, std::uint64_t attempt) {
    trajectory.restart(RandomStream(campaign_.options.seed, attempt));
    return true;
  };
  const auto isOver = [](Trajectory& trajectory) { return trajectory.awaitedArrivals() == 0; };
  const auto follow = [this, isOver](Trajectory& trajectory, double,
                                     std::uint64_t lastEvent) -> std::optional<Batch> {
    while (!isOver(trajectory) &&
           trajectory.advance(Moment::at(HUGE_VAL), trajectory.events() + eventsBetweenLooks)) {
      if (trajectory.events() > lastEvent || campaign_.stop.stop_requested()) {
        return {};
      }
    }
    Batch values;
    for (const Inquiry& inquiry : agenda_.inquiries) {
      const Meter& meter = trajectory.meter(inquiry.question.reward);
      values.push_back(meter.wait == Meter::Wait::Arrived ? meter.atArrival : NAN);
    }
    return values;
  };
  return {begin, isOver, follow};
}

}  // namespace sojourn
