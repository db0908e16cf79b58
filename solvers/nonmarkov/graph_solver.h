#pragma once

#include "solvers/common/solver.h"
#include "solvers/nonmarkov/run.h"

// What the solvers that work on a ClockGraph do alike.
namespace sojourn::nonmarkov {

/// How they differ.
struct Approach {
  bool regenerative = false;
  double defaultPrecision = 0;
  std::uint64_t mostStatesWorthTrying = 0;
  void (*transients)(Run&, const std::vector<Answer*>&) = nullptr;
  void (*firstTimeDistribution)(Run&, Answer&) = nullptr;
  void (*firstTimeMoments)(Run&, Answer&) = nullptr;
  void (*steadyState)(Run&, const std::vector<Answer*>&) = nullptr;
};

/// Whether some timed action has a memory that the marking does not record.
bool hasGeneralDelays(const Instance& instance);

/// Why the approach cannot answer the model's rewards, if a short look at its markings shows that.
std::optional<Diagnostic> obstacleTo(const Approach& approach, const Instance& instance);

/// Throws NotSolvable if the model turns out to be of another kind, or too large.
[[nodiscard]] Experiment solveBy(const Approach& approach, const Instance& instance,
                                 const SolveOptions& options, const ProgressSink& progress,
                                 const std::stop_token& stop);

/// For Solver::tuneForDerivative.
void tuneForDerivative(double precision, SolveOptions& options, const DerivativeProbe& probe);

}  // namespace sojourn::nonmarkov
