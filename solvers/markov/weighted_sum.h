#pragma once

#include <functional>

#include "solvers/markov/estimate.h"
#include "solvers/markov/linear/weights.h"

namespace sojourn::markov {

/// A sum of values times weights of known quality. Its error grows with the terms' sizes, so
/// cancellation shows in it; a sum of nothing but zeros is exact.
class WeightedSum {
 public:
  void add(double weight, double value) {
    if (value != 0) {
      const long double term = static_cast<long double>(weight) * value;
      sum_ += term;
      magnitude_ += std::abs(term);
      exposure_ += std::abs(value);
      ++terms_;
    }
  }

  Estimate total(const Quality& weights) const;

 private:
  long double sum_ = 0;
  long double magnitude_ = 0;
  double exposure_ = 0;
  std::size_t terms_ = 0;
};

/// Settles the results that rest on linear systems, and notes why any has not converged.
class Settler {
 public:
  explicit Settler(const Job& job) : job_(job) {}

  /// Calls `attempt`, which solves with the task that it is given and settles results. If
  /// cancellation has cost some their precision, it calls it again with a finer tolerance.
  void solve(const std::function<void(const LinearTask&)>& attempt);

  void settle(Result& result, Estimate number, const Quality& quality);

  /// "by …", naming the methods used.
  std::string methods() const;

 private:
  const Job& job_;
  std::set<std::string> methods_;
  bool troubled_ = false;
  double finerTolerance_ = HUGE_VAL;
};

}  // namespace sojourn::markov
