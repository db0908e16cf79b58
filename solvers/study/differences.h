#pragma once

#include <cmath>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace sojourn {

/// A number with a bound on its error.
struct Rough {
  double value = NAN;
  double error = 0;
};

/// One result's derivative by one global, from finite differences at steps that halve.
///
/// An estimate takes a *window* of neighbouring steps: three that are extrapolated (Richardson), or
/// two that are averaged over simulated batches. A window that spans a kink, a pole or a period of
/// the result can look smooth, so a far smaller step checks it, and windows of smaller steps are
/// tried until one holds.
class Differences {
 public:
  /// The result in each batch; NaN where it could not be solved. An exact method has one batch.
  struct Values {
    std::vector<Rough> batches;
    bool converged = true;
  };

  struct Rules {
    double point = 0;
    double step = 0;                   ///< The largest.
    double wanted = 0;                 ///< The error that is allowed, on the scale of elasticities.
    std::optional<double> confidence;  ///< Set for simulated results.

    int window() const { return confidence ? 2 : 3; }
  };

  struct Derivative {
    Rough slope;
    bool converged = false;
    std::string note;
  };

  Differences(const Rules& rules, Values centre) : rules_(rules), centre_(std::move(centre)) {}

  /// The first window's steps must be added before the rest is asked.
  void add(int halvings, Values above, Values below);

  /// The step to add next, in halvings of the largest. None if no more would help.
  std::optional<int> nextStep() const;

  Derivative derivative() const;

 private:
  enum class Side { Both, Above, Below };

  struct Pair {
    Values above;
    Values below;
  };

  struct Estimate {
    int first = 0;  // The window's largest step.
    Side side = Side::Both;
    Rough slope;
    double noise = 0;  // The part of the error that grows as the step shrinks.
    bool restsOnConverged = true;
    bool isChecked = false;
    bool isContradicted = false;
  };

  double stepAt(int halvings) const { return std::ldexp(rules_.step, -halvings); }
  double allowedFor(const Estimate& estimate) const;
  bool holds(const Estimate& estimate) const;
  Rough slopeAt(int halvings, Side side) const;
  Estimate windowAt(int first, Side side) const;
  void check(Estimate& estimate) const;
  std::vector<Estimate> estimates() const;
  std::optional<int> checkFor(const Estimate& estimate) const;

  Rules rules_;
  Values centre_;
  std::map<int, Pair> pairs_;  // By their halvings.
};

}  // namespace sojourn
