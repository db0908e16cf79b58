#include "solvers/study/task.h"

#include <new>

#include "core/engine/native/native_code.h"
#include "core/project/accepted.h"
#include "core/random/random_stream.h"
#include "solvers/common/memory.h"
#include "solvers/study/connection.h"
#include "solvers/study/constants.h"

namespace sojourn {
namespace {

Experiment finished(Experiment experiment, const RunPlan& plan, const Task& task) {
  experiment.number = task.number;
  experiment.label = task.label;
  if (experiment.globals.empty()) {
    experiment.globals = globalsUnder(plan.project, task.setting);
  }
  for (Result& result : experiment.results) {
    const SolvedReward* reward = findNamed(plan.request.rewards, result.reward);
    if (reward != nullptr && !reward->reportedAs.empty()) {
      result.reward = reward->reportedAs;
    }
  }
  if (plan.study) {
    for (Diagnostics* diagnostics : {&experiment.errors, &experiment.warnings}) {
      for (Diagnostic& diagnostic : *diagnostics) {
        blameStudy(diagnostic, *plan.study, plan.table, task.number - 1);
      }
    }
    dropAccepted(plan.project, experiment.warnings);
  }
  return experiment;
}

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

std::uint64_t seedOfStream(std::uint64_t seed, std::uint64_t stream) {
  return stream == 0 ? seed : RandomStream(~seed, stream).bits();
}

Task taskOf(const RunPlan& plan, std::size_t index) {
  const PlannedExperiment& planned = plan.table.experiments[index];
  Task task{plan.study ? index + 1 : 0, planned.label,
            settingOf(plan.table, index, plan.request.setting), plan.request.options};
  task.options.seed = seedOfStream(task.options.seed, planned.stream);
  return task;
}

Experiment solveTask(const RunPlan& plan, const Task& task, const ProgressSink& progress,
                     const std::stop_token& stop) {
  const ProgressSink named = [&](Progress step) {
    const Experiment partial =
        step.partial != nullptr ? finished(*step.partial, plan, task) : Experiment();
    step.partial = step.partial != nullptr ? &partial : nullptr;
    progress(step);
  };
  const ProgressSink& sink = progress ? named : progress;
  Experiment experiment{.method = task.options.method};
  const NativeCodeWatch nativeCode;
  try {
    experiment = plan.connection ? solveConnected(plan, task, sink, stop)
                                 : solveRewards(plan.project, namesOf(plan.request.rewards),
                                                task.setting, task.options, sink, stop);
  } catch (const ModelError& error) {
    experiment.errors = error.diagnostics();
  } catch (const std::bad_alloc&) {
    experiment.errors = {{Severity::Error, "there is not enough memory"}};
  } catch (const std::exception& failure) {
    experiment.errors = {{Severity::Error, failure.what()}};
  }
  nativeCode.addWarningTo(experiment.warnings);
  return finished(std::move(experiment), plan, task);
}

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
