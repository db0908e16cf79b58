#pragma once

#include <optional>
#include <span>
#include <stop_token>
#include <string_view>

#include "solvers/options.h"
#include "solvers/progress.h"

namespace sojourn {

struct Instance;

struct Solver {
  Method method = Method::Simulation;
  std::string_view title;  ///< As in "… applies".

  /// Why it does not apply, if that can be said without solving. Quick enough for a dialog.
  std::optional<Diagnostic> (*obstacle)(const Instance&) = nullptr;

  /// Throws NotSolvable if it turns out not to apply after all.
  Experiment (*run)(const Instance&, const SolveOptions&, const ProgressSink&,
                    const std::stop_token&) = nullptr;
};

/// In the order in which `Auto` tries them.
std::span<const Solver> solvers();

}  // namespace sojourn
