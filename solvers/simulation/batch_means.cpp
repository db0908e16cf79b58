#include "solvers/simulation/batch_means.h"

#include <algorithm>
#include <utility>

#include "solvers/simulation/batch_statistics.h"
#include "solvers/simulation/replications.h"
#include "solvers/simulation/tally.h"
#include "solvers/simulation/trajectory.h"
#include "solvers/stopwatch.h"

namespace sojourn {
namespace {

constexpr std::uint64_t trajectoryCount = 16;
constexpr std::uint64_t leastBatches = 16;  // At twice as many, neighbours are merged.
constexpr std::uint64_t patience = 10'000'000;
constexpr std::uint64_t patienceWithDisagreement = 100'000'000;
constexpr std::uint64_t firstStream = std::uint64_t{1} << 63;  // Apart from the replications'.

// The batch's length, then for each inquiry what its meter gathered: earned, squares and dwells.
using Batch = std::vector<double>;

// One trajectory and its batches.
struct Lane {
  Lane(const Plan& plan, const std::vector<Inquiry>& wanted, const RandomStream& random)
      : trajectory(plan), inquiries(wanted) {
    trajectory.restart(random);
    for (const Inquiry& inquiry : inquiries) {
      for (const Span& values : inquiry.counted) {
        trajectory.meter(inquiry.question.reward).dwells.push_back({values});
      }
    }
  }

  void runUntil(std::uint64_t events, const std::stop_token& stop) {
    const Moment never = Moment::at(HUGE_VAL);
    while (!dead && trajectory.events() < events && !stop.stop_requested()) {
      dead = !trajectory.advance(never, std::min(events, trajectory.events() + eventsBetweenLooks));
    }
  }

  void closeBatch() {
    if (!dead) {
      batches.push_back(gather(trajectory.now()));
    } else if (!std::exchange(buried, true)) {
      // It stays where it is for ever, so any one span of time stands for all.
      gather(trajectory.now());
      batches = {gather(trajectory.now().afterRandom(1))};
    }
  }

  Batch gather(const Moment& end) {
    Batch batch = {end - std::exchange(batchStart, end)};
    for (const Inquiry& inquiry : inquiries) {
      Meter& meter = trajectory.meter(inquiry.question.reward);
      meter.advance(end);
      batch.push_back(std::exchange(meter.earned, 0));
      batch.push_back(std::exchange(meter.squares, 0));
      for (Meter::Dwell& dwell : meter.dwells) {
        batch.push_back(std::exchange(dwell.time, 0));
      }
    }
    return batch;
  }

  void mergeNeighbours() {
    for (std::size_t i = 0; i + 1 < batches.size(); i += 2) {
      Batch merged = batches[i];
      std::ranges::transform(merged, batches[i + 1], merged.begin(), std::plus());
      batches[i / 2] = std::move(merged);
    }
    batches.resize((batches.size() + 1) / 2);
  }

  Trajectory trajectory;
  const std::vector<Inquiry>& inquiries;
  std::vector<Batch> batches;
  Moment batchStart;
  bool dead = false;
  bool buried = false;
};

class BatchRun {
 public:
  BatchRun(const Campaign& campaign, const std::vector<Question>& questions)
      : campaign_(campaign),
        plan_(campaign.instance, Purpose::SteadyState),
        estimator_(campaign.options.confidence, campaign.precision) {
    for (const Question& question : questions) {
      inquiries_.emplace_back(plan_.model, question);
    }
    for (std::uint64_t i = 0; i < trajectoryCount; ++i) {
      lanes_.push_back(std::make_unique<Lane>(
          plan_, inquiries_, RandomStream(campaign.options.seed, firstStream + i)));
      for (const Question& question : questions) {
        lanes_[i]->trajectory.meter(question.reward).centre = centreOf(question);
      }
    }
    const std::uint64_t natural = std::max<std::uint64_t>(512, 4 * plan_.instance.actions.size());
    batchEvents_ =
        std::clamp<std::uint64_t>(campaign.eventCap / trajectoryCount / leastBatches, 1, natural);
    assess();
  }

  Standing run() {
    while (!isDone() && runBatch()) {
      ++batchCount_;
      for (const auto& lane : lanes_) {
        lane->closeBatch();
      }
      if (batchCount_ == 2 * leastBatches) {
        for (const auto& lane : lanes_) {
          lane->mergeNeighbours();
        }
        batchCount_ = leastBatches;
        batchEvents_ *= 2;
      }
      assess();
    }
    return std::move(standing_);
  }

  bool allDead() const {
    return std::ranges::all_of(lanes_, [](const auto& lane) { return lane->dead; });
  }

 private:
  double centreOf(const Question& question) const {
    return lanes_[0]->trajectory.meter(question.reward).rate;
  }

  // Says whether the batch was finished. It is run in slices, to report progress between them.
  bool runBatch() {
    constexpr std::uint64_t sliceEvents = 32'768;
    const std::uint64_t end = (batchCount_ + 1) * batchEvents_;
    const std::uint64_t last = std::min(end, campaign_.eventCap / trajectoryCount);
    while (eventsPerLane_ < last && !campaign_.stop.stop_requested()) {
      eventsPerLane_ = std::min(eventsPerLane_ + sliceEvents, last);
      campaign_.workers.forEach(lanes_.size(), [&](std::size_t lane, unsigned) {
        lanes_[lane]->runUntil(eventsPerLane_, campaign_.stop);
      });
      countEvents();
      if (sinceReport_.tick()) {
        campaign_.report(standing_);
      }
    }
    return last == end && !campaign_.stop.stop_requested();
  }

  // The first eighth of the run is the warm-up, so that grows with the run.
  template <typename Amount>
  BatchTable tableOf(const Amount& amountOf) const {
    BatchTable table;
    for (const auto& lane : lanes_) {
      table.emplace_back();
      for (std::size_t i = lane->batches.size() / 8; i < lane->batches.size(); ++i) {
        table.back().push_back({amountOf(lane->batches[i]), lane->batches[i][0]});
      }
    }
    return table;
  }

  void assess() {
    standing_.assessment = {};
    disagreeing_ = false;
    othersNeed_ = Need::Nothing;
    std::size_t column = 1;
    for (const Inquiry& inquiry : inquiries_) {
      assessInquiry(inquiry, column);
      column += 2 + inquiry.counted.size();
    }
    standing_.warnings.clear();
    if (disagreeing_) {
      standing_.warnings.push_back(
          {Severity::Warning,
           "independent trajectories settle at different values. The long run may depend on chance "
           "(several closed classes, or a dead marking), or the model mixes very slowly",
           plan_.model.top().path});
    }
    countEvents();
  }

  void assessInquiry(const Inquiry& inquiry, std::size_t column) {
    const BatchTable earned = tableOf([&](const Batch& batch) { return batch[column]; });
    const double centre = lanes_[0]->trajectory.meter(inquiry.question.reward).centre;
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
      const BatchVerdict verdict = assessBatches(table, standing_.events, estimator_, result);
      disagreeing_ |= verdict.trajectoriesDisagree;
      othersNeed_ =
          verdict.trajectoriesDisagree ? othersNeed_ : std::max(othersNeed_, verdict.need);
      standing_.assessment.add(std::move(result), verdict.need);
    }
  }

  void countEvents() {
    standing_.events = 0;
    for (const auto& lane : lanes_) {
      standing_.events += lane->trajectory.events();
    }
    const double shortfall = standing_.assessment.worstError / campaign_.precision;
    const auto assessed = static_cast<double>(trajectoryCount * batchCount_ * batchEvents_);
    const auto least = static_cast<double>(trajectoryCount *
                                           std::max(batchCount_ + 1, leastBatches) * batchEvents_);
    const double needed =
        std::max({assessed * shortfall * shortfall, least, static_cast<double>(leastWanted())});
    standing_.fraction = static_cast<double>(trajectoryCount * eventsPerLane_) /
                         std::min(needed, static_cast<double>(campaign_.eventCap));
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

  bool isDone() const {
    const bool satisfied =
        othersNeed_ != Need::More && trajectoryCount * eventsPerLane_ >= leastWanted();
    return allDead() || (batchCount_ >= leastBatches && satisfied);
  }

  const Campaign& campaign_;
  Plan plan_;
  Estimator estimator_;
  std::vector<Inquiry> inquiries_;
  std::vector<std::unique_ptr<Lane>> lanes_;
  std::uint64_t batchEvents_ = 0;
  std::uint64_t batchCount_ = 0;
  std::uint64_t eventsPerLane_ = 0;
  bool disagreeing_ = false;
  Need othersNeed_ = Need::More;  // That of the results on which the trajectories agree.
  Standing standing_;
  Stopwatch sinceReport_;
};

}  // namespace

Standing runBatchMeans(const Campaign& campaign, const std::vector<Question>& questions) {
  BatchRun batches(campaign, questions);
  Standing standing = batches.run();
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
