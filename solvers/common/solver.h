#pragma once

#include <memory>
#include <optional>
#include <stop_token>
#include <string_view>
#include <vector>

#include "solvers/common/progress.h"
#include "solvers/common/solver_option.h"

namespace sojourn {

struct Instance;
struct Project;

/// Does, on another rank, the jobs that a solver on rank 0 hands out through RunAids::pool.
class JobServer {
 public:
  virtual ~JobServer() = default;

  /// Gives the reply to a job's order. Many threads call it at once.
  virtual std::string run(const Project& project, std::string_view order,
                          const std::stop_token& stop) = 0;
};

/// One of the solutions from which a sensitivity study takes finite differences.
struct DerivativeProbe {
  const Experiment& base;  ///< The solution at the point itself.
  std::size_t batch = 0;   ///< Statistical solvers repeat each difference in several.
  int halvings = 0;        ///< Of the first step.
};

/// All that the rest of the program knows of a solution method. Those with a function that is null
/// do without it.
struct Solver {
  std::string_view name;   ///< For `--method` and in results. It never changes.
  std::string_view title;  ///< As in "… applies".
  std::string_view merit;  ///< Why the automatic choice is content with it.
  double precision = 0;    ///< Unless the options give one.
  /// Whether it gives confidence intervals, and so heeds the seed and the confidence.
  bool isStatistical = false;
  std::vector<SolverOption> options;  ///< Its own. Several solvers may list the same.

  /// Owes a result for each of the model's questions. Throws NotSolvable if it turns out not to
  /// apply, so that the automatic choice goes on to the next.
  Experiment (*run)(const Instance&, const SolveOptions&, const ProgressSink&,
                    const std::stop_token&) = nullptr;

  /// Why it does not apply, if that can be said without solving. Quick enough for a dialog.
  std::optional<Diagnostic> (*obstacle)(const Instance&) = nullptr;

  /// Whether it can do more for the model than the solvers before it.
  bool (*isWorthTrying)(const Instance&) = nullptr;

  /// Whether it may converge on a result on which an earlier solver has not.
  bool (*mayImprove)(const Result&, const SolveOptions&) = nullptr;

  /// Sets the options for a probe. Without it, the probe asks for a hundredth of `precision`.
  void (*tuneForDerivative)(SolveOptions&, const DerivativeProbe&) = nullptr;

  /// One is made on each rank, for each experiment that sends it a job.
  std::unique_ptr<JobServer> (*makeJobServer)() = nullptr;
};

}  // namespace sojourn
