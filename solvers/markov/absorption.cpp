#include "solvers/markov/absorption.h"

#include <algorithm>
#include <cfloat>

#include "solvers/markov/linear/stationary.h"

namespace sojourn::markov {
namespace {

constexpr StateId restart = 0;

/// The chain that starts afresh whenever it is absorbed. It has a state in which to restart, and
/// after it the transient states that the starts lead to. It is irreducible, so its stationary
/// distribution gives the times, and as accurately for a rare absorption as for a quick one.
class RenewedChain {
 public:
  RenewedChain(const SparseMatrix& rates, const Classes& classes, const std::vector<Start>& starts)
      : numbers_(rates.size(), restart) {
    const std::vector<bool> reached = reachedTransients(rates, classes, starts);
    StateId count = 1;
    for (const StateId state : classes.transient) {
      if (reached[state]) {
        numbers_[state] = count++;
      }
    }
    SparseMatrix::Builder builder;
    for (const Start& start : starts) {
      if (numbers_[start.state] != restart && start.probability > 0) {
        scale_ = std::max(scale_, start.probability);
      }
    }
    for (const Start& start : starts) {
      if (numbers_[start.state] != restart && start.probability > 0) {
        builder.add(numbers_[start.state], start.probability / scale_);
      }
    }
    builder.endRow();
    for (const StateId state : classes.transient) {
      if (reached[state]) {
        addRow(rates, state, builder);
      }
    }
    rates_ = builder.finish();
  }

  const SparseMatrix& rates() const { return rates_; }

  /// The factor by which the starts exceed the rates of restarting.
  double scale() const { return scale_; }

  /// `restart` for a state that is not in it.
  StateId numberOf(StateId state) const { return numbers_[state]; }

 private:
  static std::vector<bool> reachedTransients(const SparseMatrix& rates, const Classes& classes,
                                             const std::vector<Start>& starts) {
    std::vector<bool> closed(rates.size(), true);
    for (const StateId state : classes.transient) {
      closed[state] = false;
    }
    return reachableFrom(rates, starts, closed);
  }

  void addRow(const SparseMatrix& rates, StateId state, SparseMatrix::Builder& builder) const {
    double absorbed = 0;
    rates.forEachInRow(state, [&](StateId to, double rate) {
      if (numbers_[to] == restart) {
        absorbed += rate;
      } else {
        builder.add(numbers_[to], rate);
      }
    });
    if (absorbed > 0) {
      builder.add(restart, absorbed);
    }
    builder.endRow();
  }

  std::vector<StateId> numbers_;
  SparseMatrix rates_;
  double scale_ = 0;
};

/// Fills in the probabilities from the times. Returns the total rate into closed classes.
double addEntries(const SparseMatrix& rates, const Classes& classes,
                  const std::vector<Start>& starts, Absorption& result) {
  const std::size_t elsewhere = classes.closed.size();
  std::vector<StateId> classOf(rates.size(), elsewhere);
  for (StateId index = 0; index < elsewhere; ++index) {
    for (const StateId state : classes.closed[index]) {
      classOf[state] = index;
    }
  }
  std::vector<long double> entered(elsewhere + 1);
  for (const Start& start : starts) {
    entered[classOf[start.state]] += start.probability;
  }
  double totalRate = 0;
  for (std::size_t index = 0; index < classes.transient.size(); ++index) {
    rates.forEachInRow(classes.transient[index], [&](StateId to, double rate) {
      if (classOf[to] != elsewhere) {
        entered[classOf[to]] += static_cast<long double>(result.times[index]) * rate;
        totalRate += rate;
      }
    });
  }
  result.entered.assign(entered.begin(), entered.end() - 1);
  return totalRate;
}

}  // namespace

Absorption absorption(const SparseMatrix& rates, const Classes& classes,
                      const std::vector<Start>& starts, const LinearTask& task) {
  const RenewedChain renewed(rates, classes, starts);
  LinearTask finer = task;
  finer.tolerance /= 2.5;
  const Weights weights = stationaryDistribution(renewed.rates(), finer);
  const double perRestart = renewed.scale() / weights.values[restart];

  Absorption result;
  result.inherit(weights);
  result.times.reserve(classes.transient.size());
  for (const StateId state : classes.transient) {
    const StateId number = renewed.numberOf(state);
    result.times.push_back(number == restart ? 0 : weights.values[number] * perRestart);
  }
  const double totalRate = addEntries(rates, classes, starts, result);
  const double error = weights.relativeError + weights.absoluteError / weights.values[restart];
  result.relativeError = error < 0.5 ? 2 * error / (1 - error) + 4 * DBL_EPSILON : HUGE_VAL;
  result.absoluteError =
      std::max(weights.absoluteError * perRestart * std::max(1.0, totalRate), DBL_MIN);
  if (result.trouble.empty() && !(error <= task.tolerance)) {
    result.trouble = "the time until the end is too long to be computed";
  }
  return result;
}

}  // namespace sojourn::markov
