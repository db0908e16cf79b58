#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "solvers/results/experiment.h"

namespace sojourn {

enum class Phase { Simulating, Generating, Solving };

struct GrowingPlace {
  std::string name;
  double reached = 0;
  bool rises = true;
};

struct Progress {
  Phase phase = Phase::Simulating;
  std::uint64_t done = 0;               ///< Events, states or iterations, by phase.
  std::optional<double> fraction;       ///< Of this phase, where it can be estimated.
  std::optional<double> error;          ///< The worst relative half-width, or the residual.
  const Experiment* partial = nullptr;  ///< The results so far; valid during the call only.
  /// How many threads, on all ranks together, could share this work. 0 if ranks cannot.
  std::uint64_t parallelism = 0;
  std::vector<GrowingPlace> growing;  ///< While states are generated.
};

/// Called from the solving thread, about ten times a second at most. May be empty.
using ProgressSink = std::function<void(const Progress&)>;

}  // namespace sojourn
