#include "solvers/simulation/jobs/jobs.h"

#include <algorithm>
#include <condition_variable>
#include <deque>
#include <utility>

#include "core/files/file_error.h"
#include "core/model/instance.h"
#include "solvers/common/archive.h"
#include "solvers/common/run_aids.h"
#include "solvers/ranks/rank_pool.h"
#include "solvers/simulation/jobs/brief.h"

namespace sojourn {
namespace {

constexpr std::chrono::milliseconds betweenLooks(100);
constexpr double secondsWorthKeeping = 0.1;

// A simulation that no run has described is neither shared nor kept.
RunAids aidsOf(const SimulationContext& context) {
  const RunAids* aids = context.options.aids;
  return aids != nullptr && aids->subject != nullptr ? *aids : RunAids();
}

struct RunningStage {
  bool isOver() const { return over.stop_requested(); }

  Jobs* jobs = nullptr;
  std::string brief;
  std::string key;
  std::stop_source over;
  double seconds = 0;  // That its jobs have had.
  bool hasNews = false;
};

class JobRun {
 public:
  JobRun(const StageList& stageList, const SimulationContext& context)
      : stageList_(stageList), context_(context), aids_(aidsOf(context)) {}

  void run() {
    const Stopwatch stopwatch;
    takeUpStages();
    {
      const std::stop_callback passOn(context_.stop, [this] { over_.request_stop(); });
      if (!over_.stop_requested()) {
        workEverywhere();
      }
    }
    if (failure_) {
      std::rethrow_exception(failure_);
    }
    // A finished one is kept too, as its experiment may have further simulations to do.
    if (context_.stop.stop_requested() || stopwatch.seconds() > secondsWorthKeeping) {
      keep();
    }
  }

 private:
  void takeUpStages() {
    for (auto begun = stageList_.begun(); begun.size() > stages_.size();
         begun = stageList_.begun()) {
      const std::vector<RunningStage*> others = byTurn();
      RunningStage& stage = stages_.emplace_back(RunningStage{begun[stages_.size()]});
      stage.seconds = others.empty() ? 0 : others[0]->seconds;
      passingOn_.emplace_back(over_.get_token(), [&stage] { stage.over.request_stop(); });
      resume(stage);
    }
    for (RunningStage& stage : stages_) {
      if (stage.jobs->isDone()) {
        stage.over.request_stop();
      }
    }
    if (std::ranges::all_of(stages_, &RunningStage::isOver)) {
      over_.request_stop();
    }
  }

  // Those under way, first the one that has had least.
  std::vector<RunningStage*> byTurn() {
    std::vector<RunningStage*> order;
    for (RunningStage& stage : stages_) {
      if (!stage.isOver()) {
        order.insert(order.begin(), &stage);
      }
    }
    std::ranges::stable_sort(order, {}, &RunningStage::seconds);
    return order;
  }

  // A key of format 1 ends in the stage's cap on events, and a later one in 0 and its format.
  void resume(RunningStage& stage) {
    if (!handsOnState(context_)) {
      return;
    }
    stage.brief =
        pack(Brief{*aids_.subject, context_.instance.model->rewards.front().name,
                   context_.options.frozenRates, context_.options.seed, stage.jobs->stage()});
    const std::string start = pack(stage.brief, decisiveOptions(context_.options));
    stage.key = start + pack(0, int{Archive::currentFormat});
    if (aids_.checkpoint == nullptr) {
      return;
    }
    const Checkpoint::States& states = aids_.checkpoint->states;
    const auto found = states.lower_bound(start);
    try {
      if (states.contains(stage.key)) {
        unpack(states.at(stage.key), *stage.jobs);
      } else if (found != states.end() && found->first.starts_with(start)) {
        std::uint64_t eventCap = 0;
        unpack(std::string_view(found->first).substr(start.size()), eventCap);
        Archive archive(found->second, 1);
        stage.jobs->readFormatOne(archive, eventCap);
        archive.requireEnd();
      }
    } catch (const FileError&) {
      throw ModelError(
          "the run's checkpoint was written by a version of Sojourn that lays this model out "
          "differently; delete the checkpoint to start this experiment again",
          {});
    }
  }

  void keep() {
    for (RunningStage& stage : stages_) {
      if (aids_.checkpoint != nullptr && std::exchange(stage.hasNews, false)) {
        aids_.checkpoint->keep(stage.key, pack(*stage.jobs));
      }
    }
    sinceKept_.lap();
  }

  void workEverywhere() {
    std::optional<RankPool::WorkSource> source;
    if (aids_.pool != nullptr) {
      source.emplace(*aids_.pool, [this](const RankPool::Offer& offer) { return give(offer); });
    }
    context_.workers.forEach(context_.workers.count(), [&](std::size_t, unsigned worker) {
      std::unique_lock lock(mutex_);
      while (!over_.stop_requested()) {
        guarded([&] { work(worker, lock); });
        if (source) {
          source->offerWork();
        }
      }
    });
  }

  void work(unsigned worker, std::unique_lock<std::mutex>& lock) {
    if (!doJob(worker, lock)) {
      changed_.wait_for(lock, over_.get_token(), betweenLooks,
                        [this, before = outcomes_] { return outcomes_ != before; });
    }
    if (worker == 0 && !over_.stop_requested() && sinceReport_.tick()) {
      stageList_.report();
    }
  }

  bool doJob(unsigned worker, std::unique_lock<std::mutex>& lock) {
    for (RunningStage* stage : byTurn()) {
      const Jobs::Job job = stage->jobs->nextJob(worker);
      if (!job) {
        continue;
      }
      lock.unlock();
      const Stopwatch stopwatch;
      Jobs::Outcome outcome;
      try {
        outcome = job(stage->over.get_token());
      } catch (...) {
        outcome = [failure = std::current_exception()] { std::rethrow_exception(failure); };
      }
      lock.lock();
      stage->seconds += stopwatch.seconds();
      take(*stage, outcome);
      return true;
    }
    return false;
  }

  std::optional<RankPool::Order> give(const RankPool::Offer& offer) {
    const std::lock_guard lock(mutex_);
    for (RunningStage* stage : byTurn()) {
      std::optional<Jobs::RemoteJob> remote;
      guarded([&] { remote = stage->jobs->nextRemoteJob(offer.isAhead()); });
      if (!remote) {
        continue;
      }
      stage->seconds += secondsPerJob(aids_.pool->threads());
      return RankPool::Order{
          Tag::Job, pack(std::string(simulationName), pack(stage->brief, remote->order)), 1,
          [this, stage, takeReply = std::move(remote->take)](Tag tag, const std::string& body) {
            const std::lock_guard hearing(mutex_);
            guarded([&] {
              take(*stage,
                   [&] { tag == Tag::Done ? takeReply(body) : throw ModelError(body, {}); });
            });
          }};
    }
    return std::nullopt;
  }

  // What a job found after the end may have been cut short, so it is dropped.
  void take(RunningStage& stage, const Jobs::Outcome& outcome) {
    if (stage.isOver()) {
      return;
    }
    outcome();
    stage.hasNews = true;
    ++outcomes_;
    changed_.notify_all();
    takeUpStages();
    if (!over_.stop_requested() && aids_.checkpoint != nullptr &&
        sinceKept_.seconds() >= aids_.checkpoint->seconds) {
      keep();
    }
  }

  void guarded(const std::function<void()>& action) {
    try {
      action();
    } catch (...) {
      failure_ = std::current_exception();
      over_.request_stop();
    }
  }

  const StageList& stageList_;
  const SimulationContext& context_;
  RunAids aids_;
  std::mutex mutex_;
  std::condition_variable_any changed_;
  std::uint64_t outcomes_ = 0;
  std::stop_source over_;
  std::deque<RunningStage> stages_;
  std::deque<std::stop_callback<std::function<void()>>> passingOn_;
  std::exception_ptr failure_;
  Stopwatch sinceReport_;
  Stopwatch sinceKept_;
};

}  // namespace

void runJobs(const StageList& stageList, const SimulationContext& context) {
  JobRun(stageList, context).run();
}

bool handsOnState(const SimulationContext& context) {
  const RunAids aids = aidsOf(context);
  return aids.pool != nullptr || aids.checkpoint != nullptr;
}

unsigned threadsFor(const SimulationContext& context) {
  const RankPool* pool = aidsOf(context).pool;
  return pool != nullptr ? pool->threads() : context.workers.count();
}

double secondsPerJob(unsigned threads) {
  constexpr double mostJobsASecond = 2000;
  return std::max(0.025, threads / mostJobsASecond);
}

}  // namespace sojourn
