#pragma once

#include <string>

#include "solvers/common/stopwatch.h"
#include "solvers/markov/job.h"
#include "solvers/markov/weighted_sum.h"
#include "solvers/nonmarkov/clock_graph.h"

namespace sojourn::nonmarkov {

using markov::Answer;
using markov::Estimate;

/// Thrown when a computation is stopped, or would take too much time or memory.
struct Halted {
  std::string reason;
};

inline constexpr const char* tooLong = "it would take too long";

/// What every part of a non-Markovian solution is given, and what they report to.
class Run {
 public:
  Run(const ClockGraph& solved, const SolveOptions& given, double defaultPrecision,
      const ProgressSink& sink, const std::stop_token& token);

  const ClockGraph& graph;
  const Model& model;
  const SolveOptions& options;
  const double precision;
  const std::stop_token& stop;

  /// Counts work, in matrix entries visited, and reports progress. Throws Halted.
  void spend(double work) {
    work_ += work;
    if (work_ >= nextLook_) {
      look();
    }
  }
  double work() const { return work_; }
  /// Makes `spend` throw after so much more.
  void allow(double work);
  /// Throws Halted now if this much more would.
  void expect(double work) const;

  /// What the next reports will say.
  void setFraction(std::optional<double> fraction) { progress_.fraction = fraction; }
  void setError(double error) { progress_.error = error; }
  void countIteration() { ++progress_.done; }

  /// For the Markov solvers: it passes on the time and Stop, but keeps this run's figures.
  ProgressSink heartbeat();
  markov::LinearTask linearTask(double tolerance);

  markov::MethodLog log;
  std::size_t largestGrid = 0;

 private:
  void look();
  void report();

  const ProgressSink& sink_;
  Workers workers_;
  Progress progress_{Phase::Solving};
  Stopwatch sinceReport_;
  double work_ = 0;
  double nextLook_ = 0;
  double mostWork_ = HUGE_VAL;
};

}  // namespace sojourn::nonmarkov
