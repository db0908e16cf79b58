#pragma once

#include <list>
#include <memory>
#include <mutex>
#include <vector>

namespace sojourn {

struct Instance;
class ReachabilityGraph;

/// All that decides a model's states and where its moves lead. It leaves out the values of the
/// globals that only the conditions, rates, cases and impulses of timed actions and the rewards
/// read.
using ChainKey = std::vector<std::int64_t>;

ChainKey chainKeyOf(const Instance& instance, bool lump, bool stopAtArrival);

/// The reachability graphs of a run's latest chains. Any thread may use it.
class ChainMemory {
 public:
  explicit ChainMemory(std::size_t mostBytes) : mostBytes_(mostBytes) {}

  std::size_t mostBytes() const { return mostBytes_; }
  std::shared_ptr<const ReachabilityGraph> find(const ChainKey& key);

  /// Forgets the least recently used to make room.
  void keep(ChainKey key, std::shared_ptr<const ReachabilityGraph> reachability);

 private:
  struct Kept {
    ChainKey key;
    std::shared_ptr<const ReachabilityGraph> reachability;
  };

  std::size_t mostBytes_;
  std::mutex mutex_;
  std::list<Kept> kept_;
};

}  // namespace sojourn
