#pragma once

#include <vector>

#include "core/engine/engine.h"
#include "solvers/simulation/plan/plan.h"

namespace sojourn {

/// Keeps the engine's sums right as their terms change, at a cost that does not grow with the
/// number of replicas. Reals are added by pairwise summation in a fixed order, so that they never
/// drift.
class RunningSums {
 public:
  explicit RunningSums(const Plan& plan);

  /// Evaluates a term again. Says whether its sum may have changed.
  bool refresh(Engine& engine, std::uint32_t term);

 private:
  struct Tree {
    std::uint32_t firstTerm = 0;
    std::uint32_t count = 0;
  };

  const Plan* plan_;
  std::vector<Tree> trees_;
  std::vector<Slot> nodes_;  // For each sum a binary heap of 2 * count nodes, the terms last.
  std::vector<bool> failed_;
};

}  // namespace sojourn
