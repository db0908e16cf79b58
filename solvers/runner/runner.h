#pragma once

#include <functional>
#include <stop_token>

#include "solvers/common/progress.h"
#include "solvers/study/analysis.h"
#include "solvers/study/plan.h"

namespace sojourn {

class CheckpointFile;
class RankPool;
class RunLog;

struct RunProgress {
  std::size_t finished = 0;  ///< Solutions, counting those that only serve a derivative.
  std::size_t total = 0;     ///< Grows when a sensitivity study learns which method applies.
  std::size_t number = 0;    ///< The experiment that `step` is about.
  Progress step;             ///< Its `partial` has the experiment's number and globals.
};

/// Each may be empty. They are called from any of the run's threads or the pool's, but one call at
/// a time.
struct RunObserver {
  /// For each of RunResults::experiments as it ends, in any order. Resumed ones come first.
  std::function<void(const Experiment&)> finished;

  /// About ten times a second at most.
  std::function<void(const RunProgress&)> progress;
};

/// What a run may use beyond this process's threads. Each may be null, and none changes a digit.
struct RunMeans {
  RunLog* log = nullptr;
  CheckpointFile* checkpoints = nullptr;  ///< Of the log's run.
  RankPool* pool = nullptr;

  /// Why the log or the checkpoint could not be written; empty if they could.
  std::string problemOfKeeping() const;
};

/// Solves the plan's experiments in parallel, with digits that do not depend on the threads, and
/// analyses them. An experiment of a study that fails gets `errors`; without a study, ModelError is
/// thrown. What the log already holds is not solved again, and the rest is added to it at once.
[[nodiscard]] RunResults solveRun(const RunPlan& plan, const RunObserver& observer = {},
                                  const std::stop_token& stop = {}, const RunMeans& means = {});

}  // namespace sojourn
