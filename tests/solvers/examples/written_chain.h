#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "solvers/results/experiment.h"

namespace sojourn::test {

using StateFunction = std::function<double(int)>;

/// The long-run mean of `value` over the states 0 to `last`, where `ratio(k)` is the rate from k to
/// k + 1 over the rate back.
double birthDeathMean(int last, const StateFunction& ratio, const StateFunction& value);

/// A small Markov chain that starts in state 0 and soon forgets it.
class WrittenChain {
 public:
  /// A rate of 0 adds nothing, whatever `to` is.
  void add(int from, int to, double rate);

  /// The mean of `value` at the result's instant or in the long run. Nothing for other results.
  std::optional<double> mean(const Result& result, const StateFunction& value) const;

 private:
  struct Move {
    int from = 0;
    int to = 0;
    double rate = 0;
  };

  std::vector<Move> moves_;
  std::vector<double> outRates_;
};

}  // namespace sojourn::test
