#include "solvers/runner/task_farm.h"

#include <algorithm>

#include "solvers/common/workers.h"
#include "solvers/ranks/rank_pool.h"
#include "solvers/runner/orders.h"
#include "solvers/runs/checkpoint.h"

namespace sojourn {
namespace {

// mpirun kills the ranks a second after it has told them to stop.
constexpr std::chrono::milliseconds patienceAfterStop(400);

class FarmMaster {
 public:
  FarmMaster(const TaskFarm& farm, RankPool& pool, CheckpointFile* checkpoints,
             const std::stop_token& stop)
      : farm_(farm),
        pool_(pool),
        checkpoints_(checkpoints),
        stop_(stop),
        allThreads_(pool.threads()) {
    for (const RankPool::Member& member : pool.members()) {
      width_ = std::max(width_, member.threads);
    }
    while (!farm.oneForEachHost && width_ > 1 && seats() < farm.count) {
      --width_;
    }
  }

  void run() {
    const RankPool::Member& self = pool_.members().front();
    const Allowance allowance = allowanceOn(self);
    // Rank 0 has the first ones, so that it is never the one left without work.
    const std::size_t here = std::min<std::size_t>(self.threads / allowance.threads, farm_.count);
    next_ = here;
    RankPool::WorkSource source(pool_,
                                [this](const RankPool::Offer& offer) { return give(offer); });
    Workers(static_cast<unsigned>(here)).forEach(here, [&](std::size_t first, unsigned) {
      for (std::optional<std::size_t> item = first; item && !stop_.stop_requested();
           item = claim()) {
        farm_.solveHere(*item, allowance);
      }
    });
    const auto allAreBack = [this] { return away_ == 0; };
    std::unique_lock lock(mutex_);
    if (!returned_.wait(lock, stop_, allAreBack)) {
      lock.unlock();
      source.cancel();
      lock.lock();
      returned_.wait_for(lock, patienceAfterStop, allAreBack);
    }
    if (failure_) {
      std::rethrow_exception(failure_);
    }
  }

 private:
  std::size_t seats() const {
    return sumOver<std::size_t>(pool_.members(), [&](const RankPool::Member& member) {
      return std::max(member.threads / width_, 1U);
    });
  }

  Allowance allowanceOn(const RankPool::Member& member) const {
    const unsigned threads = std::min(width_, member.threads);
    if (farm_.oneForEachHost) {
      return {threads};
    }
    const bool few = 2 * farm_.count <= pool_.members().size();
    return {
        threads,
        static_cast<unsigned>(std::min<std::size_t>(member.threadsOnHost / threads, farm_.count)),
        few ? std::optional<std::uint64_t>(2 * farm_.count * width_) : std::nullopt};
  }

  std::optional<std::size_t> claim() {
    const std::lock_guard lock(mutex_);
    return next_ < farm_.count ? std::optional(next_++) : std::nullopt;
  }

  bool suits(const RankPool::Offer& offer, unsigned threads) const {
    if (farm_.oneForEachHost) {
      return offer.member.firstOnHost && offer.busyThreads == 0;
    }
    // Near the end, one that waits on a busy rank could have started on another.
    return offer.busyThreads + threads <= offer.member.threads ||
           (offer.isAhead() && farm_.count - next_ > 4 * allThreads_);
  }

  std::optional<RankPool::Order> give(const RankPool::Offer& offer) {
    const std::lock_guard lock(mutex_);
    const Allowance allowance = allowanceOn(offer.member);
    if (next_ == farm_.count || stop_.stop_requested() || !suits(offer, allowance.threads)) {
      return std::nullopt;
    }
    const std::size_t item = next_++;
    ++away_;
    constexpr double reportsASecond = 100;
    ExperimentOrder order{farm_.task(item), allowance,
                          static_cast<double>(allThreads_) / reportsASecond};
    Checkpoint checkpoint;
    if (checkpoints_ != nullptr) {
      checkpoint = checkpoints_->of(order.task.number);
      order.secondsBetweenStates = checkpoint.seconds;
      order.states = std::move(checkpoint.states);
    }
    return RankPool::Order{
        Tag::Experiment, pack(order), allowance.threads,
        [this, item, number = order.task.number, checkpoint](Tag tag, const std::string& body) {
          hear(item, number, checkpoint, tag, body);
        }};
  }

  void hear(std::size_t item, std::size_t number, const Checkpoint& checkpoint, Tag tag,
            const std::string& body) {
    std::exception_ptr failure;
    try {
      if (tag == Tag::Progress) {
        HeldProgress held;
        unpack(body, held);
        farm_.progressed(number, held.step());
      } else if (tag == Tag::State) {
        std::string key;
        std::string state;
        unpack(body, key, state);
        checkpoint.keep(key, state);
      } else if (tag == Tag::Done) {
        Attempt attempt;
        unpack(body, attempt.end, attempt.experiment);
        farm_.ended(item, std::move(attempt));
      } else {
        throw std::runtime_error(body);
      }
    } catch (...) {
      failure = std::current_exception();
    }
    const std::lock_guard lock(mutex_);
    if (failure) {
      failure_ = failure;
      next_ = farm_.count;
    }
    away_ -= tag == Tag::Done || tag == Tag::Failed ? 1 : 0;
    returned_.notify_all();
  }

  const TaskFarm& farm_;
  RankPool& pool_;
  CheckpointFile* checkpoints_;
  const std::stop_token& stop_;
  std::size_t allThreads_;
  unsigned width_ = 1;  // The threads of one experiment: the most that leave a seat for each.
  std::mutex mutex_;
  std::condition_variable_any returned_;
  std::size_t next_ = 0;
  std::size_t away_ = 0;
  std::exception_ptr failure_;
};

}  // namespace

void solveOnFarm(const TaskFarm& farm, RankPool& pool, CheckpointFile* checkpoints,
                 const std::stop_token& stop) {
  FarmMaster(farm, pool, checkpoints, stop).run();
}

}  // namespace sojourn
