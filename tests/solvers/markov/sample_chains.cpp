#include "tests/solvers/markov/sample_chains.h"

#include <algorithm>

#include <gtest/gtest.h>

#include "core/model/model.h"
#include "solvers/common/workers.h"
#include "solvers/markov/linear/stationary.h"
#include "solvers/markov/markov_solver.h"

namespace sojourn::test {

SparseMatrix matrixOf(std::size_t size, const std::vector<Move>& moves) {
  std::vector<std::vector<Move>> rows(size);
  for (const Move& move : moves) {
    std::vector<Move>& row = rows[move.from];
    const auto same = std::ranges::find(row, move.to, &Move::to);
    if (same == row.end()) {
      row.push_back(move);
    } else {
      same->rate += move.rate;
    }
  }
  SparseMatrix::Builder builder;
  for (const std::vector<Move>& row : rows) {
    for (const Move& move : row) {
      builder.add(move.to, move.rate);
    }
    builder.endRow();
  }
  return builder.finish();
}

SparseMatrix matrixOf(const SolvedChain& chain) {
  return matrixOf(chain.distribution.size(), chain.moves);
}

SolvedChain birthAndDeath(const std::vector<double>& up, const std::vector<double>& down) {
  SolvedChain chain;
  std::vector<long double> weights{1};
  long double total = 1;
  for (StateId state = 0; state < up.size(); ++state) {
    chain.moves.push_back({state, state + 1, up[state]});
    chain.moves.push_back({state + 1, state, down[state]});
    weights.push_back(weights.back() * up[state] / down[state]);
    total += weights.back();
  }
  for (const long double weight : weights) {
    chain.distribution.push_back(static_cast<double>(weight / total));
  }
  return chain;
}

SolvedChain queueChain(std::size_t capacity, double load) {
  return birthAndDeath(std::vector(capacity, load), std::vector(capacity, 1.0));
}

SolvedChain twoWells(std::size_t depth) {
  std::vector up(depth, 0.2);
  up.resize(2 * depth, 5.0);
  up.back() = 1.5;
  return birthAndDeath(up, std::vector(2 * depth, 1.0));
}

SolvedChain sideBySide(const SolvedChain& one, const SolvedChain& other) {
  SolvedChain both;
  const auto width = static_cast<StateId>(other.distribution.size());
  for (StateId row = 0; row < one.distribution.size(); ++row) {
    for (const double probability : other.distribution) {
      both.distribution.push_back(one.distribution[row] * probability);
    }
    for (const Move& move : other.moves) {
      both.moves.push_back({row * width + move.from, row * width + move.to, move.rate});
    }
  }
  for (const Move& move : one.moves) {
    for (StateId column = 0; column < width; ++column) {
      both.moves.push_back({move.from * width + column, move.to * width + column, move.rate});
    }
  }
  return both;
}

markov::Weights stationaryBy(LinearMethod method, const SparseMatrix& rates, double tolerance,
                             unsigned threads) {
  Workers workers(threads);
  return markov::stationaryDistribution(rates, {method, tolerance, {}, workers, {}, {}});
}

double worstError(const markov::Weights& weights, const std::vector<double>& truth) {
  double worst = 0;
  for (std::size_t state = 0; state < truth.size(); ++state) {
    const double error = std::abs(weights.values[state] - truth[state]) - weights.absoluteError;
    if (std::isnan(error)) {
      return HUGE_VAL;
    }
    worst = std::max(worst, error > 0 ? error / weights.values[state] : 0);
  }
  return worst;
}

Experiment solveReward(SparseMatrix rates, const Reward& reward, ChainReward values,
                       const SolveOptions& options, std::vector<Start> starts,
                       const std::stop_token& stop) {
  Model model;
  model.rewards = {reward};
  const Chain chain{std::move(rates), std::move(starts), {std::move(values)}};
  return solveChain(chain, model, options, {}, stop);
}

void expectRight(const Result& result, double truth) {
  EXPECT_TRUE(result.converged) << result.note;
  EXPECT_NEAR(result.value, truth, 1e-6 * std::abs(truth));
  const double roundingOfTruth = 1e-15 * std::abs(truth);
  EXPECT_LE(result.low, truth + roundingOfTruth);
  EXPECT_GE(result.high, truth - roundingOfTruth);
}

}  // namespace sojourn::test
