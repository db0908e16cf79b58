#include "solvers/runner/service.h"

#include <deque>
#include <thread>

#include "solvers/common/memory.h"
#include "solvers/methods.h"
#include "solvers/ranks/courier.h"
#include "solvers/runner/orders.h"
#include "solvers/runs/packed_records.h"
#include "solvers/statespace/chain_memory.h"

namespace sojourn {
namespace {

// The threads that do the orders of one run, in the order of arrival.
class Workshop {
 public:
  Workshop(Courier& courier, const std::string& body) : courier_(courier) {
    unsigned threads = 0;
    double shareOfHost = 0;
    unpack(body, threads, shareOfHost, packedPlan_);
    chains_.emplace(memoryForChains(shareOfHost));
    for (unsigned i = 0; i < threads; ++i) {
      threads_.emplace_back([this] { work(); });
    }
  }

  ~Workshop() {
    const std::lock_guard lock(mutex_);
    over_ = true;
    for (auto& entry : engagements_) {
      entry.second->stop.request_stop();
    }
    changed_.notify_all();
  }

  void add(Letter order) {
    const std::lock_guard lock(mutex_);
    std::shared_ptr<Engaged>& engaged = engagements_[order.engagement];
    if (!engaged) {
      engaged = std::make_shared<Engaged>();
    }
    waiting_.push_back({std::move(order), engaged});
    changed_.notify_one();
  }

  void cancel(std::uint64_t engagement) {
    const std::lock_guard lock(mutex_);
    if (const auto entry = engagements_.extract(engagement)) {
      entry.mapped()->stop.request_stop();
    }
  }

 private:
  struct Engaged {
    std::stop_source stop;
    std::mutex mutex;
    std::map<std::string, std::unique_ptr<JobServer>> servers;  // By solver.
  };

  struct Waiting {
    Letter order;
    std::shared_ptr<Engaged> engaged;
  };

  std::optional<Waiting> next() {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return over_ || !waiting_.empty(); });
    if (waiting_.empty()) {
      return std::nullopt;
    }
    Waiting first = std::move(waiting_.front());
    waiting_.pop_front();
    return first;
  }

  void work() {
    while (const std::optional<Waiting> job = next()) {
      const Letter& order = job->order;
      const std::stop_token stop = job->engaged->stop.get_token();
      try {
        reply(order, Topic::Done,
              order.topic == Topic::Job ? serve(order, *job->engaged, stop) : solve(order, stop));
      } catch (const std::bad_alloc&) {
        reply(order, Topic::Failed, "there is not enough memory");
      } catch (const std::exception& failure) {
        reply(order, Topic::Failed, failure.what());
      }
    }
  }

  const RunPlan& plan() {
    const std::lock_guard lock(planMutex_);
    if (!plan_) {
      plan_ = unpackPlan(packedPlan_);
    }
    return *plan_;
  }

  std::string serve(const Letter& letter, Engaged& engaged, const std::stop_token& stop) {
    std::string name;
    std::string order;
    unpack(letter.body, name, order);
    std::unique_lock lock(engaged.mutex);
    std::unique_ptr<JobServer>& server = engaged.servers[name];
    if (!server) {
      const Solver* solver = findSolver(name);
      Archive::require(solver != nullptr && solver->makeJobServer != nullptr);
      server = solver->makeJobServer();
    }
    lock.unlock();
    return server->run(plan().project, order, stop);
  }

  std::string solve(const Letter& letter, const std::stop_token& stop) {
    ExperimentOrder order;
    unpack(letter.body, order);
    if (stop.stop_requested()) {
      return pack(Attempt::End::Yielded, Experiment());
    }
    const Checkpoint checkpoint{
        std::move(order.states), order.secondsBetweenStates.value_or(0),
        [&](std::string key, std::string state) { reply(letter, Topic::State, pack(key, state)); }};
    Stopwatch sinceReport;
    const ProgressSink report = [&](const Progress& step) {
      if (sinceReport.seconds() >= order.secondsBetweenReports) {
        sinceReport.lap();
        reply(letter, Topic::Progress, pack(HeldProgress(step)));
      }
    };
    Attempt attempt = attemptTask(
        plan(), order.task, order.allowance, memory_,
        {.chains = &*chains_, .checkpoint = order.secondsBetweenStates ? &checkpoint : nullptr},
        report, stop);
    return pack(attempt.end, attempt.experiment);
  }

  void reply(const Letter& order, Topic topic, std::string body) {
    courier_.post({0, topic, order.engagement, order.order, std::move(body)});
  }

  Courier& courier_;
  std::size_t memory_ = availableMemory();
  std::optional<ChainMemory> chains_;
  std::string packedPlan_;
  std::mutex planMutex_;
  std::optional<RunPlan> plan_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<Waiting> waiting_;
  std::map<std::uint64_t, std::shared_ptr<Engaged>> engagements_;
  bool over_ = false;
  std::vector<std::jthread> threads_;  // Last, as they use all the rest until they are joined.
};

void obey(Courier& courier) {
  std::optional<Workshop> workshop;
  while (true) {
    std::optional<Letter> letter = courier.await();
    if (!letter || letter->topic == Topic::Quit) {
      return;
    }
    if (letter->topic == Topic::Plan) {
      workshop.emplace(courier, letter->body);
    } else if (letter->topic == Topic::Cancel) {
      workshop.value().cancel(letter->engagement);
    } else {
      workshop.value().add(std::move(*letter));
    }
  }
}

}  // namespace

void serveRankZero(Channel& channel, Introduction self, const std::stop_token& stop) {
  Courier courier(channel);
  courier.post({.topic = Topic::Hello, .body = pack(self)});
  {
    const std::stop_callback passOn(stop, [&] { courier.post({.topic = Topic::Stop}); });
    obey(courier);
  }
  courier.post({.topic = Topic::Goodbye});
  courier.sendPosted();
}

}  // namespace sojourn
