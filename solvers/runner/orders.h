#pragma once

#include "solvers/runs/checkpoint.h"
#include "solvers/study/attempt.h"

// What rank 0 sends about a run and its experiments.
namespace sojourn {

class Archive;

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

}  // namespace sojourn
