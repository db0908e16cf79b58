#include <cmath>

#include <gtest/gtest.h>

#include "solvers/solve.h"
#include "tests/support/models.h"

namespace sojourn {
namespace {

// Each run stops by its own precision rule, so the bias of stopping is part of what is tested.
void expectCoverage(const std::string& text, double precision, const std::vector<double>& truths) {
  constexpr int runs = 300;
  const auto model = test::modelOf(text);
  std::vector<int> covered(truths.size());
  for (std::uint64_t seed = 0; seed < runs; ++seed) {
    const Experiment experiment = solve(
        {model}, {.method = "simulation", .precision = precision, .seed = seed, .threads = 1});
    ASSERT_EQ(experiment.results.size(), truths.size());
    for (std::size_t i = 0; i < truths.size(); ++i) {
      const Result& result = experiment.results[i];
      covered[i] += result.low <= truths[i] && truths[i] <= result.high ? 1 : 0;
    }
  }
  // Of 300 true 95 % intervals, from 273 to 295 cover, in all but two trials of a thousand.
  for (std::size_t i = 0; i < truths.size(); ++i) {
    EXPECT_GE(covered[i], 273) << "result " << i;
    EXPECT_LE(covered[i], 295) << "result " << i;
  }
}

TEST(Coverage, OfTransientIntervals) {
  const double up = 0.75 + std::exp(-2.0) / 4;
  const double upTime = 0.75 + (1 - std::exp(-4.0)) / 16;
  expectCoverage(R"toml(
    [models.unit]
    kind = "san"
    places = { Up = 1 }
    activities.fail = { delay = "exponential(1)", inputs = { Up = 1 } }
    activities.repair = { delay = "exponential(3)", inhibitors = { Up = 1 }, outputs = { Up = 1 } }
    [rewards]
    up = { rate = "Up", instant = [0.5], interval = [[0, 1]] }
    life = { first_time = "Up == 0", variance = true, cdf = [5] }
  )toml",
                 0.1, {up, upTime, 1, 1, 1 - std::exp(-5.0)});
}

TEST(Coverage, OfSteadyStateIntervals) {
  // M/M/1/10 at load 0.8: the probability of n jobs is in proportion to 0.8^n.
  double total = 0;
  double mean = 0;
  double square = 0;
  for (int n = 0; n <= 10; ++n) {
    total += std::pow(0.8, n);
    mean += n * std::pow(0.8, n);
    square += n * n * std::pow(0.8, n);
  }
  mean /= total;
  expectCoverage(R"toml(
    [models.queue]
    kind = "san"
    places = { Jobs = 0 }
    activities.arrive = { delay = "exponential(0.8)", inhibitors = { Jobs = 10 }, outputs = { Jobs = 1 } }
    activities.serve = { delay = "exponential(1)", inputs = { Jobs = 1 } }
    [rewards]
    length = { rate = "Jobs", steady_state = true, variance = true, cdf = [0] }
    served = { impulses = { serve = "1" }, steady_state = true }
  )toml",
                 0.03, {mean, square / total - mean * mean, 1 / total, 1 - 1 / total});
}

}  // namespace
}  // namespace sojourn
