#include "solvers/markov/linear/stationary.h"

#include "solvers/common/memory.h"
#include "solvers/markov/linear/elimination.h"
#include "solvers/markov/linear/iteration.h"
#include "solvers/markov/linear/refinement.h"

namespace sojourn::markov {
namespace {

constexpr double mostEntries = 3e8;
constexpr Budget lastResort{5e11, mostEntries};
/// It stores three times as much for an entry, and a factorisation runs on after Stop.
constexpr Budget mostForLu{1e11, mostEntries / 3};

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

/// Eliminates if that is likely to be quicker than iterating.
std::optional<Weights> solveQuickly(const SparseMatrix& rates, bool narrow,
                                    const LinearTask& task) {
  if (!narrow && rates.size() > 5000) {
    return std::nullopt;
  }
  const double affordable = 5e7 + (narrow ? 6000 : 500) * static_cast<double>(rates.entries());
  const auto plan = planElimination(rates, {affordable, mostEntries}, task.stop);
  if (!plan) {
    return std::nullopt;
  }
  const bool hasTimeToSpare = 10 * plan->cost.multiplications < affordable;
  return solveByElimination(rates, *plan, hasTimeToSpare ? Range::Unlimited : Range::Double, task);
}

Weights solveAutomatically(const SparseMatrix& rates, const LinearTask& task) {
  const bool narrow = isNarrow(rates);
  if (std::optional<Weights> weights = solveQuickly(rates, narrow, task)) {
    return std::move(*weights);
  }
  const auto isFinal = [&](const Weights& weights) {
    return weights.trouble.empty() || weights.trouble == limitedByRounding ||
           weights.trouble == outOfIterations || task.stop.stop_requested();
  };
  // A narrow chain is long, and sweeps take long to cross it.
  if (!narrow) {
    Weights weights = solveByIteration(rates, LinearMethod::Sor, Patience::Short, task);
    if (isFinal(weights)) {
      return weights;
    }
  }
  Weights weights = solveByIteration(rates, LinearMethod::Aggregation, Patience::Long, task);
  if (!isFinal(weights)) {
    if (const auto plan = planElimination(rates, lastResort, task.stop)) {
      return solveByElimination(rates, *plan, Range::Unlimited, task).value();
    }
  }
  return weights;
}

/// Eigen's LU goes on with freed memory if an allocation fails. It starts with room for twenty
/// times the matrix and for panels, and holds its factors twice while they grow.
bool luFitsInMemory(const SparseMatrix& rates, const EliminationPlan& plan) {
  const std::size_t atFirst = 520 * (rates.entries() + rates.size()) + 600 * rates.size();
  return static_cast<double>(atFirst) + 60 * plan.cost.entries <=
         static_cast<double>(availableMemory());
}

Weights solveDirectly(const SparseMatrix& rates, const LinearTask& task) {
  const bool isLu = task.method == LinearMethod::Lu;
  const auto plan =
      planElimination(rates, isLu ? mostForLu : Budget{HUGE_VAL, mostEntries}, task.stop);
  if (!plan) {
    return unknownWeights(
        rates.size(),
        task.stop.stop_requested()
            ? stoppedEarly
            : "the chain is too large for this direct method; choose another linear method");
  }
  if (isLu && !luFitsInMemory(rates, *plan)) {
    return unknownWeights(rates.size(), "there is not enough memory for sparse LU; GTH needs less");
  }
  return isLu ? solveByLu(rates, plan->states, task)
              : solveByElimination(rates, *plan, Range::Unlimited, task).value();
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
      return solveByKrylov(rates, task);
    default:
      return solveByIteration(rates, task.method, Patience::Long, task);
  }
}

}  // namespace sojourn::markov
