#pragma once

#include <atomic>
#include <functional>
#include <map>
#include <set>
#include <stop_token>
#include <thread>

#include "solvers/ranks/handshake.h"
#include "solvers/ranks/mailbox.h"

namespace sojourn {

/// Rank 0's view of all ranks. A thread of its own hands orders to the others as they become free.
class RankPool {
 public:
  struct Member {
    std::string host;
    bool firstOnHost = false;
    unsigned cores = 0;
    unsigned threads = 0;  ///< In the current run.
    unsigned threadsOnHost = 0;

    double shareOfHost() const { return static_cast<double>(threads) / threadsOnHost; }
    unsigned threadsWithin(unsigned most) const { return most == 0 || most > cores ? cores : most; }
  };

  /// An offer to take an order.
  struct Offer {
    const Member& member;
    unsigned busyThreads = 0;

    /// The order would wait its turn on that rank, which then need not wait for rank 0.
    bool isAhead() const { return busyThreads >= member.threads; }
  };

  struct Order {
    Tag tag = Tag::Job;
    std::string body;
    unsigned threads = 1;
    /// Gets the order's messages. That of a failure says where it was. It must not throw.
    std::function<void(Tag, const std::string&)> hear;
  };

  /// While it lives, the pool's thread asks `give` for orders, older sources first. Neither
  /// making it nor ending it may hold a lock that `give` or `hear` takes.
  class WorkSource {
   public:
    using Give = std::function<std::optional<Order>(const Offer&)>;

    WorkSource(RankPool& pool, Give give);
    WorkSource(const WorkSource&) = delete;
    WorkSource& operator=(const WorkSource&) = delete;
    ~WorkSource();

    /// Says that `give` may have an order again. Any lock may be held.
    void offerWork();

    /// Asks the orders under way to stop. They are still heard.
    void cancel();

   private:
    friend RankPool;
    RankPool& pool_;
    Give give_;
    std::uint64_t number_ = 0;
    std::set<unsigned> ranks_;
  };

  /// Waits for the other ranks. Throws std::runtime_error unless they are like this one.
  RankPool(Channel& channel, const Handshake& self);
  RankPool(const RankPool&) = delete;
  RankPool& operator=(const RankPool&) = delete;
  ~RankPool();

  /// Sends the packed plan, and gives each rank at most that many threads, or all if 0. Comes
  /// before any source of the run.
  void begin(std::string plan, unsigned threads);

  const std::vector<Member>& members() const { return members_; }
  unsigned threads() const;

  /// Set when another rank has been told to stop by a signal.
  std::stop_token stopToken() const { return stop_.get_token(); }

 private:
  struct Pending {
    unsigned threads = 0;
    std::function<void(Tag, const std::string&)> hear;
  };

  void serve(const std::stop_token& finished);
  void take(Message message);
  void handOut();
  bool offer(unsigned rank);
  void dismiss();

  Mailbox mailbox_;
  std::vector<Member> members_;
  std::stop_source stop_;
  std::mutex mutex_;
  std::vector<unsigned> busyThreads_;
  std::map<std::uint64_t, WorkSource*> sources_;
  std::map<std::uint64_t, Pending> pending_;
  std::uint64_t lastNumber_ = 0;
  std::atomic<bool> someAreIdle_ = true;
  std::jthread server_;
};

}  // namespace sojourn
