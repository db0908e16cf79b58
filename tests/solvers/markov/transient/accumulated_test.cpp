#include <cmath>

#include <gmock/gmock.h>

#include "solvers/markov/job.h"
#include "tests/solvers/markov/transient/bench.h"

namespace sojourn::test {
namespace {

using enum TransientMethod;
using testing::HasSubstr;

// Takács: the downtime exceeds x if the failures in the uptime t - x outnumber the repairs in x.
double downtimeAbove(double failure, double repair, double time, double limit) {
  double sum = 0;
  for (int repairs = 0; repairs < 400; ++repairs) {
    sum += poisson(repair * limit, repairs) * poissonFrom(failure * (time - limit), repairs + 1);
  }
  return sum;
}

class Accumulated : public testing::TestWithParam<TransientMethod> {};

INSTANTIATE_TEST_SUITE_P(, Accumulated,
                         testing::Values(Auto, Uniformization, Adaptive, Squaring, Implicit));

TEST_P(Accumulated, SelfLoopsKeepTheirImpulses) {
  TransientBench ticks(1, {{0, 0, 5, -2}}, {1});
  ticks.reward.intervals = {{0, 2}, {3, 4}};
  ticks.reward.averages = {{1, 5}};
  ticks.reward.variance = true;
  const std::vector<Result> results = ticks.solve(GetParam());
  const std::vector<double> truths{-18, 40, -9, 20, -9, 5};
  for (std::size_t index = 0; index < truths.size(); ++index) {
    EXPECT_TRUE(isRight(results[index], truths[index])) << index;
  }
}

TEST_P(Accumulated, ImpulsesAtTheStartCountOnlyFromTimeZero) {
  // With probability 1/4 it starts in state 1, having earned 2, and goes on to earn 3 a unit.
  TransientBench start(2, {{0, 0, 1, 1}}, {0, 3});
  start.chain.starts = {{0, 0.75}, {1, 0.25}};
  start.chain.rewards[0].atStart = {{0, 1, 0.5, 1}};
  start.reward.intervals = {{0, 1}, {1, 2}, {0, 0}};
  start.reward.variance = true;
  const std::vector<Result> results = start.solve(GetParam());
  const std::vector<double> truths{2, 3.75, 1.5, 1.5, 0.5, 0.75};
  for (std::size_t index = 0; index < truths.size(); ++index) {
    EXPECT_TRUE(isRight(results[index], truths[index])) << index;
  }
}

TEST_P(Accumulated, RateAndImpulseVaryTogether) {
  // It earns -min(T, 1), and 2 if T ≤ 1.
  TransientBench once(2, {{0, 1, 1, 2}}, {-1, 0});
  once.reward.intervals = {{0, 1}};
  once.reward.variance = true;
  const double done = -std::expm1(-1);
  const double timeIfDone = 1 - 2 * std::exp(-1);
  const std::vector<Result> results = once.solve(GetParam());
  EXPECT_TRUE(isRight(results[0], done));
  EXPECT_TRUE(isRight(results[1], 4 * done - 4 * timeIfDone + 2 * timeIfDone - done * done));
}

TEST_P(Accumulated, UptimeThatIsAlmostCertainKeepsItsVariance) {
  TransientBench unit(2, {{0, 1, 1e-25}}, {1, 0});
  unit.reward.intervals = {{0, 3}};
  unit.reward.variance = true;
  EXPECT_TRUE(isRight(unit.solve(GetParam())[1], 9e-25));
}

TEST_P(Accumulated, AShortLateSpanLosesNoDigits) {
  TransientBench unit = repairableUnit(1, 3);
  unit.reward.averages = {{100, 100 + 1e-11}, {100, 100.3}};
  for (const Result& result : unit.solve(GetParam())) {
    EXPECT_TRUE(isRight(result, 0.25));
  }
}

TEST_P(Accumulated, FirstTimeHasAnAtomATailAndAWhile) {
  TransientBench race(3, {{0, 1, 1}, {0, 2, 3}, {2, 1, 5}});
  race.arriveAt(1);
  race.chain.rewards[0].arrivals[2] = Arrival::Barred;
  race.chain.starts = {{0, 0.8}, {1, 0.2}};
  race.reward.cdf = {-1, 0, 0.5};
  race.reward.between = {{0.5, 1}, {1, 1}, {100, 101}};
  const std::vector<Result> results = race.solve(GetParam());
  const std::vector<double> truths{0, 0.2, 0.2 - 0.2 * std::expm1(-2),
                                   0.2 * (std::exp(-2) - std::exp(-4)), 0};
  for (std::size_t index = 0; index < truths.size(); ++index) {
    EXPECT_TRUE(isRight(results[index + 1], truths[index])) << index;
  }
  EXPECT_TRUE((GetParam() == Implicit ? isHonest : isRight)(
      results[6], 0.2 * (std::exp(-400) - std::exp(-404))));
}

TEST_P(Accumulated, RewardUntilAFirstTimeSkipsTheStatesThatEarnNothing) {
  // From idle 0 it arrives, or works in 1 and returns: none or an exponential amount of work.
  TransientBench work(4, {{0, 1, 3}, {0, 3, 1}, {1, 2, 8}, {2, 0, 7}}, {0, 2, 0, 9});
  work.arriveAt(3);
  work.reward.cdf = {0, 1.5};
  const std::vector<Result> results = work.solve(GetParam());
  EXPECT_TRUE(isRight(results[1], 0.25));
  EXPECT_TRUE(isRight(results[2], 1 - 0.75 * std::exp(-1.5)));
}

TEST(FirstTimeDistribution, AnArrivalThatCannotHappenIsExactlyZero) {
  TransientBench apart(3, {{0, 1, 1}, {1, 0, 1}});
  apart.arriveAt(2);
  apart.reward.cdf = {10};
  const Result result = apart.solve()[1];
  EXPECT_TRUE(isRight(result, 0));
  EXPECT_EQ(result.high, 0);
}

TEST(FirstTimeDistribution, ANegativeRateIsDeclined) {
  TransientBench loss(2, {{0, 1, 1}}, {-1, 0});
  loss.arriveAt(1);
  loss.reward.cdf = {-1};
  const Result result = loss.solve()[1];
  EXPECT_FALSE(result.converged);
  EXPECT_THAT(result.note, HasSubstr("negative"));
}

TEST(AccumulatedDistribution, MatchesTakacsWithItsAtomAndATinyTail) {
  TransientBench unit = repairableUnit(1, 3);
  unit.reward.intervals = {{0, 40}};
  unit.reward.cdf = {-1, 0, 10, 40};
  unit.reward.between = {{0, 0}, {5, 25}, {39, 40}, {40, 40}, {7, 7}};
  const auto above = [](double limit) { return downtimeAbove(1, 3, 40, limit); };
  const std::vector<double> truths{
      0, std::exp(-40), 1 - above(10), 1, std::exp(-40), above(5) - above(25), above(39), 0, 0};
  const std::vector<Result> results = unit.solve();
  for (std::size_t index = 0; index < truths.size(); ++index) {
    EXPECT_TRUE(isRight(results[index + 1], truths[index])) << index;
  }
}

TEST(AccumulatedDistribution, AnHoursDowntimeInAYearIsCheap) {
  for (const bool countsUptime : {false, true}) {
    TransientBench unit(2, {{0, 1, 1e-4}, {1, 0, 6}}, {countsUptime * 1.0, !countsUptime * 1.0});
    unit.reward.intervals = {{0, 8760}};
    unit.reward.between = {countsUptime ? Span{0, 8759} : Span{1, 8760}};
    EXPECT_TRUE(isRight(unit.solve()[1], downtimeAbove(1e-4, 6, 8760, 1)));
  }
}

TEST(AccumulatedDistribution, HasAtomsAtInnerLevelsAndStartsLate) {
  // Rate 0.1 until it fails, to -1 or to 2. At time 1 it has failed or starts afresh.
  TransientBench fork(3, {{0, 1, 0.25}, {0, 2, 0.75}}, {0.1, -1, 2});
  fork.reward.intervals = {{1, 4}};
  fork.reward.cdf = {-3, -0.8, 0.3};
  fork.reward.between = {{0.3, 0.3}, {0.3, 2.2}};
  const std::vector<double> truths{-0.25 * std::expm1(-1), -0.25 * std::expm1(-3),
                                   std::exp(-4) - 0.25 * std::expm1(-4), std::exp(-4),
                                   std::exp(-4) + 0.75 * (std::exp(-3) - std::exp(-4))};
  const std::vector<Result> results = fork.solve();
  for (std::size_t index = 0; index < truths.size(); ++index) {
    EXPECT_TRUE(isRight(results[index + 1], truths[index])) << index;
  }
}

TEST(AccumulatedDistribution, DeclinesAtOnceWhatWouldTakeHours) {
  TransientBench unit = repairableUnit(1e3, 1e3);
  unit.reward.averages = {{0, 1e5}};
  unit.reward.cdf = {0.5};
  const std::vector<Result> results = unit.solve();
  EXPECT_TRUE(results[0].converged);
  EXPECT_FALSE(results[1].converged);
  EXPECT_THAT(results[1].note, HasSubstr("use simulation"));
}

TEST(AccumulatedDistribution, OfImpulsesIsRefusedByName) {
  TransientBench ticks(1, {{0, 0, 5, 1}});
  ticks.reward.intervals = {{0, 1}};
  Model model;
  model.rewards = {ticks.reward};
  EXPECT_FALSE(markov::transientObstacle(model));
  ticks.reward.cdf = {3};
  EXPECT_THAT([&] { ticks.solve(); },
              testing::ThrowsMessage<ModelError>(HasSubstr("reward 'reward'")));
}

}  // namespace
}  // namespace sojourn::test
