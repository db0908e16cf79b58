#include "solvers/study/attempt.h"

#include "solvers/common/memory.h"

namespace sojourn {
namespace {

// Generous, as a chain's rewards, transposes and factors come on top of its matrix.
constexpr std::size_t bytesPerState = 1500;

Attempt::End verdictOn(const Progress& step, const Allowance& allowance, std::size_t memory) {
  if (step.phase == Phase::Generating && allowance.sharers > 1 &&
      step.done > memory / bytesPerState / allowance.sharers) {
    return Attempt::End::TooLarge;
  }
  if (allowance.yieldsAt && step.parallelism >= *allowance.yieldsAt) {
    return Attempt::End::Yielded;
  }
  return Attempt::End::Solved;
}

}  // namespace

std::size_t memoryForChains(double share) {
  return static_cast<std::size_t>(share * static_cast<double>(availableMemory()) / 8);
}

Attempt attemptTask(const RunPlan& plan, Task task, const Allowance& allowance, std::size_t memory,
                    const RunAids& aids, const ProgressSink& progress,
                    const std::stop_token& stop) {
  task.options.threads = allowance.threads;
  task.options.aids = &aids;
  std::stop_source own;
  const std::stop_callback passOn(stop, [&] { own.request_stop(); });
  Attempt attempt;
  const ProgressSink watch = [&](const Progress& step) {
    if (const Attempt::End end = verdictOn(step, allowance, memory); end != Attempt::End::Solved) {
      attempt.end = end;
      own.request_stop();
    }
    progress(step);
  };
  attempt.experiment = solveTask(plan, task, watch, own.get_token());
  return attempt;
}

}  // namespace sojourn
