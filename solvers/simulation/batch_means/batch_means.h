#pragma once

#include <memory>
#include <vector>

#include "solvers/results/questions.h"
#include "solvers/simulation/jobs/jobs.h"

namespace sojourn {

/// A steady-state run can use no more threads than this.
constexpr std::uint64_t trajectoryCount = 16;

/// Answers steady-state questions by the batch means (Law and Kelton 2000) of several long
/// trajectories. Where these end in dead markings or in several closed classes, its status names
/// a next stage.
class BatchMeans : public Jobs {
 public:
  /// It waits at `eventCap`, until it is told the final cap.
  static std::unique_ptr<BatchMeans> start(const SimulationContext& context,
                                           const std::vector<Question>& questions,
                                           std::uint64_t eventCap);

  /// No less than the first.
  virtual void setFinalCap(std::uint64_t eventCap) = 0;
};

}  // namespace sojourn
