#pragma once

#include <cstdint>
#include <optional>

#include "solvers/results/experiment.h"

namespace sojourn {

/// For steady states and the other linear systems. `Auto` chooses, and falls back by itself.
enum class LinearMethod { Auto, Gth, Lu, GaussSeidel, Sor, Jacobi, Krylov, Aggregation };

enum class TransientMethod { Auto, Uniformization, Adaptive, Squaring, Implicit };

struct RunAids;

struct SolveOptions {
  Method method = Method::Auto;
  std::optional<double> precision;  ///< Relative. Each method has its own default.
  double confidence = 0.95;
  std::optional<std::uint64_t> minReplications;
  std::optional<std::uint64_t> replications;  ///< A cap.
  std::optional<std::uint64_t> maxEvents;     ///< A cap.
  std::optional<std::uint64_t> maxStates;     ///< A cap.
  std::uint64_t seed = 1;
  unsigned threads = 0;  ///< 0 uses every core.
  bool lumping = true;
  LinearMethod linearMethod = LinearMethod::Auto;
  TransientMethod transientMethod = TransientMethod::Auto;
  std::optional<std::uint64_t> maxIterations;  ///< A cap on each numerical method's steps.
  bool frozenRates = false;       ///< An exponential delay keeps the rate that it started with.
  std::optional<double> step;     ///< The discretized method's coarsest step in time.
  const RunAids* aids = nullptr;  ///< Lent by the run, if there is one. Never stored.
  bool operator==(const SolveOptions&) const = default;
};

}  // namespace sojourn
