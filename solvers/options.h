#pragma once

#include <cstdint>
#include <optional>

#include "solvers/results/experiment.h"

namespace sojourn {

struct SolveOptions {
  Method method = Method::Auto;
  std::optional<double> precision;  ///< Relative. Each method has its own default.
  double confidence = 0.95;
  std::optional<std::uint64_t> replications;  ///< A cap.
  std::optional<std::uint64_t> maxEvents;     ///< A cap.
  std::optional<std::uint64_t> maxStates;     ///< A cap.
  std::uint64_t seed = 1;
  unsigned threads = 0;  ///< 0 uses every core.
  bool operator==(const SolveOptions&) const = default;
};

}  // namespace sojourn
