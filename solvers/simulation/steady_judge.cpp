#include "solvers/simulation/steady_judge.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <fmt/core.h>

#include "solvers/results/result_key.h"

namespace sojourn {
namespace {

// How many half-widths of a like span of time an episode must be off the mean to stand out.
constexpr double standingOut = 2;

Settling::Window windowOf(const Track& track) {
  Settling::Window window;
  const Snapshots* first = nullptr;
  for (std::size_t i = track.warmUp(); i < track.snapshots.size(); ++i) {
    const Snapshots& batch = track.snapshots[i];
    if (batch.count == 0) {
      continue;
    }
    window.all.merge(batch);
    window.time += track.batches[i][0];
    first = first != nullptr ? first : &batch;
    window.growth.resize(batch.series.size());
    for (std::size_t gauge = 0; gauge < batch.series.size(); ++gauge) {
      window.growth[gauge] = batch.series[gauge].mean - first->series[gauge].mean;
    }
  }
  return window;
}

TailProbe::Harm harmOf(double amount, double time, const Result& usual, double timeOfRun) {
  return {amount - usual.value * time,
          standingOut * (usual.high - usual.low) / 2 * std::sqrt(timeOfRun * time)};
}

}  // namespace

SteadyJudge::SteadyJudge(const Campaign& campaign, const Plan& plan, const Gauges& gauges,
                         const std::vector<Inquiry>& inquiries, const std::vector<Track>& tracks,
                         std::uint64_t eventCap)
    : campaign_(campaign),
      plan_(plan),
      gauges_(gauges),
      inquiries_(inquiries),
      tracks_(tracks),
      eventCap_(eventCap),
      estimator_(campaign.options.confidence, campaign.precision),
      together_(tracks.size()),
      apart_(tracks.size()),
      branches_(plan),
      tails_(plan),
      fates_(plan, gauges.cone, tracks) {
  std::iota(apart_.begin(), apart_.end(), 0U);
  for (const Inquiry& inquiry : inquiries) {
    cones_.push_back(plan.influence.coneOf({&inquiry.question.reward, 1}));
  }
}

SteadyJudge::Evidence SteadyJudge::gatherEvidence() const {
  Experience warmUp;
  Experience experience;
  std::vector<Settling::Window> windows;
  std::uint64_t events = 0;
  for (const Track& track : tracks_) {
    for (std::size_t i = 0; i < track.experiences.size(); ++i) {
      (i < track.warmUp() ? warmUp : experience).merge(track.experiences[i]);
    }
    windows.push_back(windowOf(track));
    events += track.closedEvents;
  }
  // What happened only in the warm-up has left no trace in the results.
  warmUp.sightings.merge(experience.sightings);
  for (const std::uint32_t outcome : warmUp.sightings.missed()) {
    experience.sightings.noteChance(outcome);
  }
  MissedOutcomes missed(plan_.outcomes, experience.sightings,
                        experience.sightings.missed() != warmUp.sightings.missed());
  Settling settling(plan_, gauges_, std::move(windows), experience);
  return {std::move(experience), std::move(settling), std::move(missed), events,
          static_cast<double>(eventCap_) / static_cast<double>(events)};
}

SteadyJudge::Verdict SteadyJudge::assess() {
  const Evidence evidence = gatherEvidence();
  Verdict verdict = assessAll(evidence);
  if (std::ranges::all_of(tracks_, &Track::dead)) {
    verdict.standing.assessment.withhold("");
    verdict.standing.sequel = {Stage::Kind::DeadEnds};
    return verdict;
  }
  const std::optional<bool> byChance = dependsOnChance(evidence, verdict.disagreeing);
  if (byChance == true) {
    verdict.standing.assessment.withhold("where a run ends up depends on chance");
    // Its window then begins where these trajectories' warm-up ends.
    const auto alive = std::ranges::find(tracks_, false, &Track::dead);
    verdict.standing.sequel = {Stage::Kind::Classes, alive->closedEvents / 4};
    return verdict;
  }
  bool finished = byChance.has_value();
  if (!plan_.heavyRoles.empty() && evidence.settling.hasEnoughSnapshots()) {
    const TailProbe::Update update =
        tails_.update(evidence.experience, evidence.events,
                      sceneOf(evidence, verdict.standing.assessment.results), campaign_.stop);
    finished &= update != TailProbe::Update::Stopped;
    if (update == TailProbe::Update::Probed) {
      verdict = assessAll(evidence);
    }
  }
  if (!finished) {
    verdict.standing.assessment.withhold("");
    verdict.othersNeed = Need::More;
    verdict.interrupted = true;
  }
  return verdict;
}

// Nothing if it is stopped.
std::optional<bool> SteadyJudge::dependsOnChance(const Evidence& evidence, bool disagreeing) {
  const Settling& settling = evidence.settling;
  const auto alive = std::ranges::find(tracks_, false, &Track::dead);
  const std::vector<std::uint32_t> missed = evidence.experience.sightings.missed();
  if (alive->batches.size() < BatchSchedule::leastBatches || !settling.hasEnoughSnapshots() ||
      settling.movementIn(gauges_.cone, apart_) || fates_.mayStillHappen(missed)) {
    return false;
  }
  const bool anyDead = std::ranges::any_of(tracks_, &Track::dead);
  if (!disagreeing && !anyDead && !settling.movementIn(gauges_.cone, together_)) {
    return fates_.othersEndElsewhere(missed, campaign_.options.seed, campaign_.stop);
  }
  const std::vector<std::uint32_t> classes = fates_.classes();
  for (std::size_t i = 0; i < tracks_.size(); ++i) {
    if (tracks_[i].dead != tracks_[classes[i]].dead) {
      return false;  // Those that are alive may yet die too.
    }
  }
  return classes != together_ && !settling.movementIn(gauges_.cone, classes);
}

SteadyJudge::Verdict SteadyJudge::assessAll(const Evidence& evidence) {
  Verdict verdict{.othersNeed = Need::Nothing};
  Standing& standing = verdict.standing;
  standing.events = evidence.events;
  for (std::size_t i = 0; i < inquiries_.size(); ++i) {
    assessInquiry(i, evidence, verdict);
  }
  standing.warnings = evidence.missed.warnings(standing.events, "events");
  if (verdict.disagreeing) {
    standing.warnings.push_back(
        {Severity::Warning,
         "independent trajectories settle at different values. The long run may depend on chance "
         "(several closed classes, or a dead marking), or the model mixes very slowly",
         plan_.model.top().path});
  }
  return verdict;
}

BatchTable SteadyJudge::tableOf(const AmountOf& amountOf) const {
  BatchTable table;
  for (const Track& track : tracks_) {
    table.emplace_back();
    for (std::size_t i = track.warmUp(); i < track.batches.size(); ++i) {
      table.back().push_back({amountOf(track.batches[i]), track.batches[i][0]});
    }
  }
  return table;
}

void SteadyJudge::assessInquiry(std::size_t index, const Evidence& evidence, Verdict& verdict) {
  const Inquiry& inquiry = inquiries_[index];
  const std::size_t column = inquiry.column;
  const double centre = inquiry.centre;
  const AmountOf earned = [&](const Batch& batch) { return batch.at(column); };
  const double offset = pooledRatio(tableOf(earned)) - centre;
  const AmountOf squaredDeviation = [&](const Batch& batch) {
    const double squares = batch.at(column + 1) - 2 * offset * (batch[column] - centre * batch[0]) +
                           offset * offset * batch[0];
    // What is left when equal numbers cancel is rounding, not variance.
    return squares > 1e-12 * batch[column + 1] + 1e-24 * centre * centre * batch[0] ? squares : 0;
  };
  const Unrest unrest = unrestIn(cones_[index], evidence);
  std::size_t dwell = column + 2;
  for (Result result : inquiry.results) {
    AmountOf amountOf = result.statistic == Statistic::Variance ? squaredDeviation : earned;
    if (!result.at.empty()) {
      amountOf = [at = dwell++](const Batch& batch) { return batch.at(at); };
    }
    auto [need, disagree, observedTail] =
        assessBatches(tableOf(amountOf), evidence.events, estimator_, result);
    const bool hadConverged = result.converged;
    need = std::max(need, evidence.missed.judge(result));
    const bool namesMissed = hadConverged && !result.converged;
    if (unrest.need != Need::Nothing && !std::isnan(result.value) && !namesMissed) {
      result.converged = false;
      result.note = result.value == 0 ? result.note : "";
      addNote(result.note, unrest.note);
    }
    need = allowForUnseen(inquiry.question.reward, amountOf, observedTail, evidence,
                          std::max(need, unrest.need), result);
    // Trajectories that have not settled yet may still come to agree.
    disagree = unrest.need == Need::Nothing ? disagree : unrest.isDisagreement;
    verdict.disagreeing |= disagree;
    verdict.othersNeed = disagree ? verdict.othersNeed : std::max(verdict.othersNeed, need);
    verdict.standing.assessment.add(std::move(result), need);
  }
}

SteadyJudge::Unrest SteadyJudge::unrestIn(const Influence::Cone& cone,
                                          const Evidence& evidence) const {
  const Settling& settling = evidence.settling;
  if (!settling.hasEnoughSnapshots()) {
    return {Need::More, false, "the run was too short to check that it reached a steady state"};
  }
  const std::optional<Settling::Movement> overall = settling.movementIn(cone, together_);
  if (!overall) {
    return {};
  }
  const std::optional<Settling::Movement> movement = settling.movementIn(cone, apart_);
  if (!movement) {
    return {Need::More, true, "independent trajectories disagree on " + overall->what};
  }
  const double timeAtCap =
      evidence.room * evidence.experience.time / static_cast<double>(tracks_.size());
  return {movement->timeLeft.value_or(0) > timeAtCap ? Need::Patience : Need::More, false,
          fmt::format("{} still drifts: the run was too short, or there is no steady state",
                      movement->what)};
}

Need SteadyJudge::allowForUnseen(std::uint32_t reward, const AmountOf& amountOf,
                                 const Doubt& observedTail, const Evidence& evidence, Need need,
                                 Result& result) const {
  const Experience& experience = evidence.experience;
  const Doubt ofDelays = tails_.doubtOf(
      [&](const Batch& episode) {
        return harmOf(amountOf(episode), episode[0], result, experience.time);
      },
      1, experience.time, experience, estimator_);
  const Doubt ofBranches = branches_.doubtOf(result, reward, {experience.time, HUGE_VAL},
                                             experience, experience.branches, estimator_);
  return estimator_.widen({larger(ofDelays, observedTail), ofBranches}, evidence.room, need,
                          result);
}

// An episode goes on for further spans as long as the delay, until no mean stands out in one.
TailProbe::Scene SteadyJudge::sceneOf(const Evidence& evidence,
                                      const std::vector<Result>& results) const {
  const auto begin = [this](Trajectory& trajectory, std::uint32_t role, std::uint64_t attempt) {
    const auto track = std::ranges::find_if(tracks_, [&](const Track& each) {
      return std::ranges::any_of(each.experiences, [&](const Experience& batch) {
        return role < batch.completions.size() && batch.completions[role] > 0;
      });
    });
    if (attempt > 0 || track == tracks_.end()) {
      return false;
    }
    trajectory.restart(track->stream);
    prepareMeters(trajectory, inquiries_);
    return true;
  };
  const auto standsOut = [this, &results, time = evidence.experience.time](const Batch& span) {
    std::size_t mean = 0;
    return std::ranges::any_of(inquiries_, [&](const Inquiry& inquiry) {
      const auto [amount, noise] = harmOf(span[inquiry.column], span[0], results[mean], time);

      mean += inquiry.results.size();
      return std::abs(amount) > noise;
    });
  };
  const auto follow = [this, standsOut](Trajectory& trajectory, double delay,
                                        std::uint64_t lastEvent) -> std::optional<Batch> {
    constexpr int mostSpans = 64;
    Moment start = trajectory.now();
    gather(trajectory, inquiries_, start, trajectory.now());
    Batch episode;
    Batch span;
    for (int i = 0; i == 0 || (i < mostSpans && standsOut(span)); ++i) {
      const Moment end = start.afterRandom(delay);
      while (trajectory.advance(end, trajectory.events() + eventsBetweenLooks)) {
        if (trajectory.events() > lastEvent || campaign_.stop.stop_requested()) {
          return {};
        }
      }
      span = gather(trajectory, inquiries_, start, end);
      addTo(episode, span);
    }
    return episode;
  };
  return {begin, [](Trajectory&) { return false; }, follow};
}

}  // namespace sojourn
