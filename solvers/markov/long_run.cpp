#include "solvers/markov/long_run.h"

#include <algorithm>
#include <cfloat>

#include "solvers/markov/absorption.h"
#include "solvers/markov/linear/stationary.h"

namespace sojourn::markov {

Weights longRunDistribution(const SparseMatrix& rates, const Classes& classes,
                            const std::vector<Start>& starts, const LinearTask& task) {
  if (classes.closed.front().size() == rates.size()) {
    return stationaryDistribution(rates, task);
  }
  LinearTask part = task;
  Absorption fate{{}, {}, {1}};
  if (classes.closed.size() > 1) {
    part.tolerance /= 2.5;
    fate = absorption(rates, classes, starts, part);
  }
  Weights whole{{}, std::vector<double>(rates.size())};
  whole.inherit(fate);
  std::vector<StateId> numbers(rates.size());
  for (std::size_t index = 0; index < classes.closed.size(); ++index) {
    const std::vector<StateId>& states = classes.closed[index];
    if (states.size() == 1) {
      whole.values[states.front()] = fate.entered[index];
      continue;
    }
    const Weights within = stationaryDistribution(restricted(rates, states, numbers), part);
    for (std::size_t member = 0; member < states.size(); ++member) {
      whole.values[states[member]] = fate.entered[index] * within.values[member];
    }
    whole.inherit(within);
    whole.relativeError = std::max(whole.relativeError, within.relativeError);
    whole.absoluteError = std::max(whole.absoluteError, within.absoluteError);
  }
  const double error = whole.relativeError + fate.relativeError;
  whole.relativeError = error * (1 + error) + DBL_EPSILON;
  whole.absoluteError += fate.absoluteError;
  return whole;
}

}  // namespace sojourn::markov
