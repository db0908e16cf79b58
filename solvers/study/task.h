#pragma once

#include <stop_token>
#include <string>

#include "solvers/common/progress.h"
#include "solvers/common/run_aids.h"
#include "solvers/study/plan.h"

namespace sojourn {

/// One experiment to solve.
struct Task {
  std::size_t number = 0;
  std::string label;
  Setting setting;
  SolveOptions options;
};

/// The experiment at `index` of the plan's table.
Task taskOf(const RunPlan& plan, std::size_t index);

/// The seed of one of the unrelated streams that come from `seed`. Stream 0 is `seed` itself.
std::uint64_t seedOfStream(std::uint64_t seed, std::uint64_t stream);

/// Depends on its arguments alone, so any thread or machine may do it. A failure is returned in
/// the experiment's `errors`.
[[nodiscard]] Experiment solveTask(const RunPlan& plan, const Task& task,
                                   const ProgressSink& progress = {},
                                   const std::stop_token& stop = {});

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
