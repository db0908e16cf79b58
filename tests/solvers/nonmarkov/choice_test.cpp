#include <cmath>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "solvers/nonmarkov/graph_solver.h"
#include "solvers/solve.h"
#include "solvers/statespace/options.h"
#include "tests/support/models.h"

// What the solvers refuse, what they will not vouch for, and what `Auto` makes of that.
namespace sojourn::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

// A job on a server that fails.
std::string server(const std::string& job, const std::string& repair = "exponential(2)",
                   const std::string& reward = "first_time = 'Job == 0'") {
  return fmt::format(R"(
      [models.m]
      kind = 'san'
      places = {{ Job = 1, Down = 0, Worn = 0 }}
      output_gates.wear.function = 'Down = 1; Worn = 1;'
      activities.fail = {{ delay = 'exponential(1)', inhibitors.Down = 1, output_gates = ['wear'] }}
      activities.repair = {{ delay = '{}', inputs.Down = 1 }}
      activities.work = {{ inputs.Job = 1, inhibitors.Down = 1, {} }}
      [rewards.r]
      {})",
                     repair, job, reward);
}

// Machines that fail and are mended, each by itself.
std::string machines(int count, const std::string& repair, const std::string& measure) {
  return fmt::format(R"(
      [models.unit]
      kind = 'san'
      places.Down = 0
      activities.fail = {{ delay = 'exponential(1)', inhibitors.Down = 1, outputs.Down = 1 }}
      activities.mend = {{ delay = '{}', inputs.Down = 1 }}
      [models.all]
      kind = 'rep'
      model = 'unit'
      count = {}
      [rewards.down]
      rate = 'sum(unit, Down)'
      {})",
                     repair, count, measure);
}

std::string chosenFor(const std::string& text) { return solveText(text, {.threads = 1}).method; }

TEST(NonMarkovChoice, AutoTakesTheFirstMethodThatApplies) {
  EXPECT_EQ(chosenFor(server("delay = 'exponential(1)'")), "numerical");
  EXPECT_EQ(chosenFor(server("delay = 'uniform(1, 2)'", "deterministic(1)")), "regenerative");
  EXPECT_EQ(chosenFor(server("delay = 'uniform(1, 2)', policy = 'prs'")), "discretized");
  EXPECT_EQ(chosenFor(machines(2, "deterministic(1)", "steady_state = true")), "discretized");
  const Experiment many = solveText(machines(40, "deterministic(1)", "instant = [2]"), {});
  EXPECT_EQ(many.method, "simulation");
  EXPECT_THAT(many.explanation,
              AllOf(HasSubstr("No numerical solution"), HasSubstr("enabled together"),
                    HasSubstr("No discretized solution")));
}

TEST(NonMarkovChoice, RegenerativeNamesWhatRulesItOutAndWhatApplies) {
  EXPECT_THAT(solveError(machines(2, "uniform(1, 2)", "instant = [1]"), {.method = "regenerative"}),
              AllOf(HasSubstr("'all[0].mend' and 'all[1].mend'"), HasSubstr("Down = 1"),
                    HasSubstr("use the method discretized or simulation")));
  for (const char* policy : {"policy = 'prs'", "policy = 'pri'"}) {
    EXPECT_THAT(solveError(server(fmt::format("delay = 'uniform(1, 2)', {}", policy)),
                           {.method = "regenerative"}),
                AllOf(HasSubstr("'work' is preempted"), HasSubstr("Down = 1")));
  }
  EXPECT_THAT(
      solveError(server("delay = 'exponential(1)'", "pareto(0.9, 1)"), {.method = "regenerative"}),
      HasSubstr("no finite mean"));
}

TEST(NonMarkovChoice, WhatNeitherCanDoIsLeftToSimulation) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {server("delay = 'uniform(0, 1 + Worn)', policy = 'PPD'"), "from uniform(0, 1) to uniform"},
      {server("delay = 'uniform(0, 1)', policy = 'prs', effort = 'beta(2, 2)'"), "effort function"},
      {server("delay = 'geometric(0.5)', policy = 'prs'"), "may be 0"},
      {machines(1, "deterministic(1)", "interval = [[0, 2]]\ncdf = [0.5]"), "accumulated reward"},
      {server("delay = 'deterministic(sqrt(2))', policy = 'prs'", "deterministic(1)"), "no step"}};
  for (const auto& [text, reason] : cases) {
    EXPECT_THAT(solveError(text, {.method = "discretized"}), HasSubstr(reason));
    EXPECT_EQ(chosenFor(text), "simulation") << reason;
  }
}

TEST(NonMarkovChoice, AGridThatIsTooLargeIsRefusedWithItsSize) {
  EXPECT_THAT(solveError(machines(2, "deterministic(1)", "steady_state = true"),
                         {.method = "discretized", .own = {option::step(1e-6)}}),
              AllOf(HasSubstr("states and take"), HasSubstr("GB"), HasSubstr("all[1].mend")));
  const std::string five = machines(5, "uniform(1, 2)", "instant = [3]");
  EXPECT_THAT(solveError(five, {.method = "discretized", .own = {option::maxStates(100'000)}}),
              HasSubstr("states and take"));
  EXPECT_EQ(chosenFor(five), "simulation");
}

TEST(NonMarkovChoice, AnErrorAboveThePrecisionIsNotConverged) {
  const std::string text = machines(2, "uniform(1, 2)", "instant = [3.5]");
  const Result rough =
      solveText(text,
                {.method = "discretized", .precision = 1e-9, .own = {option::maxStates(10'000)}})
          .results.at(0);
  EXPECT_FALSE(rough.converged);
  EXPECT_THAT(rough.note, HasSubstr("larger than the precision"));
  const double one =
      solveText(machines(1, "uniform(1, 2)", "instant = [3.5]"), {.method = "regenerative"})
          .results.at(0)
          .value;
  EXPECT_THAT(2 * one, AllOf(testing::Gt(rough.low), testing::Lt(rough.high)));
}

TEST(NonMarkovChoice, TheStepIsNoLargerThanAskedAndStillFits) {
  const Experiment experiment = solveText(server("delay = 'deterministic(1)', policy = 'prs'"),
                                          {.method = "discretized", .own = {option::step(0.03)}});
  EXPECT_THAT(experiment.explanation, HasSubstr(fmt::format("a step of {:.3g}", 1.0 / 34 / 4)));
  EXPECT_NEAR(experiment.results.at(0).value, 1.5, 1e-9);
}

// The answer starts after the question, and takes as long, so it is never first. On a grid the two
// can start in one step and tie.
TEST(NonMarkovChoice, WhatOnlyTheGridAllowsIsNotTakenForTrue) {
  const std::string net = R"(
      [models.m]
      kind = 'san'
      places = { Asked = 1, Heard = 0, Wrong = 0 }
      output_gates.anew.function = 'Asked = 1; Heard = 0;'
      input_gates.deaf.predicate = 'Asked && !Heard'
      activities.hear = { delay = 'exponential(1)', input_gates = ['deaf'], outputs.Heard = 1 }
      activities.ask = { delay = 'deterministic(1)', inputs.Asked = 1, output_gates = ['anew'] }
      activities.answer = { delay = 'deterministic(1)', inputs = { Asked = 1, Heard = 1 }, outputs.Wrong = 1 }
      [rewards.r]
      )";
  for (const char* reward : {"rate = 'Wrong'\nsteady_state = true", "first_time = 'Wrong == 1'"}) {
    EXPECT_FALSE(
        solveText(net + reward, {.method = "discretized", .own = {option::maxStates(5000)}})
            .results.at(0)
            .converged);
  }
}

TEST(NonMarkovChoice, AnInfiniteMomentIsNeverGivenAFiniteValue) {
  const std::string heavy = server("delay = 'exponential(1)'", "pareto(1.5, 1)",
                                   "first_time = 'Job == 0'\nvariance = true");
  const Experiment exact = solveText(heavy, {.method = "regenerative"});
  EXPECT_NEAR(exact.results.at(0).value, 1 + 3, 1e-8);
  EXPECT_EQ(exact.results.at(1).value, HUGE_VAL);
  EXPECT_THAT(solveError(heavy, {.method = "discretized"}), HasSubstr("no finite variance"));
  for (const char* delay : {"exponential(0.9)", "lognormal(-3, 0.5)"}) {
    EXPECT_THAT(solveError(server(fmt::format("delay = '{}', policy = 'pri'", delay)),
                           {.method = "discretized"}),
                HasSubstr("repeated so often"));
  }
}

TEST(NonMarkovChoice, AutoGoesOnFromAnAnswerThatDidNotConverge) {
  const Experiment experiment = solveText(R"(
      [models.m]
      kind = 'san'
      places.N = 0
      activities.up = { delay = 'exponential(200)', inhibitors.N = 300, outputs.N = 1 }
      activities.down = { delay = 'exponential(2 * N)', inputs.N = 1 }
      [rewards.load]
      rate = 'N'
      average = [[0, 10]]
      cdf = [100])",
                                          {});
  EXPECT_EQ(experiment.method, "simulation");
  EXPECT_THAT(experiment.explanation, HasSubstr("reward 'load' did not converge"));
  EXPECT_TRUE(experiment.results.at(1).converged);
}

TEST(NonMarkovChoice, StopEndsARunThatReportsProgress) {
  for (const auto& [method, count] : {std::pair("regenerative", 1), std::pair("discretized", 3)}) {
    std::stop_source source;
    const ProgressSink stopAtOnce = [&](const Progress&) { source.request_stop(); };
    const Experiment experiment =
        solve({modelOf(machines(count, "uniform(1, 2)", "instant = [1e6]\nsteady_state = true"))},
              {.method = method}, stopAtOnce, source.get_token());
    EXPECT_TRUE(experiment.stopped);
    ASSERT_EQ(experiment.results.size(), 2U);
    EXPECT_FALSE(experiment.results[0].converged);
    EXPECT_THAT(experiment.results[0].note, HasSubstr("stopped"));
  }
}

}  // namespace
}  // namespace sojourn::test
