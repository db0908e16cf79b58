#include "solvers/runner/runner.h"

#include <mutex>
#include <utility>

#include "solvers/common/memory.h"
#include "solvers/common/stopwatch.h"
#include "solvers/common/workers.h"
#include "solvers/ranks/rank_pool.h"
#include "solvers/runner/orders.h"
#include "solvers/runner/task_farm.h"
#include "solvers/runs/checkpoint.h"
#include "solvers/runs/kept_runs.h"
#include "solvers/statespace/chain_memory.h"
#include "solvers/study/constants.h"
#include "solvers/study/design_analysis.h"
#include "solvers/study/sensitivity.h"

namespace sojourn {
namespace {

struct Batch {
  std::size_t size = 0;
  std::function<Task(std::size_t)> task;
  bool probes = false;
};

class Runner {
 public:
  Runner(const RunPlan& plan, const RunObserver& observer, std::stop_token stop,
         const RunMeans& means)
      : plan_(plan),
        observer_(observer),
        stop_(std::move(stop)),
        log_(means.log),
        checkpoints_(means.checkpoints),
        pool_(means.pool),
        workers_(pool_ != nullptr ? pool_->members().front().threads
                                  : plan.request.options.threads) {
    if (plan.study || plan.connection) {
      chains_.emplace(
          memoryForChains(pool_ != nullptr ? pool_->members().front().shareOfHost() : 1));
    }
  }

  /// In the batch's order. What a stop kept from starting is left out.
  std::vector<Experiment> solve(const Batch& batch) {
    total_ += batch.size;
    slots_.assign(batch.size, std::nullopt);
    tooLarge_.clear();
    std::vector<std::size_t> pending;
    for (std::size_t item = 0; item < batch.size; ++item) {
      if (!resume(batch, item)) {
        pending.push_back(item);
      }
    }
    if (pool_ != nullptr) {
      solveOnRanks(batch, pending, false);
      solveOnRanks(batch, std::exchange(tooLarge_, {}), true);
    } else {
      solveSideBySide(batch, pending);
    }
    for (const std::size_t item : pending) {
      // A run without a study has a result to show, however soon it is stopped.
      if (!slots_[item] && (!stop_.stop_requested() || !plan_.study)) {
        attempt(batch, item, {workers_.count()});
      }
    }
    std::vector<Experiment> experiments;
    for (std::optional<Experiment>& slot : slots_) {
      cutShort_ = cutShort_ || !slot || slot->stopped;
      if (slot) {
        experiments.push_back(std::move(*slot));
      }
    }
    return experiments;
  }

  bool cutShort() const { return cutShort_; }

 private:
  bool resume(const Batch& batch, std::size_t item) {
    if (log_ == nullptr || log_->solved().empty()) {
      return false;
    }
    const Task task = batch.task(item);
    const auto* kept = findValue(log_->solved(), task.number);
    // A design's best setting moves if an experiment that had failed is now solved.
    if (kept != nullptr && kept->globals == globalsUnder(plan_.project, task.setting)) {
      take(batch, item, *kept);
    }
    return slots_[item].has_value();
  }

  // An experiment whose chain outgrows its share of the memory is given up, to be solved alone.
  void solveSideBySide(const Batch& batch, const std::vector<std::size_t>& pending) {
    const unsigned cores = workers_.count();
    if (cores == 1 || pending.size() < 2) {
      return;
    }
    memory_ = availableMemory();
    const auto sharers = static_cast<unsigned>(std::min<std::size_t>(cores, pending.size()));
    const auto lastWave = static_cast<unsigned>(pending.size() % cores);
    workers_.forEach(pending.size(), [&](std::size_t turn, unsigned /*worker*/) {
      const bool amongFew = turn >= pending.size() - lastWave;
      if (!stop_.stop_requested()) {
        attempt(batch, pending[turn], {amongFew ? (cores + lastWave - 1) / lastWave : 1, sharers});
      }
    });
  }

  // What is left is solved on rank 0, one at a time, with the other ranks helping to simulate.
  void solveOnRanks(const Batch& batch, const std::vector<std::size_t>& items,
                    bool oneForEachHost) {
    if (items.size() < 2) {
      return;
    }
    memory_ = availableMemory();
    solveOnFarm(
        {items.size(), oneForEachHost, [&](std::size_t turn) { return batch.task(items[turn]); },
         [&](std::size_t turn, const Allowance& allowance) {
           attempt(batch, items[turn], allowance);
         },
         [&](std::size_t number, const Progress& step) { watch(batch, number, step); },
         [&](std::size_t turn, Attempt ended) { conclude(batch, items[turn], std::move(ended)); }},
        *pool_, checkpoints_, stop_);
  }

  void attempt(const Batch& batch, std::size_t item, const Allowance& allowance) {
    const Task task = batch.task(item);
    const Checkpoint checkpoint =
        checkpoints_ != nullptr ? checkpoints_->of(task.number) : Checkpoint();
    const RunAids aids{.chains = chains_ ? &*chains_ : nullptr,
                       .pool = pool_,
                       .checkpoint = checkpoints_ != nullptr ? &checkpoint : nullptr};
    const ProgressSink progress = [&](const Progress& step) { watch(batch, task.number, step); };
    conclude(batch, item, attemptTask(plan_, task, allowance, memory_, aids, progress, stop_));
  }

  void watch(const Batch& batch, std::size_t number, Progress step) {
    step.partial = batch.probes ? nullptr : step.partial;
    const std::lock_guard lock(mutex_);
    report(number, step);
  }

  void conclude(const Batch& batch, std::size_t item, Attempt ended) {
    const std::lock_guard lock(mutex_);
    if (ended.end == Attempt::End::TooLarge) {
      tooLarge_.push_back(item);
    } else if (ended.end == Attempt::End::Solved) {
      if (item == 0 && !batch.probes) {
        addSlipsOfPlan(ended.experiment.warnings);
      }
      if (log_ != nullptr) {
        log_->add(ended.experiment, batch.probes);
      }
      take(batch, item, std::move(ended.experiment));
    }
  }

  // The first experiment carries them into the JSON, the kept run and its report.
  void addSlipsOfPlan(Diagnostics& warnings) const {
    for (const Diagnostic& warning : plan_.table.warnings) {
      if (!warning.slip.empty()) {
        addUnique(warnings, warning);
      }
    }
  }

  void take(const Batch& batch, std::size_t item, Experiment experiment) {
    if (!plan_.study && !experiment.errors.empty()) {
      throw ModelError(std::move(experiment.errors));
    }
    if (checkpoints_ != nullptr && !experiment.stopped) {
      checkpoints_->drop(experiment.number);
    }
    ++finished_;
    if (observer_.finished && !batch.probes) {
      observer_.finished(experiment);
    }
    if (plan_.study) {
      report(experiment.number, {.phase = Phase::Solving});
    }
    slots_[item] = std::move(experiment);
  }

  void report(std::size_t number, const Progress& step) {
    // A lone solver keeps its own pace, which a second clock would halve.
    if (observer_.progress && ((!plan_.study && !plan_.connection) || sinceReport_.tick())) {
      observer_.progress({finished_, total_, number, step});
    }
  }

  const RunPlan& plan_;
  const RunObserver& observer_;
  std::stop_token stop_;
  RunLog* log_;
  CheckpointFile* checkpoints_;
  RankPool* pool_;
  Workers workers_;
  std::optional<ChainMemory> chains_;
  std::size_t memory_ = 0;
  std::mutex mutex_;
  Stopwatch sinceReport_;
  std::vector<std::optional<Experiment>> slots_;
  std::vector<std::size_t> tooLarge_;
  std::size_t finished_ = 0;
  std::size_t total_ = 0;
  bool cutShort_ = false;
};

void concludeDesign(const RunPlan& plan, Runner& runner, RunResults& results) {
  results.analysis = analyseDesign(plan, results.experiments);
  if (const std::optional<Task> task = bestTask(plan, results)) {
    ++results.planned;
    for (Experiment& experiment : runner.solve({1, [&](std::size_t) { return *task; }})) {
      results.experiments.push_back(std::move(experiment));
      results.analysis.best = judgeBest(plan, results);
    }
  }
}

void concludeSensitivity(const RunPlan& plan, Runner& runner, RunResults& results) {
  const Experiment& base = results.experiments.front();
  if (!base.errors.empty()) {
    return;
  }
  Differentiation differentiation(plan, base);
  for (auto tasks = differentiation.probes(); !tasks.empty(); tasks = differentiation.probes()) {
    const std::vector<Experiment> probes =
        runner.solve({tasks.size(), [&](std::size_t item) { return tasks[item]; }, true});
    if (runner.cutShort()) {
      return;
    }
    differentiation.take(probes);
  }
  results.analysis.sensitivities = differentiation.conclude();
}

}  // namespace

std::string RunMeans::problemOfKeeping() const {
  if (log != nullptr && !log->problem().empty()) {
    return log->problem();
  }
  return checkpoints != nullptr ? checkpoints->problem() : "";
}

RunResults solveRun(const RunPlan& plan, const RunObserver& observer, const std::stop_token& stop,
                    const RunMeans& means) {
  std::stop_source anywhere;
  const auto passOn = [&] { anywhere.request_stop(); };
  const std::stop_callback here(stop, passOn);
  const std::stop_callback elsewhere(
      means.pool != nullptr ? means.pool->stopToken() : std::stop_token(), passOn);
  if (means.pool != nullptr) {
    means.pool->begin(packPlan(plan), plan.request.options.threads);
  }
  std::vector<std::size_t> active;
  for (std::size_t index = 0; index < plan.table.experiments.size(); ++index) {
    if (!plan.table.experiments[index].off) {
      active.push_back(index);
    }
  }
  Runner runner(plan, observer, anywhere.get_token(), means);
  RunResults results{.varied = plan.table.globals, .planned = active.size()};
  results.experiments =
      runner.solve({active.size(), [&](std::size_t item) { return taskOf(plan, active[item]); }});
  if (plan.study && !runner.cutShort()) {
    if (std::holds_alternative<DesignStudy>(plan.study->body)) {
      concludeDesign(plan, runner, results);
    } else if (std::holds_alternative<SensitivityStudy>(plan.study->body)) {
      concludeSensitivity(plan, runner, results);
    }
  }
  results.stopped = runner.cutShort();
  if (results.stopped) {
    results.analysis = {};
  } else if (means.log != nullptr) {
    means.log->finish(results.analysis);
  }
  if (means.log != nullptr) {
    results.versions = means.log->versions();
  }
  if (means.checkpoints != nullptr) {
    means.checkpoints->close(!results.stopped);
  }
  return results;
}

}  // namespace sojourn
