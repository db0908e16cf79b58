#include "solvers/simulation/batch_means/stopping_rule.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <fmt/format.h>

#include "solvers/results/result_key.h"

namespace sojourn {
namespace {

// How many half-widths of a like span of time an episode must be off the mean to stand out.
constexpr double standingOut = 2;

Stationarity::Window windowOf(const BatchHistory& history) {
  Stationarity::Window window;
  const Snapshots* first = nullptr;
  for (std::size_t i = history.warmUp(); i < history.snapshots.size(); ++i) {
    const Snapshots& batch = history.snapshots[i];
    if (batch.count == 0) {
      continue;
    }
    window.all.merge(batch);
    window.time += history.batches[i][0];
    first = first != nullptr ? first : &batch;
    window.growth.resize(batch.series.size());
    for (std::size_t monitor = 0; monitor < batch.series.size(); ++monitor) {
      window.growth[monitor] = batch.series[monitor].mean - first->series[monitor].mean;
    }
  }
  return window;
}

TailProbe::Harm harmOf(double amount, double time, const Result& usual, double timeOfRun) {
  return {amount - usual.value * time,
          standingOut * (usual.high - usual.low) / 2 * std::sqrt(timeOfRun * time)};
}

}  // namespace

BatchStoppingRule::BatchStoppingRule(const SimulationContext& context, const Plan& plan,
                                     const Monitors& monitors,
                                     const std::vector<Estimand>& estimands,
                                     const std::vector<BatchHistory>& histories,
                                     std::uint64_t eventCap)
    : context_(context),
      plan_(plan),
      monitors_(monitors),
      estimands_(estimands),
      histories_(histories),
      eventCap_(eventCap),
      estimator_(context.options.confidence, context.precision),
      together_(histories.size()),
      apart_(histories.size()),
      branches_(plan),
      tails_(plan),
      reached_(plan, monitors.cone, histories) {
  std::iota(apart_.begin(), apart_.end(), 0U);
  for (const Estimand& estimand : estimands) {
    cones_.push_back(plan.influence.coneOf({&estimand.question.reward, 1}));
  }
}

BatchStoppingRule::Evidence BatchStoppingRule::gatherEvidence() const {
  Observations warmUp;
  Observations observations;
  std::vector<Stationarity::Window> windows;
  std::uint64_t events = 0;
  for (const BatchHistory& history : histories_) {
    for (std::size_t i = 0; i < history.observations.size(); ++i) {
      (i < history.warmUp() ? warmUp : observations).merge(history.observations[i]);
    }
    windows.push_back(windowOf(history));
    events += history.closedEvents;
  }
  // What happened only in the warm-up has left no trace in the results.
  warmUp.outcomes.merge(observations.outcomes);
  for (const std::uint32_t outcome : warmUp.outcomes.missed()) {
    observations.outcomes.noteChance(outcome);
  }
  MissedOutcomes missed(plan_.outcomes, observations.outcomes,
                        observations.outcomes.missed() != warmUp.outcomes.missed());
  Stationarity stationarity(plan_, monitors_, std::move(windows), observations);
  return {std::move(observations), std::move(stationarity), std::move(missed), events,
          static_cast<double>(eventCap_) / static_cast<double>(events)};
}

BatchStoppingRule::Verdict BatchStoppingRule::assess() {
  const Evidence evidence = gatherEvidence();
  Verdict verdict = assessAll(evidence);
  if (std::ranges::all_of(histories_, &BatchHistory::dead)) {
    verdict.status.assessment.withhold("");
    verdict.status.nextStage = {Stage::Kind::DeadEnds};
    return verdict;
  }
  const std::optional<bool> byChance = dependsOnChance(evidence, verdict.disagreeing);
  if (byChance == true) {
    verdict.status.assessment.withhold("where a run ends up depends on chance");
    // Its window then begins where these trajectories' warm-up ends.
    const auto alive = std::ranges::find(histories_, false, &BatchHistory::dead);
    verdict.status.nextStage = {Stage::Kind::Classes, alive->closedEvents / 4};
    return verdict;
  }
  bool finished = byChance.has_value();
  if (!plan_.heavyRoles.empty() && evidence.stationarity.hasEnoughSnapshots()) {
    const TailProbe::Update update =
        tails_.update(evidence.observations, evidence.events,
                      sceneOf(evidence, verdict.status.assessment.results), context_.stop);
    finished &= update != TailProbe::Update::Stopped;
    if (update == TailProbe::Update::Probed) {
      verdict = assessAll(evidence);
    }
  }
  if (!finished) {
    verdict.status.assessment.withhold("");
    verdict.othersNeed = Need::More;
    verdict.interrupted = true;
  }
  return verdict;
}

// Nothing if it is stopped.
std::optional<bool> BatchStoppingRule::dependsOnChance(const Evidence& evidence, bool disagreeing) {
  const Stationarity& stationarity = evidence.stationarity;
  const auto alive = std::ranges::find(histories_, false, &BatchHistory::dead);
  const std::vector<std::uint32_t> missed = evidence.observations.outcomes.missed();
  if (alive->batches.size() < BatchSchedule::leastBatches || !stationarity.hasEnoughSnapshots() ||
      stationarity.movementIn(monitors_.cone, apart_) || reached_.mayStillHappen(missed)) {
    return false;
  }
  const bool anyDead = std::ranges::any_of(histories_, &BatchHistory::dead);
  if (!disagreeing && !anyDead && !stationarity.movementIn(monitors_.cone, together_)) {
    return reached_.othersEndElsewhere(missed, context_.options.seed, context_.stop);
  }
  const std::vector<std::uint32_t> classes = reached_.classes();
  for (std::size_t i = 0; i < histories_.size(); ++i) {
    if (histories_[i].dead != histories_[classes[i]].dead) {
      return false;  // Those that are alive may yet die too.
    }
  }
  return classes != together_ && !stationarity.movementIn(monitors_.cone, classes);
}

BatchStoppingRule::Verdict BatchStoppingRule::assessAll(const Evidence& evidence) {
  Verdict verdict{.othersNeed = Need::Nothing};
  StageStatus& status = verdict.status;
  status.events = evidence.events;
  for (std::size_t i = 0; i < estimands_.size(); ++i) {
    assessEstimand(i, evidence, verdict);
  }
  status.warnings = evidence.missed.warnings(status.events, "events");
  if (verdict.disagreeing) {
    status.warnings.push_back(
        {Severity::Warning,
         "independent trajectories settle at different values. The long run may depend on chance "
         "(several closed classes, or a dead marking), or the model mixes very slowly",
         plan_.model.top().path});
  }
  return verdict;
}

BatchTable BatchStoppingRule::tableOf(const AmountOf& amountOf) const {
  BatchTable table;
  for (const BatchHistory& history : histories_) {
    table.emplace_back();
    for (std::size_t i = history.warmUp(); i < history.batches.size(); ++i) {
      table.back().push_back({amountOf(history.batches[i]), history.batches[i][0]});
    }
  }
  return table;
}

void BatchStoppingRule::assessEstimand(std::size_t index, const Evidence& evidence,
                                       Verdict& verdict) {
  const Estimand& estimand = estimands_[index];
  const std::size_t column = estimand.column;
  const double centre = estimand.centre;
  const AmountOf earned = [&](const Batch& batch) { return batch.at(column); };
  const double offset = pooledRatio(tableOf(earned)) - centre;
  const AmountOf squaredDeviation = [&](const Batch& batch) {
    const double squares = batch.at(column + 1) - 2 * offset * (batch[column] - centre * batch[0]) +
                           offset * offset * batch[0];
    // What is left when equal numbers cancel is rounding, not variance.
    return squares > 1e-12 * batch[column + 1] + 1e-24 * centre * centre * batch[0] ? squares : 0;
  };
  const Drift drift = driftIn(cones_[index], evidence);
  std::size_t dwell = column + 2;
  for (Result result : estimand.results) {
    AmountOf amountOf = result.statistic == Statistic::Variance ? squaredDeviation : earned;
    if (!result.at.empty()) {
      amountOf = [at = dwell++](const Batch& batch) { return batch.at(at); };
    }
    auto [need, disagree, observedTail] =
        assessBatches(tableOf(amountOf), evidence.events, estimator_, result);
    const bool hadConverged = result.converged;
    need = std::max(need, evidence.missed.withhold(result));
    const bool namesMissed = hadConverged && !result.converged;
    if (drift.need != Need::Nothing && !std::isnan(result.value) && !namesMissed) {
      result.converged = false;
      result.note = result.value == 0 ? result.note : "";
      addNote(result.note, drift.note);
    }
    need = allowForUnseen(estimand.question.reward, amountOf, observedTail, evidence,
                          std::max(need, drift.need), result);
    // Trajectories that have not settled yet may still come to agree.
    disagree = drift.need == Need::Nothing ? disagree : drift.isDisagreement;
    verdict.disagreeing |= disagree;
    verdict.othersNeed = disagree ? verdict.othersNeed : std::max(verdict.othersNeed, need);
    verdict.status.assessment.add(std::move(result), need);
  }
}

BatchStoppingRule::Drift BatchStoppingRule::driftIn(const Influence::Cone& cone,
                                                    const Evidence& evidence) const {
  const Stationarity& stationarity = evidence.stationarity;
  if (!stationarity.hasEnoughSnapshots()) {
    return {Need::More, false, "the run was too short to check that it reached a steady state"};
  }
  const std::optional<Stationarity::Movement> overall = stationarity.movementIn(cone, together_);
  if (!overall) {
    return {};
  }
  const std::optional<Stationarity::Movement> movement = stationarity.movementIn(cone, apart_);
  if (!movement) {
    return {Need::More, true, "independent trajectories disagree on " + overall->what};
  }
  const double timeAtCap =
      evidence.room * evidence.observations.time / static_cast<double>(histories_.size());
  return {movement->timeLeft.value_or(0) > timeAtCap ? Need::Patience : Need::More, false,
          fmt::format("{} still drifts: the run was too short, or there is no steady state",
                      movement->what)};
}

Need BatchStoppingRule::allowForUnseen(std::uint32_t reward, const AmountOf& amountOf,
                                       const Doubt& observedTail, const Evidence& evidence,
                                       Need need, Result& result) const {
  const Observations& observations = evidence.observations;
  const Doubt ofDelays = tails_.doubtOf(
      [&](const Batch& episode) {
        return harmOf(amountOf(episode), episode[0], result, observations.time);
      },
      1, observations.time, observations, estimator_);
  const Doubt ofBranches = branches_.doubtOf(result, reward, {observations.time, HUGE_VAL},
                                             observations, observations.branches, estimator_);
  return estimator_.widen({larger(ofDelays, observedTail), ofBranches}, evidence.room, need,
                          result);
}

// An episode goes on for further spans as long as the delay, until no mean stands out in one.
TailProbe::Scene BatchStoppingRule::sceneOf(const Evidence& evidence,
                                            const std::vector<Result>& results) const {
  const auto begin = [this](Trajectory& trajectory, std::uint32_t role, std::uint64_t attempt) {
    const auto* history = findIf(histories_, [&](const BatchHistory& each) {
      return std::ranges::any_of(each.observations, [&](const Observations& batch) {
        return role < batch.completions.size() && batch.completions[role] > 0;
      });
    });
    if (attempt > 0 || history == nullptr) {
      return false;
    }
    trajectory.restart(history->stream);
    prepareMeters(trajectory, estimands_);
    return true;
  };
  const auto standsOut = [this, &results, time = evidence.observations.time](const Batch& span) {
    std::size_t mean = 0;
    return std::ranges::any_of(estimands_, [&](const Estimand& estimand) {
      const auto [amount, noise] = harmOf(span[estimand.column], span[0], results[mean], time);

      mean += estimand.results.size();
      return std::abs(amount) > noise;
    });
  };
  const auto follow = [this, standsOut](Trajectory& trajectory, double delay,
                                        std::uint64_t lastEvent) -> std::optional<Batch> {
    constexpr int mostSpans = 64;
    Moment start = trajectory.now();
    gather(trajectory, estimands_, start, trajectory.now());
    Batch episode;
    Batch span;
    for (int i = 0; i == 0 || (i < mostSpans && standsOut(span)); ++i) {
      const Moment end = start.afterRandom(delay);
      while (trajectory.advance(end, trajectory.events() + eventsBetweenLooks)) {
        if (trajectory.events() > lastEvent || context_.stop.stop_requested()) {
          return {};
        }
      }
      span = gather(trajectory, estimands_, start, end);
      addTo(episode, span);
    }
    return episode;
  };
  return {begin, [](Trajectory&) { return false; }, follow};
}

}  // namespace sojourn
