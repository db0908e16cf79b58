#include "solvers/nonmarkov/regenerative/fixed_point.h"

#include <algorithm>

#include "core/random/random_stream.h"
#include "solvers/markov/linear/extrapolation.h"
#include "solvers/markov/linear/options.h"
#include "solvers/markov/linear/sweeps.h"

namespace sojourn::nonmarkov {
namespace {

using markov::normalize;

std::vector<double> firstGuess(const FixedPointTask& task) {
  std::vector<double> weights(task.size, 1);
  RandomStream random;
  for (std::size_t index = 0; task.skewed && index < task.size; ++index) {
    weights[index] = (0.1 + random.uniform()) / static_cast<double>(index + 1);
  }
  normalize(weights);
  return weights;
}

}  // namespace

markov::Quality findFixedPoint(const FixedPointTask& task, const StochasticMap& apply, Run& run) {
  constexpr std::size_t depth = 8;
  constexpr double kept = 0.05;  // Of the old weights, so that a periodic chain settles.
  std::vector<double> weights = firstGuess(task);
  std::vector<double> after(task.size);
  std::vector<double> raised(task.size);
  const auto raise = [&]() -> std::vector<double>& {
    std::ranges::transform(weights, raised.begin(), [&](double each) { return each + task.floor; });
    return raised;
  };
  markov::Extrapolation extrapolation(depth);
  extrapolation.restart(raise());
  markov::Quality quality{.methods = {"extrapolated iteration, without storing the chain"}};
  double memory = 4;  // The steps that the slowest error has been seen to last.
  double errorToHalve = HUGE_VAL;
  std::uint64_t lastHalving = 0;
  for (std::uint64_t iteration = 1;; ++iteration) {
    apply(weights, iteration % depth == 1, after);
    run.countIteration();
    normalize(after);
    for (std::size_t index = 0; index < task.size; ++index) {
      weights[index] = kept * weights[index] + (1 - kept) * after[index];
    }
    const double change = extrapolation.record(raise());
    quality.relativeError = memory * change;
    quality.absoluteError = quality.relativeError * task.floor;
    run.setError(quality.relativeError);
    if (quality.relativeError <= task.tolerance && iteration > depth) {
      return quality;
    }
    if (change < errorToHalve / 2) {
      errorToHalve = change;
      lastHalving = iteration;
    }
    const bool isCapped = iteration >= option::maxIterations.of(run.options).value_or(UINT64_MAX);
    if (isCapped || iteration > lastHalving + task.patience || run.work() > task.lastWork ||
        std::isnan(weights[0])) {
      quality.trouble = isCapped ? markov::outOfIterations : madeNoHeadway;
      quality.relativeError = HUGE_VAL;
      return quality;
    }
    if (extrapolation.isFull()) {
      if (change < markov::largestLinearChange) {
        memory = std::max(memory, std::abs(extrapolation.jump(raised)));
        std::ranges::transform(raised, weights, weights.begin(), [&](double next, double before) {
          return std::max(next - task.floor, before / 10);
        });
        normalize(weights);
      }
      extrapolation.restart(raise());
    }
  }
}

}  // namespace sojourn::nonmarkov
