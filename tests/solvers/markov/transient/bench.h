#pragma once

#include <stop_token>

#include <gtest/gtest.h>

#include "solvers/markov/job.h"
#include "solvers/markov/transient/options.h"

namespace sojourn::test {

struct Jump {
  StateId from = 0;
  StateId to = 0;
  double rate = 0;
  double impulse = 0;
};

/// A chain built by hand that starts in state 0, with one reward, for answerTransient.
class TransientBench {
 public:
  TransientBench(std::size_t states, std::vector<Jump> moves, std::vector<double> rates = {});

  /// Makes the reward a first time.
  void arriveAt(StateId state);

  std::vector<Result> solve(TransientMethod method = TransientMethod::Auto);

  Chain chain;
  Reward reward;
  SolveOptions options;
  ProgressSink progress;
  std::stop_source stop;
  std::string explanation;
};

/// Up (0) and down (1), earning 1 while down.
TransientBench repairableUnit(double failure, double repair);

/// Passes through `stages` stages and earns 1 in the state after them.
TransientBench stagesInARow(StateId stages, double rate);

/// Whether it has converged, is right to 1e-6, and has the truth within its error estimate.
testing::AssertionResult isRight(const Result& result, double truth);

/// Whether it is right, or else says that it has not converged and why.
testing::AssertionResult isHonest(const Result& result, double truth);

double poisson(double mean, int count);
double poissonFrom(double mean, int count);

}  // namespace sojourn::test
