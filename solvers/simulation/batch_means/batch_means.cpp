#include "solvers/simulation/batch_means/batch_means.h"

#include <algorithm>
#include <utility>

#include "solvers/common/archive.h"
#include "solvers/simulation/batch_means/batch_history.h"
#include "solvers/simulation/batch_means/stopping_rule.h"
#include "solvers/simulation/jobs/options.h"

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
std::vector<BatchHistory> startHistories(const SimulationContext& context, const Plan& plan,
                                         const Monitors& monitors,
                                         std::vector<Estimand>& estimands) {
  std::vector<BatchHistory> histories(trajectoryCount);
  for (std::uint64_t i = 0; i < trajectoryCount; ++i) {
    BatchHistory& history = histories[i];
    history.stream = RandomStream(context.options.seed, firstStream + i);
    history.runner = std::make_unique<BatchRunner>(plan, monitors, estimands);
    Trajectory& trajectory = history.runner->start(history.stream);
    for (Estimand& estimand : estimands) {
      estimand.centre = i == 0 ? trajectory.meter(estimand.question.reward).rate : estimand.centre;
    }
    prepareMeters(trajectory, estimands);
    history.ahead.state = handsOnState(context) ? pack(*history.runner) : "";
  }
  return histories;
}

// Every decision is taken when all trajectories have closed the same batch. Any of them may have
// run on by then, which changes no digit. Events are counted here as those of a trajectory whose
// batches have the average length.
class BatchRun : public BatchMeans {
 public:
  BatchRun(const SimulationContext& context, const std::vector<Question>& questions,
           std::uint64_t eventCap)
      : context_(context),
        plan_(context.instance, Purpose::SteadyState),
        monitors_(plan_),
        estimands_(estimandsOf(plan_.model, questions)),
        histories_(startHistories(context, plan_, monitors_, estimands_)),
        rule_(context, plan_, monitors_, estimands_, histories_, eventCap),
        threads_(threadsFor(context)),
        eventCap_(eventCap) {
    layOutBatches(eventCap, true);
    verdict_ = rule_.assess();
  }

  Stage stage() const override { return {Stage::Kind::Trajectories}; }

  void setFinalCap(std::uint64_t eventCap) override {
    capIsFinal_ = true;
    eventCap_ = eventCap;
    closeBatches();
  }

  bool isDone() const override { return isAnswered() || (capIsFinal_ && isAtCap()); }

  StageStatus status() const override {
    StageStatus status = verdict_.status;
    if (!isDone()) {
      status.events = 0;
      for (const BatchHistory& history : histories_) {
        status.events += history.ahead.events;
      }
    }
    status.fraction = static_cast<double>(status.events) / probableEvents();
    return status;
  }

  Job nextJob(unsigned) override {
    BatchHistory* history = furthestBehind();
    if (history == nullptr) {
      return {};
    }
    const std::uint64_t end = history->schedule.endAfter(history->ahead.events);
    return [this, history, segment = segmentOf(*history, end, true)](const std::stop_token& stop) {
      return [this, history, report = history->runner->run(segment, stop)]() mutable {
        take(*history, std::move(report));
      };
    };
  }

  std::optional<RemoteJob> nextRemoteJob(bool ahead) override {
    BatchHistory* history = ahead && 2 * threads_ > trajectoryCount ? nullptr : furthestBehind();
    if (history == nullptr) {
      return std::nullopt;
    }
    const std::uint64_t end = horizon() / schedule_.firstLength * history->schedule.firstLength;
    return RemoteJob{pack(segmentOf(*history, end, false)),
                     [this, history](std::string_view reply) {
                       SegmentReport report;
                       unpack(reply, report);
                       take(*history, std::move(report));
                     }};
  }

  void transfer(Archive& archive) override {
    transferStart(archive);
    archive(schedule_.firstLength, rule_);
    archive.each(histories_,
                 [&](BatchHistory& history) { archive(history, history.schedule.firstLength); });
    if (archive.isReading()) {
      goOnFromStates();
    }
  }

  void readFormatOne(Archive& archive, std::uint64_t eventCap) override {
    layOutBatches(eventCap, false);
    transferStart(archive);
    std::uint64_t events = 0;
    OutcomeLog outcomes;
    archive(events, outcomes);
    archive.each(histories_, [&](BatchHistory& history) {
      archive(history);
      if (!history.observations.empty()) {
        history.observations.back().outcomes = outcomes;
      }
      Archive state(history.ahead.state, archive.format());
      if (history.ahead.errors.empty()) {
        state(*history.runner);
        history.ahead.state = pack(*history.runner);
        history.marking = history.runner->marking();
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
      histories_[i].schedule.firstLength =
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
    for (BatchHistory& history : histories_) {
      Archive::require(history.schedule.firstLength > 0 && schedule_.firstLength > 0);
      history.runnerIsBehind = true;
    }
    verdict_ = rule_.assess();
    closeBatches();
  }

  std::uint64_t lastEnd() const { return schedule_.lastEndWithin(eventCap_ / trajectoryCount); }
  bool isAtCap() const { return closed_ >= lastEnd(); }

  bool isAnswered() const {
    const bool satisfied =
        verdict_.othersNeed != Need::More && trajectoryCount * closed_ >= leastWanted();
    return verdict_.status.nextStage ||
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

  BatchHistory* furthestBehind() {
    std::uint64_t least = horizon() / schedule_.firstLength;
    BatchHistory* found = nullptr;
    for (BatchHistory& history : histories_) {
      if (const std::uint64_t done = history.ahead.events / history.schedule.firstLength;
          history.canGoOn() && done < least) {
        least = done;
        found = &history;
      }
    }
    return found;
  }

  Segment segmentOf(BatchHistory& history, std::uint64_t until, bool here) const {
    const bool needsStart = std::exchange(history.runnerIsBehind, !here) || !here;
    history.busy = true;
    return {history.schedule, until, secondsPerJob(std::min<unsigned>(threads_, trajectoryCount)),
            needsStart ? history.ahead.state : "", handsOnState(context_)};
  }

  void take(BatchHistory& history, SegmentReport report) {
    history.take(std::move(report));
    closeBatches();
  }

  // Of several failures in one batch, that of the first trajectory is thrown.
  bool allHaveClosed() const {
    const auto* open = findIf(histories_, [](const BatchHistory& history) {
      return !history.dead && history.ahead.batchEnds.empty();
    });
    if (open != nullptr && !open->ahead.errors.empty()) {
      throw ModelError(open->ahead.errors);
    }
    return open == nullptr;
  }

  void closeBatches() {
    while (!isAnswered() && !isAtCap() && !verdict_.interrupted && allHaveClosed()) {
      const std::uint64_t length = schedule_.lengthAfter(closed_);
      closed_ += length;
      for (BatchHistory& history : histories_) {
        if (!history.dead) {
          history.close();
        }
        if (schedule_.lengthAfter(closed_) != length) {
          history.mergeNeighbours(monitors_);
        }
      }
      verdict_ = rule_.assess();
    }
  }

  double probableEvents() const {
    const double shortfall = verdict_.status.assessment.worstError / context_.precision;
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
    return option::maxEvents.of(context_.options)
        .value_or(verdict_.disagreeing ? patienceWithDisagreement : patience);
  }

  const SimulationContext& context_;
  Plan plan_;
  Monitors monitors_;
  std::vector<Estimand> estimands_;
  std::vector<BatchHistory> histories_;
  BatchStoppingRule rule_;
  unsigned threads_;
  std::uint64_t eventCap_;
  bool capIsFinal_ = false;
  BatchSchedule schedule_;
  std::uint64_t closed_ = 0;  // The events of one trajectory up to the latest batch end of all.
  std::optional<std::uint64_t> layout_;
  BatchStoppingRule::Verdict verdict_;  // As of that batch end.
};

}  // namespace

std::unique_ptr<BatchMeans> BatchMeans::start(const SimulationContext& context,
                                              const std::vector<Question>& questions,
                                              std::uint64_t eventCap) {
  return std::make_unique<BatchRun>(context, questions, eventCap);
}

}  // namespace sojourn
