#include "solvers/runner/worker_rank.h"

#include <deque>
#include <thread>

#include "solvers/common/memory.h"
#include "solvers/methods.h"
#include "solvers/ranks/mailbox.h"
#include "solvers/runner/orders.h"
#include "solvers/statespace/chain_memory.h"

namespace sojourn {
namespace {

// The threads that do the orders of one run, in the order of arrival.
class OrderThreads {
 public:
  OrderThreads(Mailbox& mailbox, const std::string& body) : mailbox_(mailbox) {
    unsigned threads = 0;
    double shareOfHost = 0;
    unpack(body, threads, shareOfHost, packedPlan_);
    chains_.emplace(memoryForChains(shareOfHost));
    for (unsigned i = 0; i < threads; ++i) {
      threads_.emplace_back([this] { work(); });
    }
  }

  ~OrderThreads() {
    const std::lock_guard lock(mutex_);
    over_ = true;
    for (auto& entry : sources_) {
      entry.second->stop.request_stop();
    }
    changed_.notify_all();
  }

  void add(Message order) {
    const std::lock_guard lock(mutex_);
    std::shared_ptr<SourceState>& state = sources_[order.source];
    if (!state) {
      state = std::make_shared<SourceState>();
    }
    waiting_.push_back({std::move(order), state});
    changed_.notify_one();
  }

  void cancel(std::uint64_t source) {
    const std::lock_guard lock(mutex_);
    if (const auto entry = sources_.extract(source)) {
      entry.mapped()->stop.request_stop();
    }
  }

 private:
  struct SourceState {
    std::stop_source stop;
    std::mutex mutex;
    std::map<std::string, std::unique_ptr<JobServer>> servers;  // By solver.
  };

  struct Waiting {
    Message order;
    std::shared_ptr<SourceState> state;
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
      const Message& order = job->order;
      const std::stop_token stop = job->state->stop.get_token();
      try {
        reply(order, Tag::Done,
              order.tag == Tag::Job ? serve(order, *job->state, stop) : solve(order, stop));
      } catch (const std::bad_alloc&) {
        reply(order, Tag::Failed, "there is not enough memory");
      } catch (const std::exception& failure) {
        reply(order, Tag::Failed, failure.what());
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

  std::string serve(const Message& message, SourceState& state, const std::stop_token& stop) {
    std::string name;
    std::string order;
    unpack(message.body, name, order);
    std::unique_lock lock(state.mutex);
    std::unique_ptr<JobServer>& server = state.servers[name];
    if (!server) {
      const Solver* solver = findSolver(name);
      Archive::require(solver != nullptr && solver->makeJobServer != nullptr);
      server = solver->makeJobServer();
    }
    lock.unlock();
    return server->run(plan().project, order, stop);
  }

  std::string solve(const Message& message, const std::stop_token& stop) {
    ExperimentOrder order;
    unpack(message.body, order);
    if (stop.stop_requested()) {
      return pack(Attempt::End::Yielded, Experiment());
    }
    const Checkpoint checkpoint{
        std::move(order.states), order.secondsBetweenStates.value_or(0),
        [&](std::string key, std::string state) { reply(message, Tag::State, pack(key, state)); }};
    Stopwatch sinceReport;
    const ProgressSink report = [&](const Progress& step) {
      if (sinceReport.seconds() >= order.secondsBetweenReports) {
        sinceReport.lap();
        reply(message, Tag::Progress, pack(HeldProgress(step)));
      }
    };
    Attempt attempt = attemptTask(
        plan(), order.task, order.allowance, memory_,
        {.chains = &*chains_, .checkpoint = order.secondsBetweenStates ? &checkpoint : nullptr},
        report, stop);
    return pack(attempt.end, attempt.experiment);
  }

  void reply(const Message& order, Tag tag, std::string body) {
    mailbox_.post({0, tag, order.source, order.order, std::move(body)});
  }

  Mailbox& mailbox_;
  std::size_t memory_ = availableMemory();
  std::optional<ChainMemory> chains_;
  std::string packedPlan_;
  std::mutex planMutex_;
  std::optional<RunPlan> plan_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<Waiting> waiting_;
  std::map<std::uint64_t, std::shared_ptr<SourceState>> sources_;
  bool over_ = false;
  std::vector<std::jthread> threads_;  // Last, as they use all the rest until they are joined.
};

void obey(Mailbox& mailbox) {
  std::optional<OrderThreads> threads;
  while (true) {
    std::optional<Message> message = mailbox.await();
    if (!message || message->tag == Tag::Quit) {
      return;
    }
    if (message->tag == Tag::Plan) {
      threads.emplace(mailbox, message->body);
    } else if (message->tag == Tag::Cancel) {
      threads.value().cancel(message->source);
    } else {
      threads.value().add(std::move(*message));
    }
  }
}

}  // namespace

void serveRankZero(Channel& channel, Handshake self, const std::stop_token& stop) {
  Mailbox mailbox(channel);
  mailbox.post({.tag = Tag::Hello, .body = pack(self)});
  {
    const std::stop_callback passOn(stop, [&] { mailbox.post({.tag = Tag::Stop}); });
    obey(mailbox);
  }
  mailbox.post({.tag = Tag::Goodbye});
  mailbox.sendPosted();
}

}  // namespace sojourn
