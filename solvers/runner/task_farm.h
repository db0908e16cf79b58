#pragma once

#include <functional>

#include "solvers/study/task.h"

namespace sojourn {

class CheckpointFile;
class RankPool;

/// A master-worker task farm: experiments to be solved side by side on all ranks. Its functions are
/// called from many threads.
struct TaskFarm {
  std::size_t count = 0;
  bool oneForEachHost = false;  ///< For those that need a machine's whole memory.
  std::function<Task(std::size_t)> task;
  std::function<void(std::size_t, const Allowance&)> solveHere;

  /// These two are for those solved on other ranks.
  std::function<void(std::size_t number, const Progress&)> progressed;
  std::function<void(std::size_t, Attempt)> ended;
};

/// Hands them out in order as threads become free. After a stop it starts none, and waits only a
/// moment for those under way elsewhere, as their rank may be lost. `checkpoints` may be null.
void solveOnFarm(const TaskFarm& farm, RankPool& pool, CheckpointFile* checkpoints,
                 const std::stop_token& stop);

}  // namespace sojourn
