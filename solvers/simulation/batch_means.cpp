#include "solvers/simulation/batch_means.h"

#include <algorithm>
#include <utility>

#include "solvers/archive.h"
#include "solvers/simulation/batch_statistics.h"
#include "solvers/simulation/missed_outcomes.h"
#include "solvers/simulation/replications.h"
#include "solvers/simulation/track.h"

namespace sojourn {
namespace {

constexpr std::uint64_t leastBatches = BatchSchedule::leastBatches;
constexpr std::uint64_t patience = 10'000'000;
constexpr std::uint64_t patienceWithDisagreement = 100'000'000;
constexpr std::uint64_t firstStream = std::uint64_t{1} << 63;  // Apart from the replications'.

// A stored trajectory is only right for the same order of slots and actions.
std::uint64_t layoutOf(const Instance& instance) {
  std::string names;
  for (std::uint32_t slot = 0; slot < instance.initial.size(); ++slot) {
    names += slotName(instance, slot) + ' ';
  }
  for (std::size_t action = 0; action < instance.actions.size(); ++action) {
    names += actionName(instance, action) + ' ';
  }
  return checksumOf(names);
}

// Every decision is taken when all trajectories have closed the same batch. Any of them may have
// run on by then, which changes no digit.
class BatchRun : public Jobs {
 public:
  BatchRun(const Campaign& campaign, const std::vector<Question>& questions)
      : campaign_(campaign),
        plan_(campaign.instance, Purpose::SteadyState),
        estimator_(campaign.options.confidence, campaign.precision),
        inquiries_(inquiriesOf(plan_.model, questions)),
        tracks_(trajectoryCount),
        threads_(threadsFor(campaign)) {
    for (std::uint64_t i = 0; i < trajectoryCount; ++i) {
      Track& track = tracks_[i];
      track.lane = std::make_unique<Lane>(plan_, inquiries_);
      track.lane->start(RandomStream(campaign.options.seed, firstStream + i), *tracks_[0].lane);
      track.ahead.state = handsOnState(campaign) ? pack(*track.lane) : "";
    }
    for (const Inquiry& inquiry : inquiries_) {
      centres_.push_back(tracks_[0].lane->centreOf(inquiry));
    }
    const std::uint64_t natural = std::max<std::uint64_t>(512, 4 * plan_.instance.actions.size());
    schedule_.last = campaign.eventCap / trajectoryCount;
    schedule_.firstLength = std::clamp<std::uint64_t>(schedule_.last / leastBatches, 1, natural);
    assess();
  }

  bool isDone() const override {
    const bool satisfied = othersNeed_ != Need::More && trajectoryCount * closed_ >= leastWanted();
    return allDead() || closed_ >= schedule_.last || (batchCount() >= leastBatches && satisfied);
  }

  Standing standing() const override {
    Standing standing = standing_;
    const bool done = isDone();
    standing.events = 0;
    for (const Track& track : tracks_) {
      standing.events += done ? track.closedEvents : track.ahead.events;
    }
    standing.fraction = static_cast<double>(standing.events) / probableEvents();
    return standing;
  }

  Job nextJob(unsigned) override {
    Track* track = furthestBehind();
    if (track == nullptr) {
      return {};
    }
    const std::uint64_t end = std::min(schedule_.endAfter(track->ahead.events), schedule_.last);
    return [this, track, leg = legOf(*track, end, true)](const std::stop_token& stop) {
      return [this, track, report = track->lane->run(leg, stop)]() mutable {
        take(*track, std::move(report));
      };
    };
  }

  std::optional<Errand> nextErrand(bool ahead) override {
    Track* track = ahead && 2 * threads_ > trajectoryCount ? nullptr : furthestBehind();
    if (track == nullptr) {
      return std::nullopt;
    }
    return Errand{pack(legOf(*track, horizon(), false)), [this, track](std::string_view reply) {
                    LegReport report;
                    unpack(reply, report);
                    take(*track, std::move(report));
                  }};
  }

  void transfer(Archive& archive) override {
    layout_ = layout_ ? *layout_ : layoutOf(plan_.instance);
    std::uint64_t layout = *layout_;
    archive(layout, closed_, standing_.events, sightings_);
    Archive::require(layout == layout_);
    archive.each(tracks_, [&](Track& track) {
      archive(track);
      track.laneIsBehind |= archive.isReading();
    });
    if (archive.isReading()) {
      assess();
    }
  }

  bool allDead() const { return std::ranges::all_of(tracks_, &Track::dead); }

 private:
  std::uint64_t batchCount() const { return closed_ / schedule_.lengthAfter(closed_); }

  // How far a trajectory may run ahead: half of what is probably left, which is seldom in vain.
  std::uint64_t horizon() const {
    const auto closed = static_cast<double>(closed_);
    const double lead = std::min((probableEvents() / trajectoryCount - closed) / 2, 8 * closed);
    const std::uint64_t next = schedule_.endAfter(closed_);
    return std::min(schedule_.last,
                    schedule_.endAfter(std::max({next, (leastBatches - 1) * schedule_.firstLength,
                                                 closed_ + std::uint64_t(std::max(lead, 0.0))})));
  }

  Track* furthestBehind() {
    const std::uint64_t limit = horizon();
    Track* found = nullptr;
    for (Track& track : tracks_) {
      if (track.canGoOn() &&
          track.ahead.events < (found != nullptr ? found->ahead.events : limit)) {
        found = &track;
      }
    }
    return found;
  }

  Leg legOf(Track& track, std::uint64_t until, bool here) const {
    const bool needsStart = std::exchange(track.laneIsBehind, !here) || !here;
    track.busy = true;
    return {schedule_, until, secondsPerJob(std::min<unsigned>(threads_, trajectoryCount)),
            needsStart ? track.ahead.state : "", handsOnState(campaign_)};
  }

  void take(Track& track, LegReport report) {
    track.take(std::move(report));
    while (!isDone() && allHaveClosed()) {
      closeBatch();
    }
  }

  // Of several failures in one batch, that of the first trajectory is thrown.
  bool allHaveClosed() const {
    const auto open = std::ranges::find_if(
        tracks_, [](const Track& track) { return !track.dead && track.ahead.closings.empty(); });
    if (open != tracks_.end() && !open->ahead.errors.empty()) {
      throw ModelError(open->ahead.errors);
    }
    return open == tracks_.end();
  }

  void closeBatch() {
    const std::uint64_t length = schedule_.lengthAfter(closed_);
    const bool whole = closed_ + length <= schedule_.last;
    closed_ = std::min(closed_ + length, schedule_.last);
    std::uint64_t events = 0;
    for (Track& track : tracks_) {
      if (!track.dead) {
        if (whole) {
          sightings_.merge(track.ahead.closings.front().sightings);
        }
        track.close(whole);
      }
      if (schedule_.lengthAfter(closed_) != length) {
        track.mergeNeighbours();
      }
      events += track.closedEvents;
    }
    if (whole) {
      standing_.events = events;
      assess();
    }
  }

  // The first eighth of the run is the warm-up, so that grows with the run.
  template <typename Amount>
  BatchTable tableOf(const Amount& amountOf) const {
    BatchTable table;
    for (const Track& track : tracks_) {
      table.emplace_back();
      for (std::size_t i = track.batches.size() / 8; i < track.batches.size(); ++i) {
        table.back().push_back({amountOf(track.batches[i]), track.batches[i][0]});
      }
    }
    return table;
  }

  void assess() {
    standing_.assessment = {};
    disagreeing_ = false;
    othersNeed_ = Need::Nothing;
    const MissedOutcomes missed(plan_.outcomes, sightings_);
    std::size_t column = 1;
    for (std::size_t i = 0; i < inquiries_.size(); ++i) {
      assessInquiry(inquiries_[i], centres_[i], column, missed);
      column += 2 + inquiries_[i].counted.size();
    }
    standing_.warnings = missed.warnings(standing_.events, "events");
    if (disagreeing_) {
      standing_.warnings.push_back(
          {Severity::Warning,
           "independent trajectories settle at different values. The long run may depend on chance "
           "(several closed classes, or a dead marking), or the model mixes very slowly",
           plan_.model.top().path});
    }
  }

  void assessInquiry(const Inquiry& inquiry, double centre, std::size_t column,
                     const MissedOutcomes& missed) {
    const BatchTable earned = tableOf([&](const Batch& batch) { return batch[column]; });
    const double offset = pooledRatio(earned) - centre;
    const auto squaredDeviation = [&](const Batch& batch) {
      const double squares = batch[column + 1] - 2 * offset * (batch[column] - centre * batch[0]) +
                             offset * offset * batch[0];
      // What is left when equal numbers cancel is rounding, not variance.
      return squares > 1e-12 * batch[column + 1] + 1e-24 * centre * centre * batch[0] ? squares : 0;
    };
    std::size_t dwell = column + 2;
    for (Result result : inquiry.results) {
      BatchTable table = earned;
      if (result.statistic == Statistic::Variance) {
        table = tableOf(squaredDeviation);
      } else if (result.statistic != Statistic::Mean) {
        table = tableOf([at = dwell++](const Batch& batch) { return batch[at]; });
      }
      BatchVerdict verdict = assessBatches(table, standing_.events, estimator_, result);
      verdict.need = std::max(verdict.need, missed.judge(result));
      disagreeing_ |= verdict.trajectoriesDisagree;
      othersNeed_ =
          verdict.trajectoriesDisagree ? othersNeed_ : std::max(othersNeed_, verdict.need);
      standing_.assessment.add(std::move(result), verdict.need);
    }
  }

  double probableEvents() const {
    const double shortfall = standing_.assessment.worstError / campaign_.precision;
    const auto assessed = static_cast<double>(trajectoryCount * closed_);
    const auto least =
        static_cast<double>(trajectoryCount * std::max(schedule_.endAfter(closed_),
                                                       leastBatches * schedule_.firstLength));
    const double needed =
        std::max({assessed * shortfall * shortfall, least, static_cast<double>(leastWanted())});
    return std::min(needed, static_cast<double>(std::max<std::uint64_t>(campaign_.eventCap, 1)));
  }

  std::uint64_t leastWanted() const {
    if (!disagreeing_ && othersNeed_ != Need::Patience) {
      return 0;
    }
    if (campaign_.options.maxEvents) {
      return campaign_.eventCap;
    }
    return disagreeing_ ? patienceWithDisagreement : patience;
  }

  const Campaign& campaign_;
  Plan plan_;
  Estimator estimator_;
  std::vector<Inquiry> inquiries_;
  std::vector<double> centres_;
  std::vector<Track> tracks_;
  unsigned threads_;
  Sightings sightings_;  // Of all trajectories, up to the latest whole batch.
  BatchSchedule schedule_;
  std::uint64_t closed_ = 0;  // The events of one trajectory up to the latest closing of all.
  std::optional<std::uint64_t> layout_;
  bool disagreeing_ = false;
  Need othersNeed_ = Need::More;  // That of the results on which the trajectories agree.
  Standing standing_;             // As of the latest whole batch.
};

}  // namespace

Standing runBatchMeans(const Campaign& campaign, const std::vector<Question>& questions) {
  BatchRun batches(campaign, questions);
  Standing standing = runJobs(batches, campaign, Stage::Trajectories);
  if (!batches.allDead()) {
    return standing;
  }
  Campaign rest = campaign;
  rest.eventCap -= standing.events;
  Standing replicated = runReplications(rest, questions);
  replicated.events += standing.events;
  replicated.warnings.push_back(
      {Severity::Warning, "every run ends in a dead marking, so the steady state is where runs end",
       campaign.instance.model->top().path});
  return replicated;
}

}  // namespace sojourn
