#include "solvers/simulation/batch_means.h"

#include <algorithm>
#include <utility>

#include "solvers/common/archive.h"
#include "solvers/simulation/options.h"
#include "solvers/simulation/steady_judge.h"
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

// Variances are measured around the first trajectory's first rates.
std::vector<Track> startTracks(const Campaign& campaign, const Plan& plan, const Gauges& gauges,
                               std::vector<Inquiry>& inquiries) {
  std::vector<Track> tracks(trajectoryCount);
  for (std::uint64_t i = 0; i < trajectoryCount; ++i) {
    Track& track = tracks[i];
    track.stream = RandomStream(campaign.options.seed, firstStream + i);
    track.lane = std::make_unique<Lane>(plan, gauges, inquiries);
    Trajectory& trajectory = track.lane->start(track.stream);
    for (Inquiry& inquiry : inquiries) {
      inquiry.centre = i == 0 ? trajectory.meter(inquiry.question.reward).rate : inquiry.centre;
    }
    prepareMeters(trajectory, inquiries);
    track.ahead.state = handsOnState(campaign) ? pack(*track.lane) : "";
  }
  return tracks;
}

// Every decision is taken when all trajectories have closed the same batch. Any of them may have
// run on by then, which changes no digit. Events are counted here as those of a trajectory whose
// batches have the average length.
class BatchRun : public BatchMeans {
 public:
  BatchRun(const Campaign& campaign, const std::vector<Question>& questions, std::uint64_t eventCap)
      : campaign_(campaign),
        plan_(campaign.instance, Purpose::SteadyState),
        gauges_(plan_),
        inquiries_(inquiriesOf(plan_.model, questions)),
        tracks_(startTracks(campaign, plan_, gauges_, inquiries_)),
        judge_(campaign, plan_, gauges_, inquiries_, tracks_, eventCap),
        threads_(threadsFor(campaign)),
        eventCap_(eventCap) {
    layOutBatches(eventCap, true);
    verdict_ = judge_.assess();
  }

  Stage stage() const override { return {Stage::Kind::Trajectories}; }

  void setFinalCap(std::uint64_t eventCap) override {
    capIsFinal_ = true;
    eventCap_ = eventCap;
    closeBatches();
  }

  bool isDone() const override { return isAnswered() || (capIsFinal_ && isAtCap()); }

  Standing standing() const override {
    Standing standing = verdict_.standing;
    if (!isDone()) {
      standing.events = 0;
      for (const Track& track : tracks_) {
        standing.events += track.ahead.events;
      }
    }
    standing.fraction = static_cast<double>(standing.events) / probableEvents();
    return standing;
  }

  Job nextJob(unsigned) override {
    Track* track = furthestBehind();
    if (track == nullptr) {
      return {};
    }
    const std::uint64_t end = track->schedule.endAfter(track->ahead.events);
    return [this, track, leg = legOf(*track, end, true)](const std::stop_token& stop) {
      return [this, track, report = track->lane->run(leg, stop)]() mutable {
        take(*track, std::move(report));
      };
    };
  }

  std::optional<RemoteJob> nextRemoteJob(bool ahead) override {
    Track* track = ahead && 2 * threads_ > trajectoryCount ? nullptr : furthestBehind();
    if (track == nullptr) {
      return std::nullopt;
    }
    const std::uint64_t end = horizon() / schedule_.firstLength * track->schedule.firstLength;
    return RemoteJob{pack(legOf(*track, end, false)), [this, track](std::string_view reply) {
                       LegReport report;
                       unpack(reply, report);
                       take(*track, std::move(report));
                     }};
  }

  void transfer(Archive& archive) override {
    transferStart(archive);
    archive(schedule_.firstLength, judge_);
    archive.each(tracks_, [&](Track& track) { archive(track, track.schedule.firstLength); });
    if (archive.isReading()) {
      goOnFromStates();
    }
  }

  void readFormatOne(Archive& archive, std::uint64_t eventCap) override {
    layOutBatches(eventCap, false);
    transferStart(archive);
    std::uint64_t events = 0;
    Sightings sightings;
    archive(events, sightings);
    archive.each(tracks_, [&](Track& track) {
      archive(track);
      if (!track.experiences.empty()) {
        track.experiences.back().sightings = sightings;
      }
      Archive state(track.ahead.state, archive.format());
      if (track.ahead.errors.empty()) {
        state(*track.lane);
        track.ahead.state = pack(*track.lane);
        track.marking = track.lane->marking();
      }
    });
    goOnFromStates();
  }

 private:
  // Batches of unlike lengths meet a cycle of the model in unlike phases, so that its ends average
  // out. They are from three to five quarters of the average.
  void layOutBatches(std::uint64_t eventCap, bool staggered) {
    constexpr std::uint64_t parts = 4 * trajectoryCount;
    const std::uint64_t natural = std::max<std::uint64_t>(512, 4 * plan_.instance.actions.size());
    const std::uint64_t length =
        std::clamp<std::uint64_t>(eventCap / trajectoryCount / leastBatches, 1, natural);
    schedule_.firstLength = length;
    for (std::uint64_t i = 0; i < trajectoryCount; ++i) {
      const std::uint64_t share = parts - trajectoryCount + 1 + 2 * i;
      tracks_[i].schedule.firstLength =
          staggered && length >= parts ? length * share / parts : length;
    }
  }

  void transferStart(Archive& archive) {
    layout_ = layout_ ? *layout_ : layoutOf(plan_.instance);
    std::uint64_t layout = *layout_;
    archive(layout, closed_);
    Archive::require(layout == layout_);
  }

  void goOnFromStates() {
    for (Track& track : tracks_) {
      Archive::require(track.schedule.firstLength > 0 && schedule_.firstLength > 0);
      track.laneIsBehind = true;
    }
    verdict_ = judge_.assess();
    closeBatches();
  }

  std::uint64_t lastEnd() const { return schedule_.lastEndWithin(eventCap_ / trajectoryCount); }
  bool isAtCap() const { return closed_ >= lastEnd(); }

  bool isAnswered() const {
    const bool satisfied =
        verdict_.othersNeed != Need::More && trajectoryCount * closed_ >= leastWanted();
    return verdict_.standing.sequel ||
           (closed_ / schedule_.lengthAfter(closed_) >= leastBatches && satisfied);
  }

  // How far a trajectory may run ahead: half of what is probably left, which is seldom in vain.
  std::uint64_t horizon() const {
    const auto closed = static_cast<double>(closed_);
    const double lead = std::min((probableEvents() / trajectoryCount - closed) / 2, 8 * closed);
    const std::uint64_t next = schedule_.endAfter(closed_);
    return std::min(lastEnd(),
                    schedule_.endAfter(std::max({next, (leastBatches - 1) * schedule_.firstLength,
                                                 closed_ + std::uint64_t(std::max(lead, 0.0))})));
  }

  Track* furthestBehind() {
    std::uint64_t least = horizon() / schedule_.firstLength;
    Track* found = nullptr;
    for (Track& track : tracks_) {
      if (const std::uint64_t done = track.ahead.events / track.schedule.firstLength;
          track.canGoOn() && done < least) {
        least = done;
        found = &track;
      }
    }
    return found;
  }

  Leg legOf(Track& track, std::uint64_t until, bool here) const {
    const bool needsStart = std::exchange(track.laneIsBehind, !here) || !here;
    track.busy = true;
    return {track.schedule, until, secondsPerJob(std::min<unsigned>(threads_, trajectoryCount)),
            needsStart ? track.ahead.state : "", handsOnState(campaign_)};
  }

  void take(Track& track, LegReport report) {
    track.take(std::move(report));
    closeBatches();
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

  void closeBatches() {
    while (!isAnswered() && !isAtCap() && !verdict_.interrupted && allHaveClosed()) {
      const std::uint64_t length = schedule_.lengthAfter(closed_);
      closed_ += length;
      for (Track& track : tracks_) {
        if (!track.dead) {
          track.close();
        }
        if (schedule_.lengthAfter(closed_) != length) {
          track.mergeNeighbours(gauges_);
        }
      }
      verdict_ = judge_.assess();
    }
  }

  double probableEvents() const {
    const double shortfall = verdict_.standing.assessment.worstError / campaign_.precision;
    const auto assessed = static_cast<double>(trajectoryCount * closed_);
    const auto least =
        static_cast<double>(trajectoryCount * std::max(schedule_.endAfter(closed_),
                                                       leastBatches * schedule_.firstLength));
    const double needed =
        std::max({assessed * shortfall * shortfall, least, static_cast<double>(leastWanted())});
    return std::min(needed, static_cast<double>(std::max<std::uint64_t>(eventCap_, 1)));
  }

  std::uint64_t leastWanted() const {
    if (!verdict_.disagreeing && verdict_.othersNeed != Need::Patience) {
      return 0;
    }
    return option::maxEvents.of(campaign_.options)
        .value_or(verdict_.disagreeing ? patienceWithDisagreement : patience);
  }

  const Campaign& campaign_;
  Plan plan_;
  Gauges gauges_;
  std::vector<Inquiry> inquiries_;
  std::vector<Track> tracks_;
  SteadyJudge judge_;
  unsigned threads_;
  std::uint64_t eventCap_;
  bool capIsFinal_ = false;
  BatchSchedule schedule_;
  std::uint64_t closed_ = 0;  // The events of one trajectory up to the latest closing of all.
  std::optional<std::uint64_t> layout_;
  SteadyJudge::Verdict verdict_;  // As of that closing.
};

}  // namespace

std::unique_ptr<BatchMeans> BatchMeans::start(const Campaign& campaign,
                                              const std::vector<Question>& questions,
                                              std::uint64_t eventCap) {
  return std::make_unique<BatchRun>(campaign, questions, eventCap);
}

}  // namespace sojourn
