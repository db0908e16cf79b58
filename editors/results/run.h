#pragma once

#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "solvers/progress.h"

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
};

/// Each result's estimate against the work done. It grows with the logarithm of the work.
class History {
 public:
  void add(const std::vector<Result>& results, double work);
  std::vector<ChartPoint> of(const Result& result) const;

 private:
  using Key = std::tuple<std::string, Measure, std::vector<double>, Statistic, std::vector<double>>;
  static Key keyOf(const Result& result);

  std::map<Key, std::vector<ChartPoint>> points_;
};

/// One press of Solve, as far as it has come.
struct Run {
  enum class State { NotStarted, Running, Stopping, Finished, Failed };

  State state = State::NotStarted;
  std::vector<Experiment> experiments;
  History history;
  Diagnostics diagnostics;  ///< Its warnings, and why it failed.
  bool stale = false;       ///< The project has changed since it began.
  Progress progress;        ///< Without `partial`.
  std::optional<double> secondsLeft;

  bool active() const { return state == State::Running || state == State::Stopping; }

  /// Those of the newest experiment.
  const std::vector<Result>& results() const;
};

}  // namespace sojourn::editors
