#pragma once

#include <map>
#include <string>
#include <vector>

#include "solvers/results/experiment.h"
#include "solvers/simulation/statistics/moments.h"

namespace sojourn {

/// What a result asks of the run.
enum class Need {
  Nothing,   ///< It has converged, or never will.
  Patience,  ///< Nothing has varied yet. A rare event may still come, so go on for a while.
  More,
};

/// How far something that the run has not seen may move a result.
struct Doubt {
  double rise = 0;  ///< Infinite where the result may be.
  double fall = 0;
  std::string cause;

  double size() const { return rise + fall; }
};

/// Of two judgements of one thing.
inline const Doubt& larger(const Doubt& one, const Doubt& other) {
  return other.size() > one.size() ? other : one;
}

/// The results so far, and what they ask of the run.
struct Assessment {
  std::vector<Result> results;
  Need need = Need::Nothing;
  double worstError = 0;  ///< The largest relative half-width among those that need more.

  void add(Result result, Need itsNeed);
  /// Takes back the word that any result has converged.
  void withhold(const std::string& note);
};

/// Gives results their values and confidence intervals, and says whether these are narrow enough.
class Estimator {
 public:
  Estimator(double confidence, double precision) : confidence_(confidence), precision_(precision) {}

  /// From independent observations.
  Need mean(const Moments& sample, Result& result);
  Need variance(const Moments& sample, Result& result);

  /// An estimate whose errors are like those of the mean of `residuals`, with `inflation` times
  /// their variance. The interval is Student's with a correction for skewness, and for a
  /// probability nearly the score interval of Wilson (1927).
  Need around(double value, const Moments& residuals, double inflation, Result& result);

  /// For `count` observations that all were `value`. `unit` says what was counted.
  Need unvarying(double value, std::uint64_t count, std::string_view unit, Result& result) const;

  /// Widens a result's interval. If that spoils its precision, it has not converged, and its note
  /// names the cause. `room` is how many times longer the run may yet become. Gives its new need.
  Need widen(const std::vector<Doubt>& doubts, double room, Need need, Result& result) const;

  /// What `count` trials without an event cannot rule out: 3 / count at 95 %, by the rule of three
  /// (Hanley and Lippman-Hand 1983).
  double unseenBound(double count) const;

  double precision() const { return precision_; }

  static Need exact(double value, Result& result);

 private:
  double quantile(std::uint64_t degreesOfFreedom);
  Need widenBy(const Doubt& doubt, double room, Result& result) const;
  Need checkPrecision(std::uint64_t count, Result& result) const;

  double confidence_;
  double precision_;
  std::map<std::uint64_t, double> quantiles_;
};

}  // namespace sojourn
