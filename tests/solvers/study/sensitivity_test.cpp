#include <cmath>
#include <numbers>
#include <string>

#include <fmt/format.h>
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

Sensitivity onlyDerivative(const std::string& text, const std::string& global,
                           const SolveOptions& options = {}) {
  return runStudy(fmt::format("{}\n{}globals = ['{}']", text, study, global), options)
      .analysis.sensitivities.at(0);
}

void expectConvergesTo(const Sensitivity& found, double truth) {
  EXPECT_TRUE(found.converged) << found.note;
  expectHolds(found.derivative, truth, 0.02);
}

// Two units and one repairer. The mean time to failure is (l + m + 2 l c) / (2 l (l + m (1 - c))).
TEST(Sensitivity, ConvergesForACoverageUpToOne) {
  constexpr double repair = 0.5;
  for (const double failure : {1e-3, 1e-7}) {
    for (const double coverage : {0.9, 0.99, 0.999, 0.99999, 1.0}) {
      SCOPED_TRACE(fmt::format("{} and {}", failure, coverage));
      const std::string pair = fmt::format(R"(
          globals = {{ l = {}, c = {:.5f} }}
          rewards.life = {{ first_time = 'Up == 0' }}
          [models.pair]
          kind = 'san'
          places = {{ Up = 2, Down = 0 }}
          [models.pair.activities]
          covered = {{ delay = 'exponential(Up * l * c)', inputs.Up = 1, outputs.Down = 1 }}
          missed = {{ delay = 'exponential(Up * l * (1 - c))', inputs.Up = 'max(Up, 1)' }}
          mend = {{ delay = 'exponential({})', inputs.Down = 1, outputs.Up = 1 }})",
                                           failure, coverage, repair);
      const double lost = failure + repair * (1 - coverage);
      expectConvergesTo(onlyDerivative(pair, "c"),
                        1 / lost + repair * (failure + repair + 2 * failure * coverage) /
                                       (2 * failure * lost * lost));
    }
  }
}

std::string testedPart(const std::string& measure) {
  return fmt::format(R"(
      globals = {{ T = 24.0 }}
      rewards.down = {{ rate = '!Up', {} }}
      [models.part]
      kind = 'san'
      places.Up = 1
      output_gates.renew.function = 'Up = 1;'
      activities.fail = {{ delay = 'exponential(0.01)', inputs.Up = 1 }}
      activities.test = {{ delay = 'deterministic(T)', output_gates = ['renew'] }})",
                     measure);
}

// At 8770 the part was last tested at 365 T, ten hours before.
TEST(Sensitivity, DoesNotStepOverAPeriod) {
  const double sinceTest = 1 - std::exp(-0.1);
  for (const char* const method : {"regenerative", "discretized"}) {
    expectConvergesTo(onlyDerivative(testedPart("instant = [8770]"), "T", {.method = method}),
                      -365 * 0.01 * (1 - sinceTest));
  }
  expectConvergesTo(onlyDerivative(testedPart("interval = [[0, 8770]]"), "T"),
                    365 * (1 - std::exp(-0.24) - sinceTest));
  EXPECT_FALSE(onlyDerivative(testedPart("instant = [8760]"), "T").converged);
}

TEST(Sensitivity, DoesNotStepOverANearKinkOrARipple) {
  for (const double kink : {1.0001, 1.001, 1.003, 1.005, 0.99}) {
    expectConvergesTo(
        onlyDerivative(formulaWith(fmt::format("a + 3 * fabs(a - {})", kink), ""), "a"),
        kink > 1 ? -2 : 4);
  }
  // Each step of the first window is a whole number of its periods.
  const double frequency = 2048 * std::numbers::pi;
  expectConvergesTo(
      onlyDerivative(formulaWith(fmt::format("a + 1e-3 * sin({} * a)", frequency), ""), "a"),
      1 + 1e-3 * frequency);
  expectConvergesTo(onlyDerivative(formulaWith("a + floor(1000 * a + 0.5)", ""), "a"), 1);
}

TEST(Sensitivity, SimulatedIntervalsHoldTheExactDerivatives) {
  std::string text = queueWith(std::string(study) + "globals = ['arrival']");
  text.replace(text.find("steady_state = true"), 19, "instant = [4]");
  const auto exact = runStudy(text).analysis.sensitivities;
  int held = 0;
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    const auto simulated = runStudy(text, {.method = "simulation", .precision = 0.1, .seed = seed})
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

// It is up for 60 and down for d, so the derivative is -60 / (60 + d)^2.
TEST(Sensitivity, BySimulationAllowsForWhereALongCycleIsCut) {
  const RunResults results = runStudy(R"toml(
    globals.d = 40.0
    rewards.up = { rate = "!Down", steady_state = true }
    [models.m]
    kind = "san"
    places = { Served = 0, Down = 0 }
    activities.request = { delay = "exponential(50)", outputs.Served = 1, inhibitors.Down = 1 }
    activities.recycle = { inputs.Served = 3000, outputs.Down = 1 }
    activities.restart = { delay = "deterministic(d)", inputs.Down = 1 }
    )toml" + std::string(study),
                                      {.method = "simulation", .precision = 0.1});
  expectHolds(results.analysis.sensitivities.at(0).derivative, -0.006, 0.2);
}

}  // namespace
}  // namespace sojourn::test
