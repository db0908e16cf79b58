#pragma once

#include <optional>

#include "solvers/common/archive.h"
#include "solvers/common/progress.h"
#include "solvers/common/run_aids.h"
#include "solvers/study/analysis.h"
#include "solvers/study/plan.h"
#include "solvers/study/task.h"

// What ranks and the relay send about a run and its experiments.
namespace sojourn {

/// All of the plan that solveTask() uses. No file is needed to read it.
std::string packPlan(const RunPlan& plan);
RunPlan unpackPlan(std::string_view bytes);

struct ExperimentOrder {
  Task task;
  Allowance allowance;
  double secondsBetweenReports = 0;
  std::optional<double> secondsBetweenStates;  ///< Set if checkpoints are kept.
  Checkpoint::States states;

  void transfer(Archive& archive);
};

void transfer(Archive& archive, Experiment& experiment);
void transfer(Archive& archive, Analysis& analysis);
void transfer(Archive& archive, RunRequest& request);

/// A Progress that owns its partial results.
class HeldProgress {
 public:
  HeldProgress() = default;
  explicit HeldProgress(const Progress& step);

  /// Refers to this object.
  Progress step() const;
  void transfer(Archive& archive);

 private:
  Progress step_;
  std::optional<Experiment> partial_;
};

}  // namespace sojourn
