#pragma once

#include "solvers/common/solver.h"
#include "solvers/markov/linear/options.h"
#include "solvers/nonmarkov/run.h"
#include "solvers/statespace/options.h"

namespace sojourn::option {

inline constexpr OwnOption<double> step{
    {"step", OptionKind::Duration, "Coarsest step",
     "Coarsest step in time for general delays (default: chosen to fit them)"}};

}  // namespace sojourn::option

// What the solvers that work on a ClockGraph do alike.
namespace sojourn::nonmarkov {

/// How they differ.
struct Approach {
  bool regenerative = false;
  double defaultPrecision = 0;
  double derivativePrecision = 0;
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

void tuneForDerivative(const Approach& approach, SolveOptions& options,
                       const DerivativeProbe& probe);

/// The entry of a solver that takes this approach.
template <const Approach& approach>
Solver solverFor(std::string_view name, std::string_view title, std::string_view merit) {
  return {
      .name = name,
      .title = title,
      .merit = merit,
      .precision = approach.defaultPrecision,
      .options = {option::maxStates.entry(), option::lumping.entry(), option::linearMethod.entry(),
                  option::maxIterations.entry(), option::step.entry()},
      .run = [](const auto&... given) { return solveBy(approach, given...); },
      .obstacle = [](const Instance& instance) { return obstacleTo(approach, instance); },
      .isWorthTrying = hasGeneralDelays,
      .tuneForDerivative = [](auto& options,
                              const auto& probe) { tuneForDerivative(approach, options, probe); }};
}

}  // namespace sojourn::nonmarkov
