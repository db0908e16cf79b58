#include <cmath>
#include <cstddef>
#include <functional>
#include <vector>

#include <Eigen/Core>
#include <gtest/gtest.h>

#include "solvers/markov/transient/options.h"
#include "solvers/study/statistics.h"
#include "tests/solvers/markov/sample_chains.h"

namespace sojourn::test {
namespace {

using Numbers = std::vector<double>;

// Eigen is told of a host with tiny caches, and of one with huge ones.
void expectSameOnAnyHost(const std::function<Numbers()>& compute) {
  const std::ptrdiff_t first = Eigen::l1CacheSize();
  const std::ptrdiff_t second = Eigen::l2CacheSize();
  const std::ptrdiff_t third = Eigen::l3CacheSize();
  Eigen::setCpuCacheSizes(1 << 11, 1 << 14, 1 << 16);
  const Numbers onSmall = compute();
  Eigen::setCpuCacheSizes(1 << 17, 1 << 22, 1 << 27);
  const Numbers onLarge = compute();
  Eigen::setCpuCacheSizes(first, second, third);
  EXPECT_EQ(onSmall, onLarge);
}

TEST(CacheSizes, ChangeNoDigitOfSquaring) {
  const SolvedChain queue = queueChain(150, 0.97);
  Reward reward{.name = "r", .rate = 0, .instants = {3000}};
  ChainReward jobs;
  for (std::size_t state = 0; state < queue.distribution.size(); ++state) {
    jobs.rates.push_back(static_cast<double>(state));
    reward.cdf.push_back(jobs.rates.back());
  }
  expectSameOnAnyHost([&] {
    Numbers values;
    for (const Result& result :
         solveReward(matrixOf(queue), reward, jobs,
                     {.own = {option::transientMethod(TransientMethod::Squaring)}})
             .results) {
      values.push_back(result.value);
    }
    return values;
  });
}

TEST(CacheSizes, ChangeNoDigitOfAFittedSurface) {
  LeastSquares squares;
  for (int term = 1; term <= 60; ++term) {
    Numbers column;
    for (int point = 1; point <= 90; ++point) {
      column.push_back(std::sin(term * point * point));
    }
    ASSERT_TRUE(squares.offer(column));
  }
  expectSameOnAnyHost([&] { return squares.weights().front(); });
}

}  // namespace
}  // namespace sojourn::test
