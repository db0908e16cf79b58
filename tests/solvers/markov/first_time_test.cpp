#include <gmock/gmock.h>

#include "solvers/markov/linear/options.h"
#include "tests/solvers/markov/sample_chains.h"

namespace sojourn::test {
namespace {

constexpr Arrival waiting = Arrival::Waiting;
constexpr Arrival arrived = Arrival::Arrived;

Reward firstTime() { return {.name = "r", .firstTime = 0, .variance = true}; }

Reward earnedUntilThen() {
  Reward reward = firstTime();
  reward.hasImpulses = true;
  return reward;
}

ChainReward arrivingFrom(std::size_t first, std::size_t size) {
  ChainReward values{.arrivals = std::vector(first, waiting)};
  values.arrivals.resize(size, arrived);
  return values;
}

TEST(FirstTime, StagesAddTheirMeansAndVariances) {
  for (const LinearMethod method : everyLinearMethod) {
    const auto results = solveReward(matrixOf(3, {{0, 1, 2}, {1, 2, 4}, {2, 0, 1}}), firstTime(),
                                     arrivingFrom(2, 3), {.own = {option::linearMethod(method)}})
                             .results;
    ASSERT_EQ(results.size(), 2);
    expectRight(results[0], 0.75);
    expectRight(results[1], 0.3125);
  }
}

TEST(FirstTime, IsZeroFromAStartThatHasArrived) {
  const auto results =
      solveReward(matrixOf(2, {{1, 0, 1}}), firstTime(), arrivingFrom(1, 2), {}, {{1, 1}}).results;
  ASSERT_EQ(results.size(), 2);
  expectRight(results[0], 0);
  expectRight(results[1], 0);
}

TEST(FirstTime, ARareFailureComesOutRightBesideManyOtherStates) {
  constexpr double failure = 1e-7;
  const SolvedChain queue = queueChain(13, 0.6);
  const SolvedChain others = sideBySide(sideBySide(queue, queue), queue);
  const SolvedChain chain = sideBySide(birthAndDeath({2 * failure, failure}, {1, 1}), others);
  const std::size_t size = others.distribution.size();
  const auto results =
      solveReward(matrixOf(chain), firstTime(), arrivingFrom(2 * size, 3 * size)).results;
  const double mean = (3 * failure + 1) / (2 * failure * failure);
  expectRight(results.at(0), mean);
  expectRight(results.at(1), mean * mean - 1 / (failure * failure));
}

TEST(FirstTime, ReportsTheChanceOfNeverArrivingHoweverSmall) {
  // State 2 is a trap, and state 3 fails the condition.
  const std::vector<Move> moves{{0, 1, 1}, {0, 2, 1e-20}, {0, 3, 2e-20}, {3, 1, 1}};
  const ChainReward values{.arrivals = {waiting, arrived, waiting, Arrival::Barred}};
  const auto results = solveReward(matrixOf(4, moves), firstTime(), values).results;
  ASSERT_EQ(results.size(), 4);
  EXPECT_EQ(results[0].value, HUGE_VAL);
  EXPECT_EQ(results[1].value, HUGE_VAL);
  EXPECT_TRUE(results[0].converged);
  EXPECT_EQ(results[2].statistic, Statistic::Never);
  expectRight(results[2], 3e-20);
  expectRight(results[3], 1);
}

TEST(FirstTime, KnowsFromTheGraphWhenItCannotArriveOrMust) {
  const auto never =
      solveReward(matrixOf(2, {{0, 1, 1}, {1, 0, 1}}), firstTime(), arrivingFrom(2, 2)).results;
  EXPECT_EQ(never.at(2).low, 1);
  EXPECT_EQ(never.at(3).high, 0);

  Reward conditional = firstTime();
  conditional.whileHolds = 0;
  const auto always =
      solveReward(matrixOf(2, {{0, 1, 4}}), conditional, arrivingFrom(1, 2)).results;
  expectRight(always.at(0), 0.25);
  expectRight(always.at(2), 0);
  EXPECT_EQ(always.at(3).low, 1);
}

TEST(FirstTime, EarnsRatesAndImpulsesOfSelfLoopsAndOfTheStart) {
  // Until T, exponential with rate 2: -3 T, 5 for each event of a Poisson stream of rate 4, 1 at
  // the end, and 0 or 2 at the start. Given T, the mean grows by 17 T and the variance by 100 T.
  ChainReward values = arrivingFrom(1, 2);
  values.rates = {-3, 100};
  values.impulseRates = {22, 100};
  values.flows = {{0, 0, 20, 100}, {0, 1, 2, 2}, {1, 1, 100, 100}};
  values.atStart = {{0, 0, 1, 2}};
  const auto results = solveReward(matrixOf(2, {{0, 1, 2}}), earnedUntilThen(), values).results;
  expectRight(results.at(0), 17.0 / 2 + 2);
  expectRight(results.at(1), 17.0 * 17 / 4 + 100.0 / 2 + 1);
}

TEST(FirstTime, ACountThatCannotVaryHasNoVariance) {
  ChainReward values = arrivingFrom(2, 3);
  values.impulseRates = {0.3, 0.7, 0};
  values.flows = {{0, 1, 0.3, 0.3}, {1, 2, 0.7, 0.7}};
  std::vector<Move> moves{{0, 1, 0.3}, {1, 2, 0.7}};
  const auto sure = solveReward(matrixOf(3, moves), earnedUntilThen(), values).results;
  expectRight(sure.at(0), 2);
  expectRight(sure.at(1), 0);

  // With repair, the first failure happens a geometric number of times.
  moves.push_back({1, 0, 0.7});
  const auto repaired = solveReward(matrixOf(3, moves), earnedUntilThen(), values).results;
  expectRight(repaired.at(0), 3);
  expectRight(repaired.at(1), 2);
}

TEST(FirstTime, AMeanBeyondTheRangeOfADoubleIsMarked) {
  const auto results =
      solveReward(matrixOf(queueChain(200, 0.01)), firstTime(), arrivingFrom(200, 201)).results;
  EXPECT_FALSE(results.at(0).converged);
  EXPECT_FALSE(results.at(1).converged);
  EXPECT_THAT(results.at(0).note, testing::HasSubstr("too long"));
}

}  // namespace
}  // namespace sojourn::test
