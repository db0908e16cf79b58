#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "solvers/statespace/options.h"
#include "tests/support/models.h"

// Models on whose coarse grids the values settle smoothly, but not at the truth. Values that are
// written out come from the quadrature in tests/benchmarks/random_delays.
namespace sojourn::test {
namespace {

// The delays in a row. `Done` counts those that are over.
std::string stages(const std::vector<std::string>& delays) {
  std::string text = "[models.m]\nkind = 'san'\nplaces.Done = 0\n";
  for (std::size_t stage = 0; stage < delays.size(); ++stage) {
    text += fmt::format(
        "input_gates.g{0}.predicate = 'Done == {0}'\n"
        "activities.a{0} = {{ delay = '{1}', input_gates = ['g{0}'], outputs.Done = 1 }}\n",
        stage, delays[stage]);
  }
  return text;
}

std::string race(const std::string& winner, const std::string& rival) {
  return fmt::format(R"(
      [models.m]
      kind = 'san'
      places = {{ Busy = 1, Won = 0 }}
      activities.winner = {{ delay = '{}', inputs.Busy = 1, outputs.Won = 1 }}
      activities.rival = {{ delay = '{}', inputs.Busy = 1 }}
      )",
                     winner, rival);
}

// Checks the last result.
void expectRight(const std::string& model, const std::string& reward, double truth,
                 const std::string& method = "discretized") {
  SCOPED_TRACE(model + reward);
  const Result result =
      solveText(model + "[rewards.r]\n" + reward, {.method = method, .threads = 1}).results.back();
  EXPECT_TRUE(result.converged) << result.note;
  EXPECT_LE(result.low, truth * (1 + 1e-11));
  EXPECT_GE(result.high, truth * (1 - 1e-11));
}

TEST(HiddenErrors, ADensityEndsBetweenTicksInARivalsSteepTail) {
  for (const char* reward : {"rate = 'Won'\ninstant = [1000]", "first_time = 'Won'"}) {
    expectRight(race("lognormal(6.4, 0.01)", "uniform(99, 444)"), reward, 4.13139187439e-05);
  }
}

// They overlap in a triangle.
TEST(HiddenErrors, TwoDensitiesBarelyOverlap) {
  expectRight(race("uniform(0.99, 2)", "uniform(0, 1.003)"), "rate = 'Won'\ninstant = [3]",
              0.013 * 0.013 / (2 * 1.01 * 1.003));
}

TEST(HiddenErrors, ADensityEndsJustBeforeOrAfterATimeout) {
  const std::string reward = "rate = 'Won'\ninstant = [3]";
  expectRight(race("deterministic(2)", "uniform(1, 2.003)"), reward, 0.003 / 1.003);
  expectRight(race("deterministic(2)", "uniform(1, 1.997)"), reward, 0);
}

TEST(HiddenErrors, ATimeLiesBetweenAnEndAndTheNearestTick) {
  for (const char* const method : {"regenerative", "discretized"}) {
    expectRight(stages({"uniform(1, 2.002)"}), "rate = 'Done'\ninstant = [0.7, 2.001]",
                1.001 / 1.002, method);
    expectRight(stages({"deterministic(1)", "uniform(0, 0.998)"}),
                "rate = 'Done'\ninstant = [1.999]", 2, method);
  }
}

// So close to the least sum, the chance is the volume of a simplex.
TEST(HiddenErrors, EveryStageMustBeNearItsShortest) {
  expectRight(stages(std::vector<std::string>(5, "uniform(1, 2)")),
              "rate = 'Done < 5'\ninstant = [5.25]", 1 - std::pow(0.25, 5) / 120);
  expectRight(stages({"uniform(0.983, 2)", "uniform(0.991, 3)"}),
              "rate = 'Done == 2'\ninstant = [2]", 0.026 * 0.026 / (2 * 1.017 * 2.009));
}

TEST(HiddenErrors, APhaseIsFarShorterThanAStep) {
  expectRight(race("weibull(1.6, 0.55)", "hyperexponential(308, 2, 0.0747)"),
              "rate = 'Busy'\ninterval = [[0, 1.711]]", 0.2593804026693357);
  expectRight(stages({"weibull(4.7, 0.5)", "hypoexponential(290, 4.48)"}),
              "rate = 'Done == 2'\ninstant = [0.518]", 0.2477221450748911);
  double wins = 0;
  for (const auto& [rate, share] : {std::pair(400.0, 0.1), std::pair(1.0, 0.9)}) {
    wins += share * (0.2 * rate / (rate + 100) + 0.8 * rate / (rate + 2));
  }
  expectRight(race("hyperexponential(400, 1, 0.1)", "hyperexponential(100, 2, 0.2)"),
              "first_time = 'Won'", wins);
}

TEST(HiddenErrors, ATailIsTooThinToBeFollowed) {
  expectRight(stages({"weibull(7, 1)"}), "rate = '!Done'\ninstant = [2.52]",
              std::exp(-std::pow(2.52, 7)));
}

TEST(HiddenErrors, AnOutcomeBeyondTheCutOfATailIsNotImpossible) {
  const auto expectNotRuledOut = [](const std::string& text, double truth) {
    const Result result =
        solveText(text, {.method = "discretized", .threads = 1, .own = {option::maxStates(5000)}})
            .results.back();
    EXPECT_TRUE(!result.converged || (result.low <= truth && truth <= result.high)) << text;
    EXPECT_GT(result.high, 1e-200) << text;
  };
  expectNotRuledOut(stages({"weibull(7.97, 0.5)", "uniform(0, 1.59)"}) +
                        "[rewards.r]\nrate = 'Done < 2'\ninstant = [1.9, 2.3, 2.5]",
                    2.683654107336376e-55);
  expectNotRuledOut(race("deterministic(1.9)", "weibull(8, 1)") + "[rewards.r]\nfirst_time = 'Won'",
                    std::exp(-std::pow(1.9, 8)));
}

TEST(HiddenErrors, TheChangesAreSmallByChance) {
  for (const char* const method : {"regenerative", "discretized"}) {
    expectRight(stages({"lognormal(0.69, 1)", "lognormal(0.33, 1)"}),
                "rate = 'Done < 2'\ninstant = [2.8]", 0.69655407919, method);
    expectRight(stages({"weibull(2.2, 0.5)", "beta(5.8, 1.81)"}),
                "rate = 'Done == 2'\ninstant = [1.036]", 0.25904233521063713, method);
    expectRight(stages({"lognormal(6.86, 1.42)", "pareto(4.47, 610)"}),
                "rate = 'Done == 2'\ninstant = [35000]", 0.998670009500894, method);
  }
}

}  // namespace
}  // namespace sojourn::test
