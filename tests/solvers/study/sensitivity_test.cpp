#include <gmock/gmock.h>

#include "tests/solvers/study/studies.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;

constexpr const char* study = "[studies.s]\nkind = 'sensitivity'\n";

void expectHolds(const Bracketed& found, double truth, double width) {
  EXPECT_LE(found.low, truth);
  EXPECT_GE(found.high, truth);
  EXPECT_LE(found.high - found.low, width * std::abs(truth));
}

// A full queue has the probability load^K / sum of load^n, whose elasticity is K less the mean.
double elasticityOfFull(double load, int room) {
  double mean = 0;
  for (int jobs = 0; jobs <= room; ++jobs) {
    mean += jobs * fullProbability(load, room) * std::pow(load, jobs - room);
  }
  return room - mean;
}

TEST(Sensitivity, MatchesTheClosedFormOfTheQueue) {
  const RunResults results = runStudy(queueWith(study));
  EXPECT_EQ(results.experiments.size(), 1U);
  ASSERT_EQ(results.analysis.sensitivities.size(), 6U);
  for (std::size_t i = 0; i < 2; ++i) {
    const Sensitivity& found = results.analysis.sensitivities[i];
    const double truth = (found.global == "arrival" ? 1 : -1) * elasticityOfFull(0.8, 4);
    EXPECT_TRUE(found.converged);
    expectHolds(found.elasticity, truth, 1e-5);
    expectHolds(found.derivative, truth * fullProbability(0.8, 4) / found.point, 1e-5);
  }
}

TEST(Sensitivity, RanksByElasticity) {
  const auto found =
      runStudy(formulaWith("a * exp(-2 * b) * pow(c, 2.5)", study)).analysis.sensitivities;
  ASSERT_EQ(found.size(), 3U);
  EXPECT_EQ(found[0].global + found[1].global + found[2].global, "bca");
  expectHolds(found[0].elasticity, -4, 1e-4);
  expectHolds(found[1].elasticity, 2.5, 1e-5);
  expectHolds(found[2].elasticity, 1, 1e-5);
}

TEST(Sensitivity, TakesOneSideAtALimitAndDoubtsAKink) {
  std::string idle = queueWith(std::string(study) + "globals = ['arrival']");
  idle.replace(idle.find("0.8"), 3, "0.0");
  const Sensitivity atLimit = runStudy(idle).analysis.sensitivities.at(1);
  EXPECT_THAT(atLimit.note, HasSubstr("from above only"));
  expectHolds(atLimit.derivative, 1 - std::exp(-1.0), 1e-3);
  const Sensitivity atKink =
      runStudy(formulaWith("1 + fabs(a - 1)", std::string(study) + "globals = ['a']"))
          .analysis.sensitivities.at(0);
  EXPECT_FALSE(atKink.converged);
  EXPECT_GE(atKink.derivative.high, 1);
  EXPECT_THAT(refusalOf(queueWith(std::string(study) + "globals = ['K']")),
              HasSubstr("whole number"));
}

TEST(Sensitivity, SimulatedIntervalsHoldTheExactDerivatives) {
  std::string text = queueWith(std::string(study) + "globals = ['arrival']");
  text.replace(text.find("steady_state = true"), 19, "instant = [4]");
  const auto exact = runStudy(text).analysis.sensitivities;
  int held = 0;
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    const auto simulated =
        runStudy(text, {.method = Method::Simulation, .precision = 0.1, .seed = seed})
            .analysis.sensitivities;
    for (std::size_t i = 0; i < exact.size(); ++i) {
      const Bracketed& found = simulated.at(i).derivative;
      held +=
          found.low <= exact[i].derivative.value && exact[i].derivative.value <= found.high ? 1 : 0;
      EXPECT_GT(found.low, 0);
    }
  }
  EXPECT_GE(held, 13);
}

}  // namespace
}  // namespace sojourn::test
