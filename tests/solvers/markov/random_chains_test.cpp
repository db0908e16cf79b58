#include <numeric>
#include <random>

#include <gtest/gtest.h>

#include "solvers/markov/linear/options.h"
#include "tests/solvers/markov/sample_chains.h"

namespace sojourn::test {
namespace {

using Dense = std::vector<std::vector<long double>>;

void normalizeRows(Dense& matrix) {
  for (std::vector<long double>& row : matrix) {
    const long double total = std::accumulate(row.begin(), row.end(), 0.0L);
    for (long double& entry : row) {
      entry /= total;
    }
  }
}

/// The long run from state 0, by squaring the uniformised chain's matrix: a method that shares
/// nothing with those under test.
std::vector<double> longRunBySquaring(std::size_t size, const std::vector<Move>& moves) {
  constexpr long double uniformRate = 1000;
  Dense power(size, std::vector<long double>(size));
  for (std::size_t state = 0; state < size; ++state) {
    power[state][state] = uniformRate;
  }
  for (const Move& move : moves) {
    power[move.from][move.to] += move.rate;
    power[move.from][move.from] -= move.rate;
  }
  for (int squarings = 0; squarings < 400; ++squarings) {
    normalizeRows(power);
    Dense square(size, std::vector<long double>(size));
    for (std::size_t from = 0; from < size; ++from) {
      for (std::size_t via = 0; via < size; ++via) {
        const long double first = power[from][via];
        const long double* second = power[via].data();
        long double* both = square[from].data();
        for (std::size_t to = 0; first > 1e-2000L && to < size; ++to) {
          both[to] += first * second[to];
        }
      }
    }
    power = std::move(square);
  }
  return {power[0].begin(), power[0].end()};
}

/// Odd seeds give rates over fourteen powers of ten. Every third chain may be reducible.
std::vector<Move> randomMoves(unsigned seed, StateId size) {
  std::mt19937 random(seed);
  const auto rate = [&] {
    const double slowness = seed % 2 == 1 && random() % 3 == 0 ? random() % 15 : 0;
    return (1 + random() % 100) / 20.0 * std::pow(10, -slowness);
  };
  std::vector<StateId> tour(size);
  for (StateId state = 0; state < size; ++state) {
    tour[state] = state;
    std::swap(tour[state], tour[random() % (state + 1)]);
  }
  std::vector<Move> moves;
  for (StateId index = 0; index < size; ++index) {
    if (seed % 3 != 0 || random() % 4 != 0) {
      moves.push_back({tour[index], tour[(index + 1) % size], rate()});
      for (unsigned more = random() % 3; more > 0; --more) {
        moves.push_back({tour[index], tour[(index + 1 + random() % (size - 1)) % size], rate()});
      }
    }
  }
  return moves;
}

TEST(RandomChains, EveryMethodHasTheTruthInsideItsEstimate) {
  for (unsigned seed = 0; seed < 60; ++seed) {
    const StateId size = 2 + seed % 13;
    const std::vector<Move> moves = randomMoves(seed, size);
    const std::vector<double> truth = longRunBySquaring(size, moves);
    Reward reward{.name = "r", .rate = 0, .steadyState = true};
    ChainReward numbers;
    for (StateId state = 0; state < size; ++state) {
      numbers.rates.push_back(state);
      reward.between.push_back({numbers.rates.back(), numbers.rates.back()});
    }
    for (const LinearMethod method : everyLinearMethod) {
      SCOPED_TRACE(testing::Message()
                   << "seed " << seed << ", method " << static_cast<int>(method));
      const bool mustConverge = seed % 2 == 0 || method == LinearMethod::Auto ||
                                method == LinearMethod::Gth || method == LinearMethod::Aggregation;
      const auto results = solveReward(matrixOf(size, moves), reward, numbers,
                                       {.own = {option::linearMethod(method)}})
                               .results;
      for (StateId state = 0; state < size; ++state) {
        const Result& result = results.at(state + 1);
        if (mustConverge || result.converged) {
          expectRight(result, truth[state]);
        } else {
          EXPECT_FALSE(truth[state] < result.low || truth[state] > result.high);
          EXPECT_NE(result.note, "");
        }
      }
    }
  }
}

}  // namespace
}  // namespace sojourn::test
