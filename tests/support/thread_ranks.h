#pragma once

#include <ctime>
#include <memory>
#include <string>
#include <thread>
#include <vector>

#include "solvers/ranks/rank_pool.h"
#include "solvers/study/analysis.h"

namespace sojourn::test {

/// Ranks that are threads of this process, each on a host of its own with so many cores.
class ThreadRanks {
 public:
  explicit ThreadRanks(const std::vector<unsigned>& cores);
  ThreadRanks(const ThreadRanks&) = delete;
  ThreadRanks& operator=(const ThreadRanks&) = delete;
  ~ThreadRanks();

  RankPool* pool() { return pool_.get(); }

  /// How many messages of this tag all ranks have sent.
  int sent(Tag tag) const;
  double bytesSent(Tag tag) const;

  /// The processor time that rank 0 has spent on messages, up to its next look for one.
  double secondsTakingMessages() const;

 private:
  struct Network;
  class End;

  std::unique_ptr<Network> network_;
  std::vector<std::unique_ptr<End>> ends_;
  std::vector<std::jthread> servers_;
  std::unique_ptr<RankPool> pool_;
};

double secondsOn(clockid_t clock);

/// Every digit and message of a run, without its timings.
std::string digitsOf(RunResults results);

}  // namespace sojourn::test
