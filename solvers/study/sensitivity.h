#pragma once

#include <vector>

#include "solvers/study/analysis.h"
#include "solvers/study/task.h"

namespace sojourn {

/// The one experiment around which the study differentiates. Throws ModelError.
StudyPlan planSensitivity(const Project& project, const SensitivityStudy& study,
                          const KeyPath& path, const Setting& fixed);

/// Derivatives by differences around a solved experiment. Exact results are extrapolated from three
/// steps. Simulated ones are averaged over independent batches, within each of which the probes
/// share their random numbers. Where one side cannot be solved, the other is used alone.
class Differentiation {
 public:
  Differentiation(const RunPlan& plan, const Experiment& base);

  std::vector<Task> probes() const;

  /// Takes the solution of each of probes(), in their order.
  std::vector<Sensitivity> conclude(const std::vector<Experiment>& probes) const;

 private:
  double pointOf(std::size_t global) const;
  double stepOf(std::size_t global) const;
  SolveOptions optionsOfBatch(std::size_t batch) const;
  Sensitivity differentiate(std::size_t result, std::size_t global,
                            const std::vector<Experiment>& probes) const;

  const RunPlan& plan_;
  const Experiment& base_;
  bool simulated_;
  std::size_t batches_;
  std::size_t steps_;
  double relativeStep_;
};

}  // namespace sojourn
