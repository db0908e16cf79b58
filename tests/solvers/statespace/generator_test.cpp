#include <gmock/gmock.h>

#include "core/project_file/project_file.h"
#include "solvers/simulation/stepper.h"
#include "solvers/statespace/chain_formats.h"
#include "solvers/statespace/options.h"
#include "tests/support/models.h"
#include "tests/support/paths.h"

namespace sojourn {
namespace {

using test::resultOf;
using test::solveError;
using test::solveText;
using testing::AllOf;
using testing::HasSubstr;

const SolveOptions numerical{.method = "numerical"};
const std::string net = "[models.m]\nkind = 'san'\n";

const std::string unbounded = net + R"toml(
  places = { Jobs = 0, Busy = 0 }
  activities.arrive = { delay = "exponential(1)", outputs = { Jobs = 1 } }
  activities.begin = { delay = "exponential(9)", inputs = { Jobs = 1 }, inhibitors = { Busy = 1 }, outputs = { Busy = 1 } }
  activities.end = { delay = "exponential(9)", inputs = { Busy = 1 } }
  [rewards]
)toml";

std::string race(const std::string& second) {
  return net + R"toml(
    places = { P = 1, Q = 1, A = 0, B = 0 }
    activities.left = { inputs = { P = 1 }, outputs = { A = 1 } }
    activities.right = )toml" +
         second + "\n[rewards]\na = { rate = 'A', steady_state = true }";
}

TEST(Generator, WarnsOnlyWhereTheOrderOfInstantaneousActivitiesMatters) {
  const Experiment conflict = solveText(race("{ inputs.P = 1, outputs.B = 1 }"), numerical);
  ASSERT_EQ(conflict.warnings.size(), 1);
  EXPECT_THAT(conflict.warnings[0].message,
              AllOf(HasSubstr("not well specified"), HasSubstr("'left', 'right'")));
  EXPECT_DOUBLE_EQ(conflict.results[0].value, 0.5);
  EXPECT_THAT(solveText(race("{ inputs.Q = 1, outputs.B = 1 }"), numerical).warnings,
              testing::IsEmpty());
  const std::string earning =
      race("{ inputs.Q = 1 }") + "\nb = { impulses.right = 'A', first_time = 'true' }";
  EXPECT_EQ(solveText(earning, numerical).warnings.size(), 1);
}

TEST(Generator, SolvesAVanishingLoopThatIsAlmostNeverLeft) {
  // The number of rounds is geometric, with p = 1e-12.
  const Experiment found = solveText(net + R"toml(
    places = { A = 1, B = 0, Out = 0 }
    activities.there = { inputs.A = 1, outputs.B = 1 }
    activities.back = { inputs.B = 1, cases = [{ probability = "1 - 1e-12", outputs.A = 1 }, { probability = 1e-12, outputs.Out = 1 }] }
    [rewards]
    rounds = { impulses.there = "1", first_time = "Out", variance = true })toml",
                                     numerical);
  EXPECT_NEAR(resultOf(found, "rounds", Measure::FirstTime).value, 1e12, 1e3);
  EXPECT_NEAR(resultOf(found, "rounds", Measure::FirstTime, Statistic::Variance).value, 1e24, 1e18);
}

TEST(Generator, NamesThePlacesThatKeepGrowing) {
  const std::string error = solveError(unbounded + "n = { rate = 'Jobs', steady_state = true }",
                                       {.method = "numerical", .own = {option::maxStates(5000)}});
  EXPECT_THAT(error, AllOf(HasSubstr("more than 5000 states"), HasSubstr("'Jobs'"),
                           testing::Not(HasSubstr("'Busy'")), HasSubstr("simulation")));
}

TEST(Generator, AutoFallsBackToSimulationAndSaysWhy) {
  const Experiment found = solveText(unbounded + "n = { rate = 'Busy', steady_state = true }",
                                     {.own = {option::maxStates(5000)}});
  EXPECT_EQ(found.method, "simulation");
  EXPECT_THAT(found.explanation, HasSubstr("more than 5000 states"));
  EXPECT_TRUE(test::agrees(found.results[0], 1.0 / 9));
}

TEST(Generator, AutoSoonGivesUpOnAnOpenQueueButNotOnALongOne) {
  const auto queue = [](const std::string& limit) {
    return net +
           "places.Jobs = 0\nactivities.serve = { delay = 'exponential(2)', inputs.Jobs = 1 }\n" +
           "activities.arrive = { delay = 'exponential(1)', outputs.Jobs = 1" + limit + " }\n" +
           "[rewards]\nn = { rate = 'Jobs', steady_state = true }";
  };
  EXPECT_THAT(solveText(queue(""), {}).explanation, HasSubstr("no sign of ending"));
  EXPECT_EQ(solveText(queue(", inhibitors.Jobs = 200000"), {}).states, 200'001);
}

TEST(Generator, FindsAFirstTimeInAnUnboundedNet) {
  const Experiment found =
      solveText(unbounded + "t = { first_time = 'Jobs > 0' }", {.own = {option::maxStates(5000)}});
  EXPECT_EQ(found.method, "numerical");
  EXPECT_NEAR(found.results[0].value, 1, 1e-9);
}

TEST(Generator, RefusesADelayOnlyWhereItIsNotExponential) {
  const auto model = [](const std::string& tokens) {
    return net + "places.P = " + tokens + R"toml(
      activities.a = { delay = "P < 2 ? exponential(4) : uniform(0, 1)", inputs.P = 1 }
      [rewards]
      t = { first_time = "P == 0" })toml";
  };
  EXPECT_NEAR(solveText(model("1"), numerical).results[0].value, 0.25, 1e-12);
  EXPECT_THAT(solveError(model("2"), numerical),
              AllOf(HasSubstr("uniform(0, 1)"), HasSubstr("P = 2")));
}

TEST(Generator, GivesTheSameChainOnAnyNumberOfThreads) {
  const Project project =
      loadProject(test::sourcePath("tests/cases/markov/kanban.sojourn")).project;
  const Instance instance = instantiate(lowerWithRewards(project, "kanban", {{"cards", "3"}}));
  const StateSpace alone = generate(instance, {.threads = 1}).value();
  const StateSpace together = generate(instance, {.threads = 4}).value();
  EXPECT_EQ(alone.chain.size(), 58'400);  // Ciardo and Tilgner's table.
  EXPECT_TRUE(formatMatrixMarket(together.chain) == formatMatrixMarket(alone.chain));
  EXPECT_TRUE(together.chain.rewards[0].impulseRates == alone.chain.rewards[0].impulseRates);
}

const std::string farm = R"toml(
  [models.unit]
  kind = "san"
  initial_cases = [{ probability = 0.5, function = "" }, { probability = 0.5, function = "Up = 2;" }]
  places = { Up = 1, Hit = 0, Dead = 0 }
  activities.wear = { delay = "exponential(Up)", inputs.Up = 1, outputs.Hit = 1 }
  activities.note = { inputs.Hit = 1, cases = [{ probability = 0.5 }, { probability = 0.5, outputs.Dead = 1 }] }
  activities.idle = { delay = "exponential(1)", inputs.Dead = 99 }
  [models.farm]
  kind = "rep"
  model = "unit"
  count = 3
  shared = ["Dead"]
)toml";

TEST(Survey, PathsToDeadlocksOfALumpedChainPlayInTheTokenGame) {
  const Instance instance = instantiate(test::modelOf(farm));
  StateSpace space = generate(instance, {}).value();
  const Survey found = survey(space);
  EXPECT_EQ(found.deadlockCount, 7);  // From 0 to 6 of the hits were deadly.
  EXPECT_THAT(found.neverComplete, testing::ElementsAre("unit.idle"));
  EXPECT_EQ(found.bounds.at(2).highest, 6);
  EXPECT_EQ(found.deadlocks.at(0).path.value().steps.size(), 6);
  for (const Deadlock& deadlock : found.deadlocks) {
    Stepper game(instance.model, 1, deadlock.path.value().start);
    for (const Witness::Step& step : deadlock.path->steps) {
      game.fire(step.action, step.chosenCase);
    }
    EXPECT_FALSE(game.step());
    EXPECT_THAT(deadlock.marking, HasSubstr("Dead = " + game.marking()[0].value));
  }
}

TEST(ChainFormats, WriteTheGeneratorAndTheGraph) {
  const Instance instance = instantiate(test::modelOf(net + R"toml(
    places = { P = 1 }
    activities.take = { delay = "exponential(2.5)", inputs.P = 1 })toml"));
  StateSpace space = generate(instance, {}).value();
  EXPECT_EQ(
      formatMatrixMarket(space.chain),
      "%%MatrixMarket matrix coordinate real general\n% start 1 1\n2 2 2\n1 1 -2.5\n1 2 2.5\n");
  EXPECT_THAT(formatGraphviz(space), HasSubstr(R"(1 -> 2 [label="take\n2.5"];)"));
}

}  // namespace
}  // namespace sojourn
