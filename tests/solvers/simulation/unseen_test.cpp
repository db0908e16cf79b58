#include <cmath>

#include <gmock/gmock.h>

#include "solvers/simulation/jobs/options.h"
#include "tests/support/models.h"

namespace sojourn {
namespace {

using testing::HasSubstr;

Result simulated(const std::string& text, std::uint64_t events = 400'000, double precision = 0.05,
                 std::size_t nth = 0) {
  return test::solveText(
             text,
             {.method = "simulation", .precision = precision, .own = {option::maxEvents(events)}})
      .results.at(nth);
}

// Six independent units. `Out` says that four are down, which has a chance of 4e-10.
std::string plant(const std::string& reward) {
  return R"toml(
    declarations = """
      const double price[7] = {0, 1, 2, 3, 1e9, 1e9, 1e9};
      double penalty(int down) { if (down < 4) return 0; return 1e9; }"""
    models.plant = { kind = "rep", model = "m", count = 6, shared = ["Failed", "Out"] }
    [models.m]
    kind = "san"
    places = { Up = 1, Down = 0, Failed = 0, Out = 0, Mode = 0 }
    activities.fail = { delay = "weibull(2, 500)", inputs.Up = 1, outputs = { Down = 1, Failed = 1 } }
    activities.mend = { delay = "uniform(0.5, 1.5)", inputs = { Down = 1, Failed = 1 }, outputs.Up = 1 }
    activities.trip = { inputs.Failed = 4, outputs = { Failed = 4, Out = 1 }, inhibitors.Out = 1, weight = 1 }
    activities.back = { inputs.Out = 1, inhibitors.Failed = 4, weight = 1 }
    [rewards.cost]
    )toml" +
         reward;
}

const double meanFailed = 6 / (1 + 500 * std::tgamma(1.5));
// Of 1e9 for each unit of time with four down.
const double meanPenalty = 1e9 * 15 * std::pow(meanFailed / 6, 4);

TEST(UnseenBranches, WidenTheIntervalHoweverTheCostIsWritten) {
  const std::vector<std::pair<std::string, std::string>> rewards = {
      {"rate = 'Failed + (Failed >= 4 ? 1e9 : 0)'", "'Failed >= 4' was never true"},
      {"rate = 'if (Failed->Mark() < 4) return Failed; return 1e9;'",
       "'Failed < 4' was never false"},
      {"rate = 'Failed + (Failed > 2 && Failed != 3) * 1e9'", "was never true"},
      {"rate = 'Failed + (Failed > 3 ? 1e9 * (Failed - 3) : 0)'", "'Failed > 3'"},
      {"rate = 'Failed + (Out ? (Failed > 3 ? 1e9 : 1) : 0)'", "'Out' was never true"},
      {"rate = 'Failed + penalty(Failed)'", "< 4' (from 'Failed') was never false"},
      {"rate = 'price[Failed]'", "the index 'Failed' was never 4"},
      {"rate = 'switch (Failed) { case 4: return 1e9; default: return Failed; }'",
       "branch 1 of the switch"},
      {"rate = 'switch (Failed / 4) { case 0: return Failed; default: return 1e9; }'",
       "branch 2 of the switch on 'Failed'"},
      {"rate = 'switch (Failed / 4) { case 0: return Failed; } return 1e9;'", "branch 2"},
      {"rate = 'int over = Failed - 3; if (over <= 0) return Failed; return over * 1e9;'", "<= 0'"},
      {"rate = 'Failed + 1e9 * Out'", "'1e+09 * Out' was always 0"},
      {"rate = 'max(1.0 * Failed, 1e9 * (Failed - 3))'", "was never above 0"},
      {"rate = 'Failed + 1e9 * (sum(m, Up) < 3)'", "'sum(…) < 3'"},
      {"rate = { m = 'Down * (Failed >= 4 ? 2.5e8 : 1)' }", "'Failed >= 4'"},
      {"rate = 'Failed'\nimpulses = { 'm.trip' = '2.5e8' }", "'trip' never happened"},
      {"impulses = { 'm.fail' = 'Failed >= 3 ? 2.5e8 : 1' }", "'Failed >= 3'"}};
  for (const auto& [reward, cause] : rewards) {
    for (const std::string measure : {"steady_state = true", "average = [[3000, 9000]]"}) {
      SCOPED_TRACE(testing::Message() << reward << ", " << measure);
      const Result found = simulated(plant(reward).append("\n").append(measure), 150'000);
      EXPECT_FALSE(found.converged);
      EXPECT_THAT(found.note, HasSubstr(cause));
      EXPECT_GT(found.high, meanFailed + meanPenalty);
    }
  }
}

TEST(UnseenBranches, WidenDownwardsForALossAndUpwardsForAVariance) {
  const std::string text =
      plant("rate = '6 - Failed - 1e12 * Out'\nsteady_state = true\nvariance = true");
  const Result mean = simulated(text);
  EXPECT_LT(mean.low, 6 - 1000 * meanPenalty);
  EXPECT_LT(mean.high, 6);
  EXPECT_GT(simulated(text, 400'000, 0.05, 1).high, 1e15 * meanPenalty);
}

// Six units that are each down with the chance u. One visit may be too short to spoil the
// precision.
TEST(UnseenBranches, StillCountAfterAFewVisits) {
  const double u = meanFailed / 6;
  const double truth = meanFailed + 1e4 * (20 * std::pow(u, 3) - 45 * std::pow(u, 4));
  const std::string text = plant("rate = 'Failed + 1e4 * (Failed >= 3)'\nsteady_state = true");
  int seldom = 0;
  for (std::uint64_t seed = 1; seed <= 10; ++seed) {
    const Result found = test::solveText(text, {.method = "simulation",
                                                .precision = 0.05,
                                                .seed = seed,
                                                .own = {option::maxEvents(60'000)}})
                             .results.at(0);
    EXPECT_GT(found.high, truth);
    seldom += found.note.find("'Failed >= 3' was hardly ever true") != std::string::npos ? 1 : 0;
  }
  EXPECT_GT(seldom, 0);
}

TEST(UnseenBranches, CountOnlyAtTheTimeThatIsAskedAbout) {
  const std::string text = R"toml(
    rewards.cost = { rate = "1 + (Up ? 0 : 1e9)", instant = [0.001, 2] }
    [models.m]
    kind = "san"
    places = { Up = 1 }
    activities.fail = { delay = "weibull(3, 1)", inputs.Up = 1 })toml";
  const Result early = simulated(text, 20'000);
  EXPECT_FALSE(early.converged);
  EXPECT_GT(early.high, 2);
  EXPECT_TRUE(simulated(text, 20'000, 0.05, 1).converged);
}

TEST(UnseenBranches, DoNotHoldUpWhatTheyCannotMove) {
  for (const std::string rate :
       {"'Failed + (Failed >= 5 ? 10 : 0)'",
        "'if (Failed < 0 || Failed > 6) return 0; return Failed;'", "'Failed >= 0 ? Failed : 1e9'",
        "{ m = 'Down + (Mode == 2 ? 1e9 : 0)' }",
        "'Failed + (Failed > 0 ? 0 : 0 / (1 + Failed))'"}) {
    const Result found = simulated(plant("steady_state = true\nrate = " + rate));
    EXPECT_TRUE(found.converged && test::agrees(found, meanFailed)) << rate << found.note;
  }
}

std::string queue(const std::string& service, const std::string& room = "1000000") {
  return R"toml(
    rewards.jobs = { rate = "N", steady_state = true }
    [models.m]
    kind = "san"
    places = { N = 0 }
    activities.arrive = { delay = "exponential(0.1)", outputs.N = 1, inhibitors.N = )toml" +
         room + " }\nactivities.serve = { inputs.N = 1, delay = '" + service + "' }\n";
}

// By Pollaczek and Khinchine, at a load of 0.1.
double jobsFor(double secondMoment) { return 0.1 + 0.01 * secondMoment / 1.8; }

TEST(HeavyTails, AreJudgedByTheHarmThatALongDelayDoes) {
  const Result barelyFinite = simulated(queue("pareto(2.1, 1.1 / 2.1)"));
  EXPECT_FALSE(barelyFinite.converged);
  EXPECT_THAT(barelyFinite.note, HasSubstr("'serve' has a heavy tail"));
  EXPECT_TRUE(test::agrees(barelyFinite, jobsFor(1.1 * 1.1 / 0.21)));
  EXPECT_THAT(simulated(queue("pareto(1.9, 0.9 / 1.9)"), 400'000, 0.5).note,
              HasSubstr("may be infinite"));

  const Result lighter = simulated(queue("pareto(3, 2.0 / 3)"));
  EXPECT_TRUE(lighter.converged && test::agrees(lighter, jobsFor(4.0 / 3)));
  const Result withoutRoom = simulated(queue("pareto(1.9, 0.9 / 1.9)", "1"));
  EXPECT_TRUE(withoutRoom.converged && test::agrees(withoutRoom, 1.0 / 11));
  // The mean of the lesser of the two delays is 5.
  const Result timedOut =
      simulated(queue("pareto(0.5, 1)", "1") +
                "activities.quit = { inputs.N = 1, delay = 'deterministic(9)' }");
  EXPECT_TRUE(timedOut.converged && test::agrees(timedOut, 1.0 / 3));
}

std::string stages(const std::string& rareCase, const std::string& second) {
  return R"toml(
    rewards.done = { first_time = "C" }
    [models.m]
    kind = "san"
    places = { A = 1, B = 0, C = 0 }
    activities.a = { delay = "exponential(1)", inputs.A = 1, cases = [{ outputs.C = 1, probability = "1 - )toml" +
         rareCase + "\" }, { outputs.B = 1, probability = " + rareCase +
         " }] }\nactivities.b = { inputs.B = 1, outputs.C = 1, delay = '" + second + "' }\n";
}

TEST(HeavyTails, KeepAFirstTimeOpen) {
  EXPECT_THAT(simulated(stages("0.5", "pareto(0.9, 1e-6)"), 50'000).note,
              HasSubstr("may be infinite"));
  const Result mixed = simulated(stages("0.5", "hyperexponential(1, 1e-8, 1 - 1e-8)"), 50'000);
  EXPECT_FALSE(mixed.converged);
  EXPECT_GT(mixed.high, 2);
  const Result lognormal = simulated(stages("0.5", "lognormal(0, 2)"));
  EXPECT_TRUE(lognormal.converged && test::agrees(lognormal, 1 + std::exp(1) / 2));
}

TEST(Detours, ThatWereNeverTakenKeepAFirstTimeOpenIfTheyAreLong) {
  const Result slow = simulated(stages("1e-8", "deterministic(1e8)"), 50'000);
  EXPECT_FALSE(slow.converged);
  EXPECT_THAT(slow.note, HasSubstr("case 2 of 'a' never happened"));
  EXPECT_GT(slow.high, 2);
  EXPECT_THAT(simulated(stages("1e-8", "exponential(0)"), 50'000).note,
              HasSubstr("may never come"));
  const Result quick = simulated(stages("1e-8", "deterministic(20)"), 50'000);
  EXPECT_TRUE(quick.converged && test::agrees(quick, 1));
}

}  // namespace
}  // namespace sojourn
