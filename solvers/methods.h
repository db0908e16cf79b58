#pragma once

#include <optional>
#include <span>
#include <stop_token>
#include <string_view>

#include "solvers/common/options.h"
#include "solvers/common/progress.h"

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

  std::string_view merit;  ///< Why `Auto` is content with it, if it is not the last resort.

  /// Whether it can do more for the model than the solvers before it. It always can, if null.
  bool (*isWorthTrying)(const Instance&) = nullptr;
};

/// In the order in which `Auto` tries them.
std::span<const Solver> solvers();

}  // namespace sojourn
