#pragma once

#include "solvers/common/run_aids.h"
#include "solvers/study/task.h"

namespace sojourn {

/// What an experiment may use while others are being solved beside it.
struct Allowance {
  unsigned threads = 1;
  unsigned sharers = 1;  ///< How many experiments share the machine's memory.
  /// Work of this Progress::parallelism gives way, as all ranks together would be quicker at it.
  std::optional<std::uint64_t> yieldsAt;
};

struct Attempt {
  enum class End { Solved, TooLarge, Yielded };

  End end = End::Solved;
  Experiment experiment;  ///< Of use only if it was solved, which includes failing and stopping.
};

/// For the ChainMemory of a process that has this share of its machine.
std::size_t memoryForChains(double share);

/// solveTask(), given up if it outgrows the allowance. `memory` is what the sharers have in all.
[[nodiscard]] Attempt attemptTask(const RunPlan& plan, Task task, const Allowance& allowance,
                                  std::size_t memory, const RunAids& aids,
                                  const ProgressSink& progress, const std::stop_token& stop);

}  // namespace sojourn
