#include "solvers/runner/spread.h"

#include <algorithm>

#include "solvers/common/workers.h"
#include "solvers/ranks/crew.h"
#include "solvers/runner/orders.h"
#include "solvers/runs/packed_records.h"

namespace sojourn {
namespace {

// mpirun kills the ranks a second after it has told them to stop.
constexpr std::chrono::milliseconds patienceAfterStop(400);

class Spreader {
 public:
  Spreader(const Spread& spread, Crew& crew, CheckpointFile* checkpoints,
           const std::stop_token& stop)
      : spread_(spread),
        crew_(crew),
        checkpoints_(checkpoints),
        stop_(stop),
        allThreads_(crew.threads()) {
    for (const Crew::Member& member : crew.members()) {
      width_ = std::max(width_, member.threads);
    }
    while (!spread.oneForEachHost && width_ > 1 && seats() < spread.count) {
      --width_;
    }
  }

  void run() {
    const Crew::Member& self = crew_.members().front();
    const Allowance allowance = allowanceOn(self);
    // Rank 0 has the first ones, so that it is never the one left without work.
    const std::size_t here = std::min<std::size_t>(self.threads / allowance.threads, spread_.count);
    next_ = here;
    Crew::Engagement engagement(crew_, [this](const Crew::Offer& offer) { return give(offer); });
    Workers(static_cast<unsigned>(here)).forEach(here, [&](std::size_t first, unsigned) {
      for (std::optional<std::size_t> item = first; item && !stop_.stop_requested();
           item = claim()) {
        spread_.solveHere(*item, allowance);
      }
    });
    const auto allAreBack = [this] { return away_ == 0; };
    std::unique_lock lock(mutex_);
    if (!returned_.wait(lock, stop_, allAreBack)) {
      lock.unlock();
      engagement.cancel();
      lock.lock();
      returned_.wait_for(lock, patienceAfterStop, allAreBack);
    }
    if (failure_) {
      std::rethrow_exception(failure_);
    }
  }

 private:
  std::size_t seats() const {
    std::size_t sum = 0;
    for (const Crew::Member& member : crew_.members()) {
      sum += std::max(member.threads / width_, 1U);
    }
    return sum;
  }

  Allowance allowanceOn(const Crew::Member& member) const {
    const unsigned threads = std::min(width_, member.threads);
    if (spread_.oneForEachHost) {
      return {threads};
    }
    const bool few = 2 * spread_.count <= crew_.members().size();
    return {
        threads,
        static_cast<unsigned>(std::min<std::size_t>(member.threadsOnHost / threads, spread_.count)),
        few ? std::optional<std::uint64_t>(2 * spread_.count * width_) : std::nullopt};
  }

  std::optional<std::size_t> claim() {
    const std::lock_guard lock(mutex_);
    return next_ < spread_.count ? std::optional(next_++) : std::nullopt;
  }

  bool suits(const Crew::Offer& offer, unsigned threads) const {
    if (spread_.oneForEachHost) {
      return offer.member.firstOnHost && offer.busyThreads == 0;
    }
    // Near the end, one that waits on a busy rank could have started on another.
    return offer.busyThreads + threads <= offer.member.threads ||
           (offer.isAhead() && spread_.count - next_ > 4 * allThreads_);
  }

  std::optional<Crew::Order> give(const Crew::Offer& offer) {
    const std::lock_guard lock(mutex_);
    const Allowance allowance = allowanceOn(offer.member);
    if (next_ == spread_.count || stop_.stop_requested() || !suits(offer, allowance.threads)) {
      return std::nullopt;
    }
    const std::size_t item = next_++;
    ++away_;
    constexpr double reportsASecond = 100;
    ExperimentOrder order{spread_.task(item), allowance,
                          static_cast<double>(allThreads_) / reportsASecond};
    Checkpoint checkpoint;
    if (checkpoints_ != nullptr) {
      checkpoint = checkpoints_->of(order.task.number);
      order.secondsBetweenStates = checkpoint.seconds;
      order.states = std::move(checkpoint.states);
    }
    return Crew::Order{
        Topic::Experiment, pack(order), allowance.threads,
        [this, item, number = order.task.number, checkpoint](Topic topic, const std::string& body) {
          hear(item, number, checkpoint, topic, body);
        }};
  }

  void hear(std::size_t item, std::size_t number, const Checkpoint& checkpoint, Topic topic,
            const std::string& body) {
    std::exception_ptr failure;
    try {
      if (topic == Topic::Progress) {
        HeldProgress held;
        unpack(body, held);
        spread_.progressed(number, held.step());
      } else if (topic == Topic::State) {
        std::string key;
        std::string state;
        unpack(body, key, state);
        checkpoint.keep(key, state);
      } else if (topic == Topic::Done) {
        Attempt attempt;
        unpack(body, attempt.end, attempt.experiment);
        spread_.ended(item, std::move(attempt));
      } else {
        throw std::runtime_error(body);
      }
    } catch (...) {
      failure = std::current_exception();
    }
    const std::lock_guard lock(mutex_);
    if (failure) {
      failure_ = failure;
      next_ = spread_.count;
    }
    away_ -= topic == Topic::Done || topic == Topic::Failed ? 1 : 0;
    returned_.notify_all();
  }

  const Spread& spread_;
  Crew& crew_;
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

void solveSpread(const Spread& spread, Crew& crew, CheckpointFile* checkpoints,
                 const std::stop_token& stop) {
  Spreader(spread, crew, checkpoints, stop).run();
}

}  // namespace sojourn
