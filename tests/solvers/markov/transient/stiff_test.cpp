#include <cmath>

#include <gmock/gmock.h>

#include "tests/solvers/markov/transient/bench.h"

namespace sojourn::test {
namespace {

using enum TransientMethod;
using testing::HasSubstr;

// A slow unit beside fast queues, whose service it speeds up while it is down.
TransientBench unitBesideQueues(StateId length, int queues, double failure, double repair) {
  const auto size = static_cast<StateId>(2 * std::pow(length, queues));
  std::vector<Jump> moves;
  std::vector<double> rates;
  for (StateId state = 0; state < size; ++state) {
    rates.push_back(state % 2);
    moves.push_back({state, state ^ 1, state % 2 == 0 ? failure : repair});
    for (StateId stride = 2; stride < size; stride *= length) {
      if (state / stride % length + 1 < length) {
        moves.push_back({state, state + stride, 600});
      }
      if (state / stride % length > 0) {
        moves.push_back({state, state - stride, 1000.0 + 500 * (state % 2)});
      }
    }
  }
  return {size, moves, rates};
}

TEST(StiffChains, SquaringLosesNothingIn1e15Steps) {
  TransientBench unit = unitBesideQueues(4, 1, 1e-12, 3e-12);
  unit.reward.instants = {1e12};
  unit.reward.intervals = {{0, 1e12}, {1e12, 1e12 + 1}};
  const std::vector<Result> results = unit.solve();
  EXPECT_TRUE(isRight(results[0], -0.25 * std::expm1(-4)));
  EXPECT_NEAR(results[0].value, -0.25 * std::expm1(-4), 1e-14);
  EXPECT_TRUE(isRight(results[1], 0.25e12 * (1 + std::expm1(-4) / 4)));
  EXPECT_TRUE(isRight(results[2], -0.25 * std::expm1(-4)));
  EXPECT_EQ(unit.explanation, "scaling and squaring");
}

TEST(StiffChains, ImplicitStepsKeepTheDigitsOfARareFailure) {
  TransientBench unit = unitBesideQueues(20, 2, 1e-18, 3e-6);
  unit.reward.instants = {1e4, 7e5, 1e6};
  unit.reward.intervals = {{2e5, 1e6}};
  const auto down = [](double time) { return -1e-18 / 3e-6 * std::expm1(-3e-6 * time); };
  const double share = 3e-6 / (3e-6 + 1e-18);
  const std::vector<Result> results = unit.solve(Implicit);
  for (int index = 0; index < 3; ++index) {
    EXPECT_NEAR(results[index].value / down(results[index].time[0]), share, 1e-8);
    EXPECT_TRUE(results[index].converged);
  }
  EXPECT_NEAR(results[3].value / (8e5 * down(HUGE_VAL) - (down(1e6) - down(2e5)) / 3e-6), 1, 1e-8);
}

TEST(StiffChains, AChainTooWideToFactoriseIsIterated) {
  TransientBench unit = unitBesideQueues(3, 7, 1e-9, 3e-6);
  unit.reward.instants = {1e6};
  EXPECT_TRUE(isRight(unit.solve()[0], -1e-9 / 3.001e-6 * std::expm1(-3.001)));
  EXPECT_THAT(unit.explanation, HasSubstr("implicit"));
}

TEST(StiffChains, AMethodThatCannotTakeTheChainSaysSo) {
  TransientBench unit = repairableUnit(1e3, 1e-9);
  unit.reward.instants = {1e12};
  EXPECT_THAT([&] { unit.solve(Uniformization); },
              testing::ThrowsMessage<ModelError>(HasSubstr("1.0e+15 steps")));
  TransientBench stages = stagesInARow(5000, 1);
  stages.reward.instants = {1};
  EXPECT_THAT([&] { stages.solve(Squaring); },
              testing::ThrowsMessage<ModelError>(HasSubstr("at most 4096 states")));
}

TEST(StiffChains, AnAccumulatedVarianceSurvivesAnyLengthOfTime) {
  TransientBench unit = repairableUnit(1, 3);
  unit.reward.intervals = {{0, 1e14}};
  unit.reward.variance = true;
  EXPECT_TRUE(isRight(unit.solve()[1], 2.0 * 3 / 64 * 1e14));
}

}  // namespace
}  // namespace sojourn::test
