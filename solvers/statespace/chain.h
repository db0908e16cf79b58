#pragma once

#include <cstdint>
#include <vector>

#include "solvers/statespace/sparse_matrix.h"

namespace sojourn {

struct Start {
  StateId state = 0;
  double probability = 0;
};

/// How a state stands to a first time.
enum class Arrival : std::uint8_t {
  Waiting,
  Arrived,  ///< Its predicate holds.
  Barred,   ///< It does not, and neither does its `while`.
};

/// The impulses X earned on the way from one tangible marking to the next, which may be the same
/// one.
struct ImpulseFlow {
  StateId from = 0;
  StateId to = 0;
  double first = 0;   ///< The rate of such moves times the mean of X.
  double second = 0;  ///< That rate times the mean of X².
};

/// One of the model's rewards, state by state. A part that the reward lacks is empty.
struct ChainReward {
  double rateAt(StateId state) const { return rates.empty() ? 0 : rates[state]; }
  double impulseRateAt(StateId state) const {
    return impulseRates.empty() ? 0 : impulseRates[state];
  }

  std::vector<double> rates;
  std::vector<double> impulseRates;  ///< The impulses expected per unit of time.
  /// Only where a variance is asked for: by rising `from`, and perhaps several for one pair.
  std::vector<ImpulseFlow> flows;
  /// What is earned at time 0 on the way to `to`, with probabilities in place of rates.
  std::vector<ImpulseFlow> atStart;
  std::vector<Arrival> arrivals;
};

/// A continuous-time Markov chain (CTMC) over a model's tangible markings, numbered breadth first.
struct Chain {
  /// Row i holds the rates out of state i: each above 0, none to i itself, one for each target.
  SparseMatrix rates;
  std::vector<Start> starts;  ///< Each state at most once.
  std::vector<ChainReward> rewards;

  std::size_t size() const { return rates.size(); }
};

}  // namespace sojourn
