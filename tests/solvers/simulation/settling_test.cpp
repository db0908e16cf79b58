#include <cmath>

#include <gmock/gmock.h>

#include "solvers/simulation/jobs/options.h"
#include "tests/support/models.h"

namespace sojourn {
namespace {

using testing::HasSubstr;

Result steadyState(const std::string& rate, const std::string& net,
                   std::uint64_t events = 50'000'000) {
  return test::solveText("rewards.r = { steady_state = true, rate = '" + rate +
                             "' }\n[models.m]\nkind = 'san'\n" + net,
                         {.method = "simulation", .own = {option::maxEvents(events)}})
      .results.at(0);
}

void expectRight(const Result& result, double truth) {
  EXPECT_TRUE(result.converged) << result.note;
  EXPECT_TRUE(test::agrees(result, truth)) << result.low << " to " << result.high;
}

void expectOpen(const Result& result, const std::string& cause) {
  EXPECT_FALSE(result.converged);
  EXPECT_THAT(result.note, HasSubstr(cause));
}

// Requests come at 50 a unit of time while it is up, and it is down for 40.
std::string worker(const std::string& count, const std::string& more = "") {
  return R"toml(
    places = { Served = 0, Down = 0, Charge = { type = "double", initial = 1.0 } }
    activities.request = { delay = "exponential(50)", inhibitors.Down = 1, output_gates = ["count"] }
    activities.restart = { delay = "deterministic(40)", inputs.Down = 1 }
    output_gates.count.function = ")toml" +
         count + "\"\n" + more;
}

TEST(Stationarity, WaitsForACountHoweverItIsKept) {
  for (const std::string count : {"if (++Served == 10000) { Served = 0; Down = 1; }",
                                  "Served++; if (Served % 10000 == 0) Down = 1;",
                                  "Served++; if (Served >= Charge) { Charge += 10000; Down = 1; }",
                                  "Charge -= 1e-4; if (Charge < 5e-5) { Charge = 1; Down = 1; }"}) {
    SCOPED_TRACE(count);
    expectRight(steadyState("!Down", worker(count)), 200.0 / 240);
  }
  expectOpen(steadyState("!Down", worker("Served++; if (Served >= 1e9) Down = 1;"), 1'000'000),
             "'Served' still drifts");
}

TEST(Stationarity, PassesOverWhatNoLongerMatters) {
  const std::string statistics = "Served++; Charge += Served; if (Served > Charge) Charge = 0;";
  expectRight(steadyState("!Down", worker(statistics), 200'000), 1);
  expectRight(steadyState("Served & 1", worker("Served++;"), 2'000'000), 0.5);
  // The time since the latest whole hundred, in requests.
  expectRight(
      steadyState("Served - Charge", worker("Served++; if (Served % 100 == 0) Charge = Served;")),
      49.5);
  expectRight(steadyState("Served < 30000 ? 1 : 2", worker("Served++;")), 2);
  expectOpen(steadyState("Served / (Served + 1.0)", worker("Served++;"), 200'000), "'Served'");
}

// The unit is down for 10 after each life. Meanwhile `tick` makes most of the events.
std::string ageing(const std::string& life) {
  return R"toml(
    places = { Up = 1, Down = 0, Busy = 0 }
    activities.tick = { delay = "exponential(20)" }
    activities.mend = { delay = "deterministic(10)", inputs.Down = 1, outputs.Up = 1 }
    activities.fail = { inputs.Up = 1, outputs.Down = 1, )toml" +
         life + " }\n";
}

TEST(Stationarity, WaitsForAFleetToAge) {
  const std::string fleet = "[models.fleet]\nkind = 'rep'\nmodel = 'm'\ncount = 10\n";
  const double life = 200 * std::tgamma(1.25);
  expectRight(steadyState("sum(m, Up)", ageing("delay = 'weibull(4, 200)'") + fleet),
              10 * life / (life + 10));
  expectRight(steadyState("sum(m, Up)", ageing("delay = 'deterministic(100)'") + fleet),
              100.0 / 11);
  expectOpen(steadyState("sum(m, Up)", ageing("delay = 'weibull(1.2, 400)'") + fleet, 1'000'000),
             "the age of 'fail' still drifts");
}

TEST(Stationarity, CountsWorkThatIsKeptAsAge) {
  const std::string tool = R"toml(
    places = { Idle = 1, Busy = 0, Worn = 0 }
    activities.start = { delay = "exponential(1)", inputs.Idle = 1, outputs.Busy = 1 }
    activities.finish = { delay = "exponential(1)", inputs.Busy = 1, outputs.Idle = 1 }
    activities.wear = { delay = "weibull(2, 4000)", policy = "prs", inputs.Busy = 1, outputs.Worn = 1 }
    activities.change = { delay = "deterministic(1)", inputs.Worn = 1, outputs.Busy = 1 })toml";
  expectOpen(steadyState("!Worn", tool, 140'000), "the age of 'wear'");
}

// Two tasks, each busy for 1 in its period. The first has a period of 10.
std::string tasks(const std::string& secondPause) {
  return R"toml(
    places = { A = 1, B = 0, C = 1, D = 0 }
    activities.a = { delay = "deterministic(9)", inputs.A = 1, outputs.B = 1 }
    activities.b = { delay = "deterministic(1)", inputs.B = 1, outputs.A = 1 }
    activities.d = { delay = "deterministic(1)", inputs.D = 1, outputs.C = 1 }
    activities.c = { inputs.C = 1, outputs.D = 1, delay = ")toml" +
         secondPause + "\" }";
}

TEST(Stationarity, FollowsThePhaseBetweenRegularClocks) {
  expectRight(steadyState("B || D", tasks("deterministic(9.002)")), 1 - 0.9 * 9.002 / 10.002);
  expectRight(steadyState("B || D", tasks("deterministic(19.003)")), 1 - 0.9 * 19.003 / 20.003);
  expectRight(steadyState("B || D", tasks("deterministic(19)"), 500'000), 0.1);
  for (const std::string creeping : {"deterministic(9.00000001)", "uniform(8.9999, 9.0001)"}) {
    expectOpen(steadyState("B || D", tasks(creeping), 500'000), "the phase between 'a' and 'c'");
    expectRight(steadyState("B", tasks(creeping), 500'000), 0.1);
  }
}

TEST(Stationarity, WaitsForReplicasToFallOutOfStepOnlyIfThatCanMatter) {
  const std::string pair = worker("if (++Served == 10000) { Served = 0; Down = 1; }",
                                  "[models.pair]\nkind = 'rep'\nmodel = 'm'\ncount = 2\n");
  expectOpen(steadyState("sum(m, !Down) >= 1", pair, 10'000'000), "'restart' and its replicas");
  expectRight(steadyState("sum(m, !Down) / 2.0", pair, 10'000'000), 200.0 / 240);
}

TEST(Stationarity, TakesAFixedCycleAsItIs) {
  expectRight(steadyState("Green", R"toml(
    places = { Green = 1, Amber = 0, Red = 0 }
    activities.go = { delay = "deterministic(30)", inputs.Green = 1, outputs.Amber = 1 }
    activities.slow = { delay = "deterministic(4)", inputs.Amber = 1, outputs.Red = 1 }
    activities.wait = { delay = "deterministic(26)", inputs.Red = 1, outputs.Green = 1 })toml",
                          5'000'000),
              0.5);
}

const std::string forkedRun = R"toml(
  places = { Start = 1, A = 0, B = 0, C = 0 }
  activities.a = { delay = "exponential(1)", inputs.Start = 1, outputs.A = 1 }
  activities.b = { delay = "exponential(3)", inputs.Start = 1, outputs.B = 1 }
  activities.c = { delay = "exponential(2)", inputs.B = 1, outputs.C = 1 }
  activities.d = { delay = "uniform(0, 2)", inputs.C = 1, outputs.B = 1 }
)toml";

TEST(ClosedClasses, AreAveragedByReplicationInEveryStatistic) {
  const std::string text =
      "rewards.r = { steady_state = true, rate = 'C', variance = true, cdf = [0] }\n"
      "[models.m]\nkind = 'san'\n" +
      forkedRun;
  const Experiment found =
      test::solveText(text, {.method = "simulation", .precision = 0.04, .threads = 1});
  expectRight(found.results.at(0), 0.5);
  expectRight(found.results.at(1), 0.25);
  expectRight(found.results.at(2), 0.5);
  ASSERT_EQ(found.warnings.size(), 1);
  EXPECT_THAT(found.warnings[0].message, HasSubstr("several closed classes"));
  const Experiment together =
      test::solveText(text, {.method = "simulation", .precision = 0.04, .threads = 3});
  EXPECT_EQ(together.results[0].high, found.results[0].high);
}

TEST(ClosedClasses, AreFoundThoughEveryTrajectoryEndsInOne) {
  // The gambler's ruin, from 4 at odds of 3 to 1.
  expectRight(steadyState("Money", R"toml(
    places = { Money = 4 }
    activities.tick = { delay = "exponential(1)" }
    activities.win = { delay = "exponential(3)", inputs.Money = 1, outputs.Money = 2, inhibitors.Money = 8 }
    activities.lose = { delay = "exponential(1)", inputs.Money = 1, inhibitors.Money = 8 })toml"),
              8 * (1 - std::pow(3, -4)) / (1 - std::pow(3, -8)));
}

TEST(ClosedClasses, MayDifferOnlyInTheTokensThatGoRound) {
  expectRight(steadyState("Up", R"toml(
    places = { Up = 0, Down = 0 }
    initial_cases = [{ probability = 0.5, function = "Up = 4;" }, { probability = 0.5, function = "Up = 5;" }]
    activities.fail = { delay = "exponential(Up)", inputs.Up = 1, outputs.Down = 1 }
    activities.mend = { delay = "exponential(4 * Down)", inputs.Down = 1, outputs.Up = 1 })toml"),
              0.8 * 4.5);
}

TEST(ClosedClasses, AreNotMistakenForSlowMixing) {
  // It falls from the middle to either end, and climbs back once in 3^20 tries.
  const Result found = steadyState("N", R"toml(
    places = { N = 20 }
    activities.up = { delay = "exponential(N > 20 ? 3 : 1)", outputs.N = 1, inhibitors.N = 42 }
    activities.down = { delay = "exponential(N < 20 ? 3 : 1)", inputs.N = 1 })toml",
                                   1'000'000);
  expectOpen(found, "independent trajectories disagree on 'N'");
}

TEST(ClosedClasses, AreNotSuspectedAfterAStartUp) {
  const Experiment found = test::solveText(R"toml(
    rewards.r = { steady_state = true, rate = "Up" }
    [models.m]
    kind = "san"
    places = { Boot = 1, Up = 0, Down = 0 }
    activities.boot = { delay = "exponential(1)", inputs.Boot = 1, outputs.Up = 1 }
    activities.fail = { delay = "exponential(1)", inputs.Up = 1, outputs.Down = 1 }
    activities.mend = { delay = "uniform(0, 1)", inputs.Down = 1, outputs.Up = 1 })toml",
                                           {.method = "simulation"});
  expectRight(found.results.at(0), 2.0 / 3);
  EXPECT_FALSE(found.replications);
  EXPECT_THAT(found.warnings, testing::IsEmpty());
}

}  // namespace
}  // namespace sojourn
