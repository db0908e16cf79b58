#include <gmock/gmock.h>

#include "solvers/markov/linear/options.h"
#include "tests/solvers/markov/sample_chains.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;

Reward longRun() { return {.name = "r", .rate = 0, .steadyState = true}; }

Result meanOf(SparseMatrix rates, std::vector<double> values, const SolveOptions& options = {}) {
  return solveReward(std::move(rates), longRun(), {std::move(values)}, options).results.at(0);
}

TEST(SteadyState, GivesEveryStatisticOfANegativeReward) {
  Reward reward = longRun();
  reward.variance = true;
  reward.cdf = {-8, -3, 1};
  reward.between = {{-3, 1}};
  // The probabilities are 4/7, 2/7 and 1/7.
  const auto results = solveReward(matrixOf(queueChain(2, 0.5)), reward, {{-7, -3, 1}}).results;
  const std::vector<double> truths{-33.0 / 7, 416.0 / 49, 0, 6.0 / 7, 1, 3.0 / 7};
  ASSERT_EQ(results.size(), truths.size());
  for (std::size_t index = 0; index < truths.size(); ++index) {
    expectRight(results[index], truths[index]);
  }
}

TEST(SteadyState, AnOffsetCostsTheVarianceNoDigits) {
  Reward reward = longRun();
  reward.variance = true;
  const SolveOptions options{.own = {option::linearMethod(LinearMethod::GaussSeidel)}};
  const Experiment experiment =
      solveReward(matrixOf(queueChain(1, 1e-9)), reward, {{1e9, 1e9 + 1}}, options);
  expectRight(experiment.results.at(1), 1e-9 / (1 + 1e-9) / (1 + 1e-9));
}

TEST(SteadyState, CountsTheImpulsesOfAStateWithNoWayOut) {
  const ChainReward values{{5, 1}, {7, 2}};
  expectRight(solveReward(matrixOf(2, {{0, 1, 1}}), longRun(), values).results.at(0), 3);
  expectRight(solveReward(matrixOf(1, {}), longRun(), {{}, {2.5}}).results.at(0), 2.5);
}

TEST(SteadyState, WeighsClosedClassesByTheStartAndByAbsorption) {
  const std::vector<Move> moves{{0, 1, 1}, {1, 0, 1}, {0, 2, 1e-9}, {0, 3, 3e-9},
                                {3, 4, 2}, {4, 3, 1}, {5, 6, 1},    {6, 5, 1}};
  for (const LinearMethod method : everyLinearMethod) {
    const Experiment experiment =
        solveReward(matrixOf(7, moves), longRun(), {{9, 9, 0, 0, 1, 10, 0}},
                    {.own = {option::linearMethod(method)}}, {{0, 0.5}, {3, 0.25}, {6, 0.25}});
    expectRight(experiment.results.at(0), (0.5 * 0.75 + 0.25) * 2 / 3 + 0.25 * 5);
    EXPECT_THAT(experiment.explanation, HasSubstr("3 closed classes"));
  }
}

TEST(SteadyState, ARewardOfTransientStatesIsExactlyZero) {
  const Result result = meanOf(matrixOf(3, {{0, 1, 1}, {1, 2, 1}, {2, 1, 1}}), {1, 0, 0});
  expectRight(result, 0);
  EXPECT_EQ(result.high, 0);
}

TEST(SteadyState, SaysSoIfEveryRunComesToAStandstill) {
  const Result stuck = meanOf(matrixOf(3, {{0, 1, 1}, {0, 2, 3}}), {0, 1, 0});
  EXPECT_NEAR(stuck.value, 0.25, 1e-12);
  EXPECT_TRUE(stuck.converged);
  EXPECT_THAT(stuck.note, testing::HasSubstr("never leaves"));
  EXPECT_EQ(meanOf(matrixOf(3, {{0, 1, 1}, {1, 2, 1}, {2, 1, 1}}), {0, 1, 0}).note, "");
}

TEST(SteadyState, ATinyProbabilityKeepsItsDigitsOrIsMarked) {
  std::vector<double> full(101);
  full.back() = 1;
  const SolvedChain queue = queueChain(100, 0.1);
  for (const LinearMethod method : everyLinearMethod) {
    SCOPED_TRACE(static_cast<int>(method));
    expectRight(meanOf(matrixOf(queue), full, {.own = {option::linearMethod(method)}}),
                queue.distribution.back());
  }
  const Result underflowed = meanOf(matrixOf(queueChain(100, 1e-4)), full);
  EXPECT_FALSE(underflowed.converged);
  EXPECT_GT(underflowed.high, 0);
  EXPECT_THAT(underflowed.note, HasSubstr("too small"));
}

TEST(SteadyState, SolvesMoreFinelyWhereGainsAndLossesCancel) {
  const SolvedChain queue = queueChain(20, 1);
  std::vector<double> values;
  for (int length = 0; length <= 20; ++length) {
    values.push_back(length - 10);
  }
  const Result zero = meanOf(matrixOf(queue), values);
  EXPECT_FALSE(zero.converged);
  EXPECT_THAT(zero.note, HasSubstr("cancel"));
  EXPECT_LT(zero.high - zero.low, 1e-12);

  values.back() += 0x1p-6;
  expectRight(
      meanOf(matrixOf(queue), values, {.own = {option::linearMethod(LinearMethod::GaussSeidel)}}),
      0x1p-6 / 21);
}

TEST(SteadyState, MarksAResultCutShortByTheIterationLimit) {
  const SolvedChain chain = sideBySide(queueChain(20, 0.9), queueChain(20, 0.8));
  for (const LinearMethod method : {LinearMethod::GaussSeidel, LinearMethod::Jacobi,
                                    LinearMethod::Krylov, LinearMethod::Aggregation}) {
    const Result result = meanOf(matrixOf(chain), chain.distribution,
                                 {.own = {option::linearMethod(method), option::maxIterations(2)}});
    EXPECT_FALSE(result.converged);
    EXPECT_THAT(result.note, HasSubstr("limit on iterations"));
  }
}

TEST(SteadyState, StopLeavesResultsMarked) {
  std::stop_source stop;
  stop.request_stop();
  const Experiment experiment = solveReward(matrixOf(queueChain(1, 0.5)), longRun(), {{0, 1}}, {},
                                            {{0, 1}}, stop.get_token());
  EXPECT_TRUE(experiment.stopped);
  EXPECT_FALSE(experiment.results.at(0).converged);
  EXPECT_THAT(experiment.results.at(0).note, HasSubstr("stopped"));
}

}  // namespace
}  // namespace sojourn::test
