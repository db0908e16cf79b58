#include "solvers/markov/linear/stationary.h"

#include "solvers/markov/linear/elimination.h"
#include "solvers/markov/linear/iteration.h"
#include "solvers/markov/linear/refinement.h"

namespace sojourn::markov {
namespace {

constexpr double mostEntries = 3e8;
constexpr Budget lastResort{5e11, mostEntries};

/// Whether the chain spreads like a line or a plane, which elimination fills in little: few states
/// are equally far from the first.
bool isNarrow(const SparseMatrix& rates) {
  std::vector<bool> seen(rates.size());
  seen[0] = true;
  std::vector<StateId> level{0};
  while (!level.empty()) {
    if (level.size() * level.size() > 10 * rates.size()) {
      return false;
    }
    std::vector<StateId> next;
    for (const StateId state : level) {
      rates.forEachInRow(state, [&](StateId to, double) {
        if (!seen[to]) {
          seen[to] = true;
          next.push_back(to);
        }
      });
    }
    level = std::move(next);
  }
  return true;
}

/// A plan that is likely to be quicker than iterating, which is slow on narrow chains.
std::optional<EliminationPlan> quickPlan(const SparseMatrix& rates, const LinearTask& task) {
  const bool narrow = isNarrow(rates);
  if (!narrow && rates.size() > 5000) {
    return std::nullopt;
  }
  const double perEntry = narrow ? 30'000 : 500;
  return planElimination(
      rates, {5e7 + perEntry * static_cast<double>(rates.entries()), mostEntries}, task.stop);
}

Weights solveAutomatically(const SparseMatrix& rates, const LinearTask& task) {
  if (const auto plan = quickPlan(rates, task)) {
    return solveByElimination(rates, *plan, task);
  }
  const auto isFinal = [&](const Weights& weights) {
    return weights.trouble.empty() || weights.trouble == limitedByRounding ||
           weights.trouble == outOfIterations || task.stop.stop_requested();
  };
  Weights weights = solveByIteration(rates, LinearMethod::Sor, Patience::Short, task);
  if (isFinal(weights)) {
    return weights;
  }
  weights = solveByIteration(rates, LinearMethod::Aggregation, Patience::Long, task);
  if (isFinal(weights)) {
    return weights;
  }
  const auto plan = planElimination(rates, lastResort, task.stop);
  return plan ? solveByElimination(rates, *plan, task) : weights;
}

Weights solveDirectly(const SparseMatrix& rates, const LinearTask& task) {
  const auto plan = planElimination(rates, {HUGE_VAL, mostEntries}, task.stop);
  if (!plan) {
    return unknownWeights(rates.size(), task.stop.stop_requested()
                                            ? stoppedEarly
                                            : "the chain is too large for a direct method");
  }
  return task.method == LinearMethod::Gth ? solveByElimination(rates, *plan, task)
                                          : solveByRefinement(rates, task.method, task);
}

}  // namespace

Weights stationaryDistribution(const SparseMatrix& rates, const LinearTask& task) {
  if (rates.size() == 1) {
    return {{}, {1}};
  }
  switch (task.method) {
    case LinearMethod::Auto:
      return solveAutomatically(rates, task);
    case LinearMethod::Gth:
    case LinearMethod::Lu:
      return solveDirectly(rates, task);
    case LinearMethod::Krylov:
      return solveByRefinement(rates, task.method, task);
    default:
      return solveByIteration(rates, task.method, Patience::Long, task);
  }
}

}  // namespace sojourn::markov
