#include "solvers/simulation/replications/stopping_rule.h"

#include <algorithm>
#include <cmath>

#include "solvers/results/result_key.h"
#include "solvers/simulation/unseen/missed_outcomes.h"

namespace sojourn {
namespace {

UnseenBranches::Exposure exposureOf(const Question& question, const ObservationTimes& times,
                                    const Replicates& total) {
  const auto count = static_cast<double>(total.replications);
  if (times.length > 0) {
    return {total.observations.time, HUGE_VAL};
  }
  if (question.measure == Measure::FirstTime) {
    return {count, total.observations.time / count};
  }
  if (question.time.size() < 2) {
    return {count};
  }
  const double length = question.time[1] - question.time[0];
  return {count, length, question.measure == Measure::Average ? length : 1};
}

}  // namespace

ReplicationStoppingRule::ReplicationStoppingRule(const SimulationContext& context, const Plan& plan,
                                                 const ObservationTimes& times)
    : context_(context),
      plan_(plan),
      times_(times),
      estimator_(context.options.confidence, context.precision),
      branches_(plan),
      tails_(plan),
      forcing_(plan, context.options.seed) {}

// Only a first time is unbounded, so only there can a delay's whole tail count.
StageStatus ReplicationStoppingRule::assess(const Replicates& total, double room) {
  StageStatus status = assessAll(total, room);
  const auto isAtStake = [&](const Result& result) {
    constexpr std::uint64_t enoughToProbe = 1000;
    return result.measure == Measure::FirstTime && isMoment(result.statistic) &&
           (result.converged || total.replications >= enoughToProbe);
  };
  if (plan_.heavyRoles.empty() || std::ranges::none_of(status.assessment.results, isAtStake)) {
    return status;
  }
  const TailProbe::Update update =
      tails_.update(total.observations, total.events, sceneOfFirstTimes(), context_.stop);
  interrupted_ = update == TailProbe::Update::Stopped;
  if (update == TailProbe::Update::Probed) {
    status = assessAll(total, room);
  }
  if (interrupted_) {
    status.assessment.withhold("");
  }
  return status;
}

StageStatus ReplicationStoppingRule::assessAll(const Replicates& total, double room) {
  StageStatus status{.events = total.events, .replications = total.replications};
  const MissedOutcomes missed(plan_.outcomes, total.observations.outcomes);
  bool longEnough = true;
  for (std::size_t i = 0; i < times_.estimands.size(); ++i) {
    const ResultSink sink = [&](Result result, Need need) {
      const bool isExact = result.converged && result.low == result.high;
      // While the run must go on anyway, the doubts would only cost time.
      if (isMoment(result.statistic) && !isExact &&
          (need != Need::More || room <= 1 || result.measure == Measure::FirstTime)) {
        need = estimator_.widen(doubtsOf(result, i, total, missed.any(), room), room, need, result);
      }
      need = std::max(need, times_.length > 0 ? missed.withhold(result) : Need::Nothing);
      status.assessment.add(std::move(result), need);
    };
    const Estimand& estimand = times_.estimands[i];
    if (times_.length > 0) {
      longEnough &= total.windows[i].assess(estimand, estimator_, sink);
    } else {
      total.tallies[i].assess(estimand, plan_.model.rewards[estimand.question.reward], estimator_,
                              sink);
    }
  }
  if (!longEnough && room > 1) {
    status.nextStage = {Stage::Kind::Classes, 2 * times_.length};
  }
  return status;
}

std::vector<Doubt> ReplicationStoppingRule::doubtsOf(const Result& result, std::size_t estimand,
                                                     const Replicates& total, bool anyWasMissed,
                                                     double room) {
  const Question& question = times_.estimands[estimand].question;
  const std::vector<BranchRecord>& records = total.observations.branches;
  const auto [first, end] = times_.recordsOf(question);
  UnseenBranches::Exposure exposure = exposureOf(question, times_, total);
  exposure.allowsForMissed = anyWasMissed && times_.length == 0;
  std::vector<Doubt> doubts{branches_.doubtOf(result, question.reward, exposure, total.observations,
                                              std::span(records)
                                                  .first(std::min(end, records.size()))
                                                  .subspan(std::min(first, records.size())),
                                              estimator_)};
  if (times_.length > 0) {
    return doubts;
  }
  const Tally& tally = total.tallies[estimand];
  Doubt ofDelays;
  if (question.measure == Measure::FirstTime) {
    const Moments& values = tally.values();
    const auto count = static_cast<double>(values.count);
    const auto harmOf = [&](const Batch& episode) {
      constexpr double deviations = 5;
      return TailProbe::Harm{episode.at(estimand) - values.mean,
                             deviations * std::sqrt(values.squares / count)};
    };
    ofDelays = tails_.doubtOf(harmOf, result.statistic == Statistic::Mean ? 1 : 2, count,
                              total.observations, estimator_);
    if (anyWasMissed && (result.converged || room <= 1)) {
      doubts.push_back(forcing_.doubtOf(total.observations.outcomes.missed(), question.reward,
                                        values, result.statistic, estimator_));
    }
  }
  doubts.push_back(larger(ofDelays, tally.doubtOfTail(result.statistic)));
  return doubts;
}

TailProbe::Scene ReplicationStoppingRule::sceneOfFirstTimes() const {
  const auto begin = [this](Trajectory& trajectory, std::uint32_t, std::uint64_t attempt) {
    trajectory.restart(RandomStream(context_.options.seed, attempt));
    return true;
  };
  const auto isOver = [](Trajectory& trajectory) { return trajectory.awaitedArrivals() == 0; };
  const auto follow = [this, isOver](Trajectory& trajectory, double,
                                     std::uint64_t lastEvent) -> std::optional<Batch> {
    while (!isOver(trajectory) &&
           trajectory.advance(Moment::at(HUGE_VAL), trajectory.events() + eventsBetweenLooks)) {
      if (trajectory.events() > lastEvent || context_.stop.stop_requested()) {
        return {};
      }
    }
    Batch values;
    for (const Estimand& estimand : times_.estimands) {
      const Meter& meter = trajectory.meter(estimand.question.reward);
      values.push_back(meter.wait == Meter::Wait::Arrived ? meter.atArrival : NAN);
    }
    return values;
  };
  return {begin, isOver, follow};
}

}  // namespace sojourn
