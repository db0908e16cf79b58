#pragma once

#include <set>
#include <utility>
#include <vector>

#include "solvers/common/solver.h"
#include "solvers/study/analysis.h"
#include "solvers/study/differences.h"
#include "solvers/study/task.h"

namespace sojourn {

/// The one experiment around which the study differentiates. Throws ModelError.
StudyPlan planSensitivity(const Project& project, const SensitivityStudy& study,
                          const KeyPath& path, const Setting& fixed);

/// Derivatives by differences around a solved experiment, from rounds of *probes*: experiments at a
/// step to either side. Simulated probes come in independent batches, within each of which they
/// use common random numbers.
class Differentiation {
 public:
  Differentiation(const RunPlan& plan, const Experiment& base);

  /// What to solve next. Nothing, once the derivatives are as good as they will get.
  std::vector<Task> probes() const;

  /// Takes the solution of each of probes(), in their order.
  void take(const std::vector<Experiment>& probes);

  std::vector<Sensitivity> conclude() const;

 private:
  using Step = std::pair<std::size_t, int>;  // A global, and the halvings of its largest step.

  double pointOf(std::size_t global) const;
  Differences::Rules rulesOf(std::size_t global) const;
  SolveOptions optionsOf(std::size_t batch, int halvings) const;
  Differences::Values valuesOf(std::size_t result, const std::vector<Experiment>& probes,
                               std::size_t place) const;

  const RunPlan& plan_;
  const Experiment& base_;
  const Solver& solver_;
  bool simulated_;
  std::size_t batches_;
  double relativeStep_;
  std::size_t solved_ = 0;
  std::set<Step> round_;
  std::vector<std::vector<Differences>> differences_;  // By result and global.
};

}  // namespace sojourn
