#include <cmath>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "solvers/simulation/jobs/options.h"
#include "solvers/solve.h"
#include "tests/support/models.h"

namespace sojourn {
namespace {

using test::agrees;
using test::resultOf;
using testing::HasSubstr;

const SolveOptions simulation{.method = "simulation"};

const std::string unit = R"toml(
  [models.m]
  kind = "san"
  places = { Up = 1, Never = 0 }
  activities.fail = { delay = "exponential(1)", inputs = { Up = 1 } }
  activities.repair = { delay = "exponential(3)", inhibitors = { Up = 1 }, outputs = { Up = 1 } }
  [rewards]
)toml";

const std::string forked = R"toml(
  [models.m]
  kind = "san"
  places = { Start = 1, A = 0, B = 0 }
  activities.a = { delay = "exponential(1)", inputs = { Start = 1 }, outputs = { A = 1 } }
  activities.b = { delay = "exponential(3)", inputs = { Start = 1 }, outputs = { B = 1 } }
)toml";

TEST(Simulator, GivesTheSameDigitsOnAnyNumberOfThreads) {
  const std::string text = unit + "up = { rate = 'Up', instant = [1], steady_state = true }";
  for (const std::optional<std::uint64_t> cap : {std::optional<std::uint64_t>(), {54'321}}) {
    SolveOptions options{.method = "simulation", .threads = 1};
    if (cap) {
      option::maxEvents.set(options, *cap);
    }
    const Experiment alone = test::solveText(text, options);
    EXPECT_LE(alone.events, cap.value_or(UINT64_MAX));
    for (const unsigned threads : {2U, 4U}) {
      options.threads = threads;
      const Experiment together = test::solveText(text, options);
      EXPECT_EQ(together.events, alone.events);
      for (std::size_t i = 0; i < alone.results.size(); ++i) {
        EXPECT_EQ(together.results[i].value, alone.results[i].value);
        EXPECT_EQ(together.results[i].high, alone.results[i].high);
      }
    }
  }
}

TEST(Simulator, NeverClaimsZeroPlusOrMinusZero) {
  const Experiment found = test::solveText(
      unit + "rare = { rate = 'Never', instant = [0, 1] }\nsure = { rate = '2', instant = [1] }",
      simulation);
  EXPECT_EQ(found.replications, 100'000);
  const Result atStart = resultOf(found, "rare", Measure::Instant);
  EXPECT_TRUE(atStart.converged && atStart.high == 0);
  const Result later = resultOf(found, "rare", Measure::Instant, Statistic::Mean, 1);
  EXPECT_FALSE(later.converged);
  EXPECT_DOUBLE_EQ(later.high, 3e-5);
  EXPECT_DOUBLE_EQ(resultOf(found, "sure", Measure::Instant).high, 2 + 6e-5);
}

TEST(Simulator, RunsTheFewestReplicationsAskedFor) {
  const std::string text = unit + "up = { rate = 'Up', instant = [1] }";
  SolveOptions options{.method = "simulation", .precision = 0.5};
  EXPECT_EQ(test::solveText(text, options).replications, 1000);
  for (const std::uint64_t fewest : {100, 5000}) {
    option::minReplications.set(options, fewest);
    EXPECT_EQ(test::solveText(text, options).replications, fewest);
  }
  option::replications.set(options, 2000);
  const Experiment capped = test::solveText(text, options);
  EXPECT_EQ(capped.replications, 2000);
  EXPECT_THAT(capped.warnings.at(0).message, HasSubstr("at least 5000"));
}

TEST(Simulator, MarksWhatACapCutShort) {
  const Experiment found =
      test::solveText(unit + "up = { rate = 'Up', instant = [1] }",
                      {.method = "simulation", .own = {option::replications(150)}});
  EXPECT_EQ(found.replications, 150);
  EXPECT_FALSE(found.results[0].converged);
  EXPECT_THAT(found.results[0].note, HasSubstr("cap"));
}

TEST(Simulator, ReportsAFirstTimeThatMayNeverArrive) {
  const Experiment found =
      test::solveText(forked + "[rewards]\na = { first_time = 'A', cdf = [0.25] }", simulation);
  EXPECT_TRUE(std::isinf(resultOf(found, "a", Measure::FirstTime).value));
  EXPECT_TRUE(agrees(resultOf(found, "a", Measure::FirstTime, Statistic::Never), 0.75));
  EXPECT_TRUE(
      agrees(resultOf(found, "a", Measure::FirstTime, Statistic::Cdf), (1 - std::exp(-1)) / 4));
}

TEST(Simulator, AccumulatesUntilAFirstTimeAndHonoursWhile) {
  const Experiment found = test::solveText(unit + R"toml(
    cost = { first_time = "Up == 0", rate = "2", impulses = { fail = "10" } }
    blocked = { first_time = "Never", while = "Up" })toml",
                                           simulation);
  EXPECT_TRUE(agrees(resultOf(found, "cost", Measure::FirstTime), 12));
  EXPECT_EQ(resultOf(found, "blocked", Measure::FirstTime, Statistic::Never).value, 1);
}

TEST(Simulator, CensorsAWaitThatDoesNotEnd) {
  const Experiment found = test::solveText(unit + "t = { first_time = 'Never' }", simulation);
  EXPECT_FALSE(found.results[0].converged);
  EXPECT_THAT(found.results[0].note, HasSubstr("still waiting"));
}

TEST(Simulator, TakesTheSteadyStateOfAModelThatDiesFromItsEnds) {
  const Experiment found =
      test::solveText(forked + "[rewards]\na = { rate = 'A', steady_state = true }", simulation);
  EXPECT_TRUE(found.results[0].converged && agrees(found.results[0], 0.25));
}

TEST(Simulator, FindsNoSteadyStateInAnUnstableQueue) {
  const Experiment found = test::solveText(
      R"toml(
    [models.m]
    kind = "san"
    places = { Jobs = 0 }
    activities.arrive = { delay = "exponential(1.1)", outputs = { Jobs = 1 } }
    activities.serve = { delay = "exponential(1)", inputs = { Jobs = 1 } }
    [rewards]
    length = { rate = "Jobs", steady_state = true })toml",
      {.method = "simulation", .precision = 0.5, .own = {option::maxEvents(1'000'000)}});
  EXPECT_FALSE(found.results[0].converged);
  EXPECT_THAT(found.results[0].note, HasSubstr("drifts"));
}

TEST(Simulator, FixedDelaysAddUpAsTheyDoOnPaper) {
  const Experiment found = test::solveText(R"toml(
    [models.m]
    kind = "san"
    places = { N = 0 }
    activities.tick = { delay = "deterministic(0.1)", outputs = { N = 1 } }
    [rewards]
    n = { rate = "N", instant = [0.3, 70] }
    ticks = { impulses = { tick = "1" }, interval = [[0, 0.3], [0.3, 0.7]], steady_state = true }
    third = { first_time = "N == 3", cdf = [0.3] })toml",
                                           simulation);
  std::vector<double> values;
  for (const Result& result : found.results) {
    values.push_back(result.value);
    EXPECT_TRUE(result.converged) << result.reward;
  }
  EXPECT_THAT(values, testing::Pointwise(testing::DoubleNear(1e-9),
                                         {3.0, 700.0, 3.0, 4.0, 10.0, 0.3, 1.0}));
}

TEST(Simulator, KeepsShortRepairsAfterAgesOfUptime) {
  const Experiment found = test::solveText(R"toml(
    [models.m]
    kind = "san"
    places = { Down = 0 }
    activities.fail = { delay = "exponential(1e-12)", inhibitors = { Down = 1 }, outputs = { Down = 1 } }
    activities.repair = { delay = "deterministic(1e-3)", inputs = { Down = 1 } }
    [rewards]
    down = { rate = "Down", steady_state = true })toml",
                                           simulation);
  EXPECT_TRUE(found.results[0].converged && agrees(found.results[0], 1e-15));
}

TEST(Simulator, EvaluatesMultiplicitiesBeforeAnythingChanges) {
  const Experiment found = test::solveText(R"toml(
    [models.m]
    kind = "san"
    places = { From = 4, To = 0 }
    activities.flush = { inputs = { From = "max(From, 1)" }, outputs = { To = "2 * From" } }
    [rewards]
    to = { rate = "To", instant = [0] })toml",
                                           simulation);
  EXPECT_EQ(found.results[0].value, 8);
}

TEST(Simulator, PicksAmongManyRatesInProportion) {
  std::string text = "[models.m]\nkind = 'san'\nplaces = { Won = 0 }\n";
  for (int i = 1; i <= 300; ++i) {
    text += fmt::format(
        "activities.a{0} = {{ delay = 'exponential({0})', inhibitors.Won = 1, outputs.Won = {0} "
        "}}\n",
        i);
  }
  const Experiment found =
      test::solveText(text + "[rewards]\nwon = { rate = 'Won', instant = [9] }", simulation);
  EXPECT_TRUE(agrees(found.results[0], (2 * 300 + 1) / 3.0));
}

TEST(Simulator, UndoesAShortReplicationOfALargeModelExactly) {
  const std::string text = R"toml(
    [models.unit]
    kind = "san"
    places = { Up = 1, Hit = 0 }
    activities.fail = { delay = "exponential(0.001)", inputs.Up = 1, outputs.Hit = 1 }
    activities.note = { inputs.Hit = 1 }
    [models.farm]
    kind = "rep"
    model = "unit"
    count = 2000
    [rewards]
    down = { rate = { unit = "0.1 * (1 - Up)" }, interval = [[0, 1]] }
    first = { first_time = "sum(unit, Up) < 2000" })toml";
  const Experiment alone = test::solveText(text, {.method = "simulation", .threads = 1});
  EXPECT_TRUE(agrees(alone.results[0], 200 * (1 + std::expm1(-0.001) / 0.001)));
  EXPECT_TRUE(agrees(alone.results[1], 0.5));
  EXPECT_EQ(test::solveText(text, {.method = "simulation", .threads = 3}).results[0].value,
            alone.results[0].value);
}

TEST(Simulator, StopsWhenAskedAndKeepsWhatIsDone) {
  std::stop_source stop;
  const Experiment found = solve(
      {test::modelOf(unit + "up = { rate = 'Up', steady_state = true }")},
      {.method = "simulation", .precision = 1e-9},
      [&](const Progress& progress) {
        if (!std::isnan(progress.partial->results.at(0).value)) {
          stop.request_stop();
        }
      },
      stop.get_token());
  EXPECT_TRUE(found.stopped);
  EXPECT_FALSE(found.results[0].converged);
  EXPECT_NEAR(found.results[0].value, 0.75, 0.1);
}

TEST(Simulator, AdvancesTheSteadyStateBesideMeasuresInTime) {
  std::stop_source stop;
  const Experiment found = solve(
      {test::modelOf(unit + "up = { rate = 'Up', instant = [50], steady_state = true }")},
      {.method = "simulation", .precision = 1e-9, .threads = 1},
      [&](const Progress& progress) {
        if (progress.partial->replications > 2000U) {
          stop.request_stop();
        }
      },
      stop.get_token());
  ASSERT_TRUE(found.stopped);
  EXPECT_TRUE(agrees(resultOf(found, "up", Measure::Instant), 0.75));
  EXPECT_TRUE(agrees(resultOf(found, "up", Measure::SteadyState), 0.75));
}

TEST(Simulator, GivesTheSteadyStateWhatTheReplicationsLeaveOfTheCap) {
  const Experiment found = test::solveText(
      unit + "up = { rate = 'Up', instant = [0], steady_state = true }",
      {.method = "simulation", .precision = 1e-9, .own = {option::maxEvents(1'000'000)}});
  EXPECT_GT(found.events, 900'000U);
  EXPECT_LE(found.events, 1'000'000U);
}

TEST(Simulator, NotesAModelThatAlwaysDeadlocks) {
  const std::string rewards =
      "[rewards]\na = { rate = 'A + 1', instant = [0.1], steady_state = true }";
  for (const Result& result : test::solveText(forked + rewards, simulation).results) {
    EXPECT_THAT(result.note, HasSubstr("ends in a state that it never leaves"));
  }
  const std::string repair =
      "activities.c = { delay = 'exponential(1)', inputs.A = 1, outputs.A = 1 }\n";
  EXPECT_EQ(test::solveText(forked + repair + rewards, simulation).results[0].note, "");
}

TEST(Simulator, WarnsOfAModelThatIsNotWellSpecified) {
  const auto warningsWith = [](const std::string& right) {
    return test::solveText(R"toml(
      [rewards]
      left = { rate = "Left", steady_state = true }
      [models.m]
      kind = "san"
      places = { Idle = 1, Job = 0, Left = 0, Bell = 0 }
      activities.arrive = { delay = "uniform(0, 1)", inputs.Idle = 1, outputs = { Job = 1, Bell = 1 } }
      activities.serve = { delay = "uniform(0, 1)", inputs.Left = 1, outputs.Idle = 1 }
      activities.left = { inputs.Job = 1, outputs.Left = 1 }
      activities.right = )toml" +
                               right,
                           simulation)
        .warnings;
  };
  const Diagnostics racing = warningsWith("{ inputs.Job = 1, outputs.Idle = 1 }");
  ASSERT_EQ(racing.size(), 1);
  EXPECT_THAT(racing[0].message, HasSubstr("not well specified: 'left', 'right'"));
  EXPECT_THAT(warningsWith("{ inputs.Bell = 1 }"), testing::IsEmpty());
  EXPECT_THAT(warningsWith("{ inputs.Job = 1, outputs.Idle = 1, rank = 0 }"), testing::IsEmpty());
}

}  // namespace
}  // namespace sojourn
