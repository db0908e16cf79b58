#include <cmath>

#include <gmock/gmock.h>

#include "solvers/markov/linear/options.h"
#include "solvers/markov/transient/poisson.h"
#include "tests/solvers/markov/transient/bench.h"

namespace sojourn::test {
namespace {

using enum TransientMethod;
using testing::HasSubstr;

double downAt(double failure, double repair, double time) {
  return -failure / (failure + repair) * std::expm1(-(failure + repair) * time);
}

TEST(PoissonWeights, KeepTheirDigitsAtEveryMean) {
  using markov::transient::PoissonWeights;
  for (const double mean : {1e-200, 1e-9, 0.5, 30.0, 800.0, 1e6}) {
    const PoissonWeights weights(mean);
    EXPECT_GE(weights.first(), PoissonWeights::earliest(mean));
    EXPECT_LE(weights.last(), PoissonWeights::latest(mean));
    for (const double deviations : {-25.0, 0.0, 25.0}) {
      const int count = static_cast<int>(std::max(1.0, mean + deviations * std::sqrt(mean)));
      if (poisson(mean, count) > 1e-290) {
        EXPECT_NEAR(weights.at(count) / poisson(mean, count), 1, 1e-10) << mean << ' ' << count;
      }
    }
  }
  EXPECT_EQ(PoissonWeights(0).at(0), 1);
  EXPECT_NEAR(PoissonWeights(30).above(199) / poissonFrom(30, 200), 1, 1e-12);
  EXPECT_NEAR(PoissonWeights(500).upTo(1) / (501 * std::exp(-500)), 1, 1e-12);
}

class EveryTransientMethod : public testing::TestWithParam<TransientMethod> {};

INSTANTIATE_TEST_SUITE_P(, EveryTransientMethod,
                         testing::Values(Auto, Uniformization, Adaptive, Squaring, Implicit));

TEST_P(EveryTransientMethod, GivesEveryStatisticAtManyInstants) {
  TransientBench unit = repairableUnit(1, 3);
  unit.reward.instants = {0, 1e-9, 0.3, 2, 50};
  unit.reward.variance = true;
  unit.reward.cdf = {0};
  unit.reward.between = {{1, 1}, {0.2, 0.8}};
  const std::vector<Result> results = unit.solve(GetParam());
  for (std::size_t index = 0; index < results.size(); index += 5) {
    const double down = downAt(1, 3, results[index].time[0]);
    EXPECT_TRUE(isRight(results[index], down));
    EXPECT_TRUE(isRight(results[index + 1], down * (1 - down)));
    EXPECT_TRUE(isRight(results[index + 2], 1 - down));
    EXPECT_TRUE(isRight(results[index + 3], down));
    EXPECT_TRUE(isRight(results[index + 4], 0));
  }
}

TEST_P(EveryTransientMethod, KeepsTheDigitsOfATinyResultAtAShortTime) {
  TransientBench stages = stagesInARow(5, 1);
  stages.reward.instants = {1e-6, 3};
  const std::vector<Result> results = stages.solve(GetParam());
  EXPECT_TRUE(isRight(results[0], poissonFrom(1e-6, 5)));
  EXPECT_TRUE(isRight(results[1], poissonFrom(3, 5)));
}

TEST_P(EveryTransientMethod, KeepsTheDigitsFarInATailOrSaysSo) {
  TransientBench decay(3, {{0, 1, 40}, {1, 0, 40}, {0, 2, 1}, {1, 2, 1}}, {1, 1, 0});
  decay.reward.instants = {460};
  const Result result = decay.solve(GetParam())[0];
  EXPECT_TRUE((GetParam() == Implicit ? isHonest : isRight)(result, std::exp(-460)));
}

TEST_P(EveryTransientMethod, FindsASmallVarianceOnALargeMean) {
  TransientBench unit(2, {{0, 1, 1e-20}, {1, 0, 1}}, {1e9, 1e9 - 1});
  unit.reward.instants = {5};
  unit.reward.variance = true;
  EXPECT_TRUE(isRight(unit.solve(GetParam())[1], downAt(1e-20, 1, 5)));
}

TEST_P(EveryTransientMethod, TakesAChainThatCannotMove) {
  TransientBench still(1, {}, {-2});
  still.reward.instants = {7};
  still.reward.intervals = {{1, 4}};
  still.reward.variance = true;
  const std::vector<Result> results = still.solve(GetParam());
  EXPECT_TRUE(isRight(results[0], -2));
  EXPECT_TRUE(isRight(results[1], 0));
  EXPECT_TRUE(isRight(results[2], -6));
  EXPECT_TRUE(isRight(results[3], 0));
}

TEST_P(EveryTransientMethod, DoesNotSmoothAwayANearlyPeriodicChain) {
  constexpr int size = 60;
  std::vector<Jump> moves;
  for (StateId state = 0; state < size; ++state) {
    moves.push_back({state, (state + 1) % size, 1});
  }
  std::vector<double> rates(size);
  rates[0] = 1;
  TransientBench ring(size, moves, rates);
  ring.reward.instants = {1500};
  double truth = 0;
  for (int lap = 0; lap < 60; ++lap) {
    truth += poisson(1500, lap * size);
  }
  EXPECT_TRUE(isRight(ring.solve(GetParam())[0], truth));
}

TEST_P(EveryTransientMethod, HonoursTheIterationLimit) {
  TransientBench stages = stagesInARow(50, 1);
  stages.reward.instants = {50};
  option::maxIterations.set(stages.options, 3);
  const Result result = stages.solve(GetParam())[0];
  EXPECT_FALSE(result.converged);
  EXPECT_THAT(result.note, HasSubstr("limit of 3 iterations"));
}

TEST_P(EveryTransientMethod, EndsOnAPrecisionThatCannotBeReached) {
  TransientBench unit = repairableUnit(1, 3);
  unit.reward.instants = {2};
  unit.options.precision = 1e-30;
  const Result result = unit.solve(GetParam())[0];
  EXPECT_FALSE(result.converged);
  EXPECT_NE(result.note, "");
  EXPECT_NEAR(result.value, downAt(1, 3, 2), 1e-9);
}

TEST_P(EveryTransientMethod, ReportsProgressAndStops) {
  TransientBench stages = stagesInARow(200, 1);
  stages.reward.instants = {200};
  stages.progress = [&](const Progress& progress) {
    EXPECT_TRUE(progress.fraction);
    stages.stop.request_stop();
  };
  const Result result = stages.solve(GetParam())[0];
  EXPECT_FALSE(result.converged);
  EXPECT_THAT(result.note, HasSubstr("stopped"));
}

TEST(TransientInstants, AResultBelowFloatingPointSaysSo) {
  TransientBench decay(2, {{0, 1, 1}}, {1, 0});
  decay.reward.instants = {5000};
  const Result result = decay.solve()[0];
  EXPECT_EQ(result.value, 0);
  EXPECT_EQ(result.low, 0) << "the reward is never negative";
  EXPECT_TRUE(result.converged);
  EXPECT_THAT(result.note, HasSubstr("below 1e-250"));
}

TEST(TransientInstants, AMeanThatCancelsIsNotCalledPrecise) {
  TransientBench fork(3, {{0, 1, 1}, {0, 2, 1}}, {0, 1, -1});
  fork.reward.instants = {1};
  const Result result = fork.solve()[0];
  EXPECT_FALSE(result.converged);
  EXPECT_THAT(result.note, HasSubstr("cannot be told from 0"));
  EXPECT_LT(result.high - result.low, 1e-12);
}

TEST(Uniformization, DetectsASteadyStateButNotInASlowLeak) {
  TransientBench leak(3, {{0, 1, 1e3}, {1, 0, 1e3}, {0, 2, 1e-6}, {1, 2, 1e-6}}, {0, 0, 1});
  leak.reward.instants = {1e5};
  leak.reward.intervals = {{0, 1e5}, {5e4, 1e5}};
  option::maxIterations.set(leak.options, 5000);
  const auto deadUntil = [](double time) { return time + std::expm1(-1e-6 * time) / 1e-6; };
  const std::vector<Result> results = leak.solve(Uniformization);
  EXPECT_TRUE(isRight(results[0], -std::expm1(-0.1)));
  EXPECT_TRUE(isRight(results[1], deadUntil(1e5)));
  EXPECT_TRUE(isRight(results[2], deadUntil(1e5) - deadUntil(5e4)));
  EXPECT_THAT(leak.explanation, HasSubstr("steady-state detection"));
}

TEST(Uniformization, IsNotFooledByAChainThatBarelyMoves) {
  TransientBench pairs(4,
                       {{0, 1, 1},
                        {1, 0, 1},
                        {2, 3, 1},
                        {3, 2, 1},
                        {0, 2, 1e-9},
                        {1, 3, 1e-9},
                        {2, 0, 1e-9},
                        {3, 1, 1e-9}},
                       {0, 0, 1, 1});
  pairs.chain.starts = {{0, 0.6}, {2, 0.4}};
  pairs.reward.instants = {1e5};
  EXPECT_TRUE(isRight(pairs.solve(Uniformization)[0], 0.5 - 0.1 * std::exp(-2e-4)));
}

TEST(Uniformization, BringsBackTheUnlikelyStatesThatATinyResultNeeds) {
  TransientBench stages = stagesInARow(3000, 1);
  std::fill(stages.chain.rewards[0].rates.begin() + 120, stages.chain.rewards[0].rates.end(), 1);
  stages.reward.instants = {2, 20, 100};
  for (const Result& result : stages.solve(Uniformization)) {
    EXPECT_TRUE(isRight(result, poissonFrom(result.time[0], 120)));
  }
}

TEST(Uniformization, GivesTheSameDigitsOnAnyNumberOfThreads) {
  constexpr StateId size = 70000;
  std::vector<Jump> moves;
  std::vector<double> rates;
  for (StateId state = 0; state < size; ++state) {
    moves.push_back({state, (state + 1) % size, 1.0 + state % 3});
    moves.push_back({state, (state + 2 + state * 7 % (size - 2)) % size, 0.7});
    rates.push_back(state % 11);
  }
  TransientBench net(size, moves, rates);
  net.reward.instants = {6};
  net.options.threads = 1;
  const Result alone = net.solve(Uniformization)[0];
  net.options.threads = 3;
  EXPECT_TRUE(alone.converged);
  EXPECT_EQ(net.solve(Uniformization)[0].value, alone.value);
}

TEST(Uniformization, AdaptsToRatesThatStartSlow) {
  std::vector<Jump> moves{{60, 61, 1e4}};
  for (StateId stage = 0; stage < 60; ++stage) {
    moves.push_back({stage, stage + 1, 1});
  }
  TransientBench late(62, moves, std::vector<double>(62));
  late.chain.rewards[0].rates[2] = 1;
  late.reward.instants = {1};
  option::maxIterations.set(late.options, 40);
  EXPECT_FALSE(late.solve(Uniformization)[0].converged);
  EXPECT_TRUE(isRight(late.solve(Adaptive)[0], poisson(1, 2)));
}

}  // namespace
}  // namespace sojourn::test
