#pragma once

#include <map>
#include <optional>
#include <vector>

#include "solvers/output/units.h"
#include "solvers/results/result_key.h"
#include "solvers/runner/runner.h"
#include "solvers/runs/kept_runs.h"

namespace sojourn::editors {

struct Estimate {
  double value = 0;
  double low = 0;
  double high = 0;
  bool operator==(const Estimate&) const = default;
};

struct ChartPoint {
  double x = 0;
  Estimate y;
  bool unconverged = false;  ///< It did not converge.
};

/// Each result's estimate, and the solver's error, against the work done. It grows with the
/// logarithm of the work.
class History {
 public:
  void add(const std::vector<Result>& results, double work);
  std::vector<ChartPoint> of(const Result& result) const;

  /// Work that starts again from 0, as for a second linear system, is counted on.
  void addError(const Progress& step);
  const std::vector<ChartPoint>& errors() const { return errors_; }

 private:
  std::map<ResultKey, std::vector<ChartPoint>> points_;
  std::vector<ChartPoint> errors_;
  Progress latest_;
  double earlierWork_ = 0;
};

/// One press of Solve as far as it has come, or a run that was kept.
struct Run : RunResults {
  enum class State { NotStarted, Running, Stopping, Finished, Failed };

  State state = State::NotStarted;
  RunHeader header;
  std::filesystem::path file;       ///< Where it is kept, if it is.
  bool grid = true;                 ///< Its study takes every combination of values.
  std::vector<std::size_t> levels;  ///< How many values each varied global will take, if known.
  History history;                  ///< Of a run of one experiment.
  Diagnostics diagnostics;          ///< Its warnings, and why it or its experiments failed.
  bool stale = false;               ///< The project has changed since it began.
  RunProgress progress;             ///< Without `partial`.
  std::optional<double> secondsLeft;
  Units units;  ///< As the project has them now.

  bool active() const { return state == State::Running || state == State::Stopping; }
  bool isSweep() const { return planned > 1; }
  bool hasResults() const;

  /// Those of the last experiment.
  const std::vector<Result>& results() const;

  /// Takes experiments that are new, or newer states of those it has, and keeps all in order.
  void merge(std::vector<Experiment> arrived);

  /// Takes the run as it ended, and gathers its experiments' warnings and errors.
  void finish(RunResults ended);
};

/// Of the experiments where there are several, and otherwise of the phase.
std::optional<double> fractionOf(const RunProgress& progress);

/// `project` says what kind its study is, and gives the units.
Run runOf(KeptRun kept, const Project& project);

/// Whether the request's study takes every combination of its values.
bool isGrid(const Project& project, const RunRequest& request);

/// As hashOfRun(), but empty where the project no longer has what the request names.
std::string currentHash(const Project& project, const RunRequest& request,
                        const std::filesystem::path& folder);

/// The varied globals alone: "K = 4, rate = 0.5".
std::string describeSetting(const Run& run, const Experiment& experiment);

}  // namespace sojourn::editors
