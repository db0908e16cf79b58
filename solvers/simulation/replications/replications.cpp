#include "solvers/simulation/replications/replications.h"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "solvers/common/archive.h"
#include "solvers/simulation/jobs/options.h"
#include "solvers/simulation/replications/chunk_range.h"
#include "solvers/simulation/replications/stopping_rule.h"
#include "solvers/simulation/unseen/missed_outcomes.h"

namespace sojourn {
namespace {

constexpr std::uint64_t defaultFewest = 1000;
constexpr std::uint64_t patientReplications = 100'000;
constexpr std::uint64_t defaultCap = 10'000'000;
constexpr std::uint64_t censoredBeforeAbandoning = 20;

// Replications are run in chunks and merged in order, and every decision is taken after a chunk.
// Threads and ranks only run chunks ahead of time, on a guess of what will be decided. A wrong
// guess is thrown away, so the digits do not depend on how many there are.
class ReplicationRun : public Jobs {
 public:
  ReplicationRun(const SimulationContext& context, const std::vector<Question>& questions,
                 const Stage& stage, std::uint64_t eventCap)
      : context_(context),
        stage_(stage),
        eventCap_(eventCap),
        times_(*context.instance.model, questions, stage.length),
        plan_(context.instance, times_.purpose()),
        total_(times_),
        abandoned_(questions.size()),
        rule_(context, plan_, times_),
        replicators_(context.workers.count()),
        threads_(threadsFor(context)),
        fewest_(option::minReplications.of(context.options).value_or(defaultFewest)),
        cap_(option::replications.of(context.options).value_or(std::max(defaultCap, fewest_))) {
    assess();
  }

  Stage stage() const override { return stage_; }

  bool isDone() const override {
    const bool satisfied =
        status_.assessment.need != Need::More && total_.replications >= leastWanted();
    return satisfied || isCapped() || status_.nextStage;
  }

  StageStatus status() const override {
    StageStatus status = status_;
    if (isDone()) {
      status.warnings = MissedOutcomes(plan_.outcomes, total_.observations.outcomes)
                            .warnings(total_.replications, "replications");
    }
    if (option::minReplications.of(context_.options) && isCapped() &&
        total_.replications < fewest_) {
      status.warnings.push_back(
          {Severity::Warning,
           fmt::format(
               "a cap ended the run after {} replications, though at least {} were asked for",
               total_.replications, fewest_)});
    }
    return status;
  }

  Job nextJob(unsigned worker) override {
    if (!mayRunAhead()) {
      return {};
    }
    return [this, worker, range = issue(1), guess = guess_](const std::stop_token& stop) {
      if (!replicators_[worker]) {
        replicators_[worker] = std::make_unique<Replicator>(plan_, times_, context_.options.seed);
      }
      return [this, guess, report = runRange(*replicators_[worker], range, stop)]() mutable {
        take(std::move(report), guess);
      };
    };
  }

  std::optional<RemoteJob> nextRemoteJob(bool ahead) override {
    // Shares shrink towards the end, so that all finish together.
    const double share = (probableEnd() - static_cast<double>(issued_)) / (2 * threads_);
    if (!mayRunAhead() || (ahead && share < static_cast<double>(nextChunks()))) {
      return std::nullopt;
    }
    const double inTime = secondsTimed_ > 0 ? secondsPerJob(threads_) * timed_ / secondsTimed_ : 1;
    return RemoteJob{pack(issue(std::min(share, inTime))),
                     [this, guess = guess_](std::string_view reply) {
                       take(unpackReport(reply, times_), guess);
                     }};
  }

  void transfer(Archive& archive) override {
    archive(total_);
    archive.each(abandoned_, [&](std::uint8_t& flag) { archive(flag); });
    if (archive.format() > 1) {
      archive(rule_);
    }
    if (archive.isReading()) {
      guessAgain();
      assess();
    }
  }

 private:
  bool isCapped() const { return total_.cutOff || total_.replications >= cap_; }

  std::uint64_t workPerReplication() const {
    return total_.replications == 0
               ? 0
               : total_.events / total_.replications + times_.estimands.size() +
                     plan_.instance.actions.size() / 16;
  }

  std::uint64_t nextChunks() const { return usualChunk(issued_, workPerReplication()); }

  // An early estimate is not trusted far.
  double probableEnd() const {
    const auto done = static_cast<double>(total_.replications);
    const double estimate = status_.fraction > 0 ? done / status_.fraction : 0;
    return std::min(estimate, std::max(16 * done, static_cast<double>(fewest_)));
  }

  bool mayRunAhead() const {
    constexpr std::uint64_t mostChunksWaiting = 1024;
    const std::uint64_t oneEach = threads_ * nextChunks();
    const std::uint64_t lead = issued_ - total_.replications;
    return issued_ < cap_ && lead < mostChunksWaiting * oneEach &&
           (lead < oneEach || static_cast<double>(issued_) < probableEnd());
  }

  // At least one chunk.
  ChunkRange issue(double replications) {
    constexpr int mostChunks = 256;
    ChunkRange range{issued_, 0, workPerReplication(), eventCap_ - total_.events, abandoned_};
    int chunks = 0;
    do {
      issued_ += std::min(chunkAt(issued_, range.work), cap_ - issued_);
    } while (++chunks < mostChunks && issued_ < cap_ &&
             static_cast<double>(issued_ - range.first) < replications);
    range.end = issued_;
    return range;
  }

  void take(RangeReport report, std::uint64_t guess) {
    if (guess != guess_) {
      return;
    }
    secondsTimed_ += report.seconds;
    for (Chunk& chunk : report.chunks) {
      timed_ += static_cast<double>(chunk.replicates.replications);
      const std::uint64_t first = chunk.first;
      waiting_.emplace(first, std::move(chunk));
    }
    while (!isDone() && !rule_.wasInterrupted() && waiting_.contains(total_.replications)) {
      if (!merge(waiting_.extract(total_.replications).mapped())) {
        guessAgain();
      }
    }
  }

  // Says whether the chunks that follow may still be right.
  bool merge(const Chunk& chunk) {
    const std::uint64_t left = eventCap_ - total_.events;
    const bool mayHavePassedCap =
        left < chunk.mostEvents && (!chunk.errors.empty() || chunk.replicates.events > left);
    if (mayHavePassedCap || chunk.size != chunkAt(chunk.first, workPerReplication())) {
      return false;
    }
    if (!chunk.errors.empty()) {
      throw ModelError(chunk.errors);
    }
    total_.merge(chunk.replicates);
    assess();
    return !abandonHopelessWaits();
  }

  void guessAgain() {
    ++guess_;
    waiting_.clear();
    issued_ = total_.replications;
  }

  bool abandonHopelessWaits() {
    bool changed = false;
    for (const std::uint32_t index : times_.openEnded) {
      if (stage_.length == 0 && abandoned_[index] == 0 &&
          total_.tallies[index].censored() >= censoredBeforeAbandoning) {
        abandoned_[index] = 1;
        changed = true;
      }
    }
    return changed;
  }

  void assess() {
    const auto done = static_cast<double>(total_.replications);
    const double room =
        std::min(static_cast<double>(cap_) / done,
                 static_cast<double>(eventCap_) / static_cast<double>(total_.events));
    status_ = rule_.assess(total_, isCapped() ? 1 : room);
    const double shortfall = status_.assessment.worstError / context_.precision;
    const double needed =
        std::max(done * shortfall * shortfall, static_cast<double>(leastWanted()));
    status_.fraction =
        std::max(done / std::min(needed, static_cast<double>(cap_)),
                 static_cast<double>(total_.events) / static_cast<double>(eventCap_));
  }

  std::uint64_t leastWanted() const {
    if (status_.assessment.need != Need::Patience) {
      return fewest_;
    }
    return context_.isCapped() ? cap_ : std::max(patientReplications, fewest_);
  }

  const SimulationContext& context_;
  Stage stage_;
  std::uint64_t eventCap_;
  ObservationTimes times_;
  Plan plan_;
  Replicates total_;
  Abandoned abandoned_;
  ReplicationStoppingRule rule_;
  std::vector<std::unique_ptr<Replicator>> replicators_;
  unsigned threads_;
  std::uint64_t fewest_;
  std::uint64_t cap_;
  StageStatus status_;
  std::uint64_t guess_ = 0;   // Counts the times that what ran ahead was thrown away.
  std::uint64_t issued_ = 0;  // The first replication that no job has.
  std::map<std::uint64_t, Chunk> waiting_;
  double timed_ = 0;  // So many replications took `secondsTimed_`.
  double secondsTimed_ = 0;
};

}  // namespace

std::unique_ptr<Jobs> replications(const SimulationContext& context,
                                   const std::vector<Question>& questions, const Stage& stage,
                                   std::uint64_t eventCap) {
  return std::make_unique<ReplicationRun>(context, questions, stage, eventCap);
}

}  // namespace sojourn
