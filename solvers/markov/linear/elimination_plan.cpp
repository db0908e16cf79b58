#include "solvers/markov/linear/elimination_plan.h"

#include <algorithm>
#include <memory>
#include <utility>

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>

#include "solvers/markov/linear/deaf_work.h"

namespace sojourn::markov {
namespace {

// The ordering adds up the numbers of a state's neighbours in this type, and uses the sum as an
// index. With 32 bits, a few thousand neighbours among half a million states make it negative.
using Index = std::int64_t;
using Pattern = Eigen::SparseMatrix<char, Eigen::ColMajor, Index>;
constexpr StateId none = UINT32_MAX;

/// Which states are joined in either direction, with the diagonal that the ordering expects.
std::shared_ptr<const Pattern> patternOf(const SparseMatrix& rates) {
  const auto size = static_cast<StateId>(rates.size());
  const SparseMatrix incoming = rates.transposed();
  auto pattern = std::make_shared<Pattern>(size, size);
  pattern->reserve(static_cast<Eigen::Index>(2 * rates.entries()) + size);
  std::vector<StateId> joined;
  const auto add = [&](StateId other, double) { joined.push_back(other); };
  for (StateId state = 0; state < size; ++state) {
    joined.assign(1, state);
    rates.forEachInRow(state, add);
    incoming.forEachInRow(state, add);
    sortUnique(joined);
    pattern->startVec(state);
    for (const StateId other : joined) {
      pattern->insertBack(other, state) = 1;
    }
  }
  pattern->finalize();
  return pattern;
}

std::optional<std::vector<StateId>> minimumDegreeOrder(
    const std::shared_ptr<const Pattern>& pattern, const std::stop_token& stop) {
  const auto order = std::make_shared<Eigen::AMDOrdering<Index>::PermutationType>();
  const auto find = [pattern, order] {
    Eigen::AMDOrdering<Index>()(pattern->selfadjointView<Eigen::Lower>(), *order);
  };
  if (!runUnlessStopped(find, pattern->nonZeros(), stop)) {
    return std::nullopt;
  }
  return std::vector<StateId>(order->indices().begin(), order->indices().end());
}

std::vector<StateId> eliminationTree(const Pattern& pattern, const std::vector<StateId>& states) {
  const std::vector<StateId> steps = stepsOf(states);
  std::vector<StateId> parents(states.size(), none);
  std::vector<StateId> shortcuts(states.size(), none);
  for (StateId step = 0; step < states.size(); ++step) {
    for (Pattern::InnerIterator entry(pattern, states[step]); entry; ++entry) {
      for (StateId below = steps[entry.index()]; below < step;) {
        const StateId above = std::exchange(shortcuts[below], step);
        if (above == none) {
          parents[below] = step;
        }
        below = above;
      }
    }
  }
  // Parts that nothing joins hang from the last step too.
  std::replace(parents.begin(), parents.end() - 1, none, static_cast<StateId>(states.size() - 1));
  return parents;
}

/// The same elimination, with the steps of each subtree together.
std::vector<StateId> postordered(const std::vector<StateId>& states,
                                 const std::vector<StateId>& parents) {
  const std::size_t root = states.size() - 1;
  std::vector<StateId> sizes(states.size(), 1);
  for (std::size_t step = 0; step < root; ++step) {
    sizes[parents[step]] += sizes[step];
  }
  std::vector<StateId> ordered(states.size(), states[root]);
  std::vector<StateId> freeBelow(states.size(), root);
  for (std::size_t step = root; step-- > 0;) {
    StateId& end = freeBelow[parents[step]];
    freeBelow[step] = end - 1;
    ordered[end - 1] = states[step];
    end -= sizes[step];
  }
  return ordered;
}

bool countNeighbours(const Pattern& pattern, const Budget& budget, const std::stop_token& stop,
                     EliminationPlan& plan) {
  const std::vector<StateId> steps = stepsOf(plan.states);
  std::vector<StateId> seenBy(steps.size(), none);
  plan.neighbours.assign(steps.size(), 0);
  for (StateId step = 0; step < steps.size(); ++step) {
    for (Pattern::InnerIterator entry(pattern, plan.states[step]); entry; ++entry) {
      for (StateId below = steps[entry.index()]; below < step && seenBy[below] != step;
           below = plan.parents[below]) {
        seenBy[below] = step;
        plan.cost.multiplications += 2.0 * plan.neighbours[below]++ + 1;
        ++plan.cost.entries;
      }
    }
    if (plan.cost.multiplications > budget.multiplications || plan.cost.entries > budget.entries ||
        stop.stop_requested()) {
      return false;
    }
  }
  return true;
}

std::size_t heightOf(const std::vector<StateId>& parents) {
  std::vector<StateId> depths(parents.size(), 1);
  for (std::size_t step = parents.size() - 1; step-- > 0;) {
    depths[step] = depths[parents[step]] + 1;
  }
  return std::ranges::max(depths);
}

}  // namespace

std::optional<EliminationPlan> planElimination(const SparseMatrix& rates, const Budget& budget,
                                               const std::stop_token& stop) {
  if (static_cast<double>(rates.entries()) > 2 * budget.entries) {
    return std::nullopt;
  }
  const auto pattern = patternOf(rates);
  const auto order = minimumDegreeOrder(pattern, stop);
  if (!order) {
    return std::nullopt;
  }
  EliminationPlan plan;
  plan.states = postordered(*order, eliminationTree(*pattern, *order));
  plan.parents = eliminationTree(*pattern, plan.states);
  if (!countNeighbours(*pattern, budget, stop, plan)) {
    return std::nullopt;
  }
  plan.height = heightOf(plan.parents);
  return plan;
}

std::optional<std::vector<StateId>> eliminationOrder(const SparseMatrix& rates,
                                                     const std::stop_token& stop) {
  return minimumDegreeOrder(patternOf(rates), stop);
}

std::vector<StateId> stepsOf(const std::vector<StateId>& states) {
  std::vector<StateId> steps(states.size());
  for (StateId step = 0; step < states.size(); ++step) {
    steps[states[step]] = step;
  }
  return steps;
}

}  // namespace sojourn::markov
