#pragma once

#include <string>
#include <vector>

#include "core/model/reward.h"
#include "solvers/markov/linear/weights.h"
#include "solvers/statespace/chain.h"

namespace sojourn::test {

struct Move {
  StateId from = 0;
  StateId to = 0;
  double rate = 0;
};

/// A chain with its stationary distribution in closed form.
struct SolvedChain {
  std::vector<Move> moves;
  std::vector<double> distribution;
};

/// The rates of repeated moves add up.
SparseMatrix matrixOf(std::size_t size, const std::vector<Move>& moves);
SparseMatrix matrixOf(const SolvedChain& chain);

/// Steps up at `up[i]` from i, and down at `down[i]` to i.
SolvedChain birthAndDeath(const std::vector<double>& up, const std::vector<double>& down);
SolvedChain queueChain(std::size_t capacity, double load);

/// Two wells, with states between them that are improbable although no rate is small.
SolvedChain twoWells(std::size_t depth);

/// Both at once and independently.
SolvedChain sideBySide(const SolvedChain& one, const SolvedChain& other);

markov::Weights stationaryBy(LinearMethod method, const SparseMatrix& rates,
                             double tolerance = 1e-7, unsigned threads = 1);

/// The largest relative error, beyond the absolute error that the weights admit.
double worstError(const markov::Weights& weights, const std::vector<double>& truth);

/// Solves one reward on a chain that starts in state 0 unless told otherwise.
Experiment solveReward(SparseMatrix rates, const Reward& reward, ChainReward values,
                       const SolveOptions& options = {}, std::vector<Start> starts = {{0, 1}},
                       const std::stop_token& stop = {});

/// Fails the test unless the result has converged, and to the truth.
void expectRight(const Result& result, double truth);

inline constexpr LinearMethod everyLinearMethod[] = {
    LinearMethod::Auto, LinearMethod::Gth,    LinearMethod::Lu,     LinearMethod::GaussSeidel,
    LinearMethod::Sor,  LinearMethod::Jacobi, LinearMethod::Krylov, LinearMethod::Aggregation};

}  // namespace sojourn::test
