#include <cmath>

#include <gmock/gmock.h>

#include "solvers/simulation/stepper.h"
#include "tests/support/models.h"

namespace sojourn {
namespace {

using test::agrees;
using testing::HasSubstr;

const SolveOptions policySimulation{.method = "simulation"};
const SolveOptions numerical{.method = "numerical"};

// A task that is paused from time `pause` for 1. Phase counts 0, 1, 2.
std::string paused(const std::string& keys, const std::string& pause = "1") {
  return R"toml(
    [models.m]
    kind = "san"
    places = { Task = 1, Phase = 0 }
    input_gates.on = { predicate = "Phase != 1" }
    activities.tick = { delay = "deterministic(Phase == 0 ? )toml" +
         pause + R"toml( : 1)", inhibitors = { Phase = 2 }, outputs = { Phase = 1 }, rank = 2 }
    activities.work = { inputs = { Task = 1 }, input_gates = ["on"], )toml" +
         keys + R"toml( }
    [rewards]
    done = { first_time = "Task == 0" }
  )toml";
}

// A task beside a switch that is thrown once, at the rate 1.
std::string switched(const std::string& keys) {
  return R"toml(
    [models.m]
    kind = "san"
    places = { Task = 1, Fast = 0 }
    activities.flip = { delay = "exponential(1)", inhibitors = { Fast = 1 }, outputs = { Fast = 1 } }
    activities.work = { inputs = { Task = 1 }, )toml" +
         keys + R"toml( }
    [rewards]
    done = { first_time = "Task == 0" }
  )toml";
}

Result done(const std::string& text, const SolveOptions& options = policySimulation) {
  return test::resultOf(test::solveText(text, options), "done", Measure::FirstTime);
}

TEST(Policy, AnEffortOfStepsLosesTheWorkSinceTheLastCheckpoint) {
  const std::string keys =
      "delay = 'deterministic(4)', policy = 'prs', "
      "effort = 'empirical({1, 2, 3, 4}, {1, 1, 1, 1})'";
  EXPECT_NEAR(done(paused(keys, "2.75")).value, 3.75 + 2, 1e-12);
  EXPECT_NEAR(done(paused(keys, "0.5")).value, 1.5 + 4, 1e-12);
  EXPECT_NEAR(done(paused(keys, "3")).value, 4 + 1, 1e-12);
}

TEST(Policy, CarriesAnEffortBetweenTheUsersOwnFunctions) {
  // 1/4 is done at the pause, which the second function reaches after 1.
  const std::string keys =
      "delay = 'deterministic(4)', policy = 'PPD', "
      "effort = 'Phase == 0 ? uniform(0, 4) : triangular(0, 2, 2)'";
  EXPECT_NEAR(done(paused(keys, "1")).value, 2 + 3, 1e-9);
  EXPECT_NEAR(done(paused(keys, "2.25")).value, 3.25 + 4 - 1.5, 1e-9);
}

TEST(Policy, CarriesAnEffortTooSmallForADouble) {
  // A tenth of the way, in either scale.
  const SolveOptions fine{.method = "simulation", .precision = 1e-3};
  EXPECT_TRUE(agrees(
      done(paused("delay = 'erlang(2000, Phase == 0 ? 200 : 20)', policy = 'PPD'"), fine), 92));
  EXPECT_TRUE(agrees(
      done(paused("delay = 'Phase == 0 ? normal(10, 0.01) : normal(100, 1)', policy = 'PPD'"),
           fine),
      92));
  EXPECT_TRUE(
      agrees(done(paused("delay = 'weibull(900, Phase == 0 ? 10 : 100)', policy = 'PPD'"), fine),
             2 + 100 * std::tgamma(1 + 1.0 / 900) - 10));
}

TEST(Policy, ARateOfZeroKeepsTheEffortForLater) {
  const std::string text = R"toml(
    [models.m]
    kind = "san"
    places = { Task = 1, Phase = 0 }
    activities.tick = { delay = "deterministic(1)", inhibitors = { Phase = 2 }, outputs = { Phase = 1 } }
    [models.m.activities.work]
    inputs = { Task = 1 }
    delay = "Phase == 1 ? exponential(0) : deterministic(Phase == 0 ? 2 : 6)"
    policy = "PPD"
    interrupt = "Phase != old(Phase)"
    [rewards]
    done = { first_time = "Task == 0" }
  )toml";
  EXPECT_NEAR(done(text).value, 2 + 3, 1e-9);
}

TEST(Policy, ATaskThatLosesATieHasNothingLeftToDo) {
  EXPECT_NEAR(done(paused("delay = 'deterministic(1)', policy = 'prs'")).value, 2, 1e-12);
  EXPECT_NEAR(done(paused("delay = 'deterministic(1)', policy = 'pri'")).value, 3, 1e-12);
  // Given X > 1, the second atom is certain.
  EXPECT_NEAR(done(paused("delay = 'empirical({1, 3}, {1, 1})', policy = 'prs'")).value, 4, 1e-12);
}

TEST(Policy, IsEvaluatedOnDisablingAndAgainOnEnabling) {
  const auto under = [](const std::string& policy) {
    return done(paused("delay = 'deterministic(3)', policy = '" + policy + "'")).value;
  };
  EXPECT_NEAR(under("Phase == 0 ? prd : prs"), 4, 1e-12);
  EXPECT_NEAR(under("Phase == 1 ? prd : prs"), 5, 1e-12);
  EXPECT_NEAR(under("Phase == 2 ? prd : prs"), 5, 1e-12);
}

TEST(Policy, AnEventThatChangesNothingItReadsStillInterrupts) {
  const auto expiry = [](const std::string& keys) {
    return done(R"toml(
      [models.m]
      kind = "san"
      places = { Task = 1, Beats = 3, Alert = 0 }
      activities.alert = { delay = "deterministic(0.5)", inhibitors = { Alert = 1 }, outputs = { Alert = 1 } }
      activities.beat = { delay = "deterministic(1)", inputs = { Beats = 1 } }
      activities.work = { delay = "deterministic(5)", inputs = { Task = 1 }, )toml" +
                keys + " }\n[rewards]\ndone = { first_time = 'Task == 0' }")
        .value;
  };
  EXPECT_EQ(expiry("interrupt = 'Alert == 1'"), 8);
  EXPECT_EQ(expiry("interrupt = 'old(Alert) == 1'"), 8);
  EXPECT_EQ(expiry("interrupt = 'Alert > old(Alert)'"), 5.5);
  EXPECT_EQ(expiry("activation = 'true', reactivation = 'Alert == 1'"), 8);
  EXPECT_EQ(expiry("activation = 'Alert == 0', reactivation = 'Alert == 1'"), 5.5);
  EXPECT_EQ(expiry("activation = 'Alert == 1', reactivation = 'true'"), 5);
}

TEST(Policy, AStatedPolicyOrTheOptionFreezesARate) {
  const std::string delay = "delay = 'exponential(Fast ? 4 : 1)'";
  const std::string restarted = delay + ", activation = 'true', reactivation = 'true'";
  const SolveOptions frozen{.frozenRates = true};
  EXPECT_TRUE(agrees(done(switched(delay)), 0.625));
  EXPECT_TRUE(agrees(done(switched(delay + ", policy = 'prd'")), 1));
  EXPECT_TRUE(agrees(done(switched(delay), frozen), 1));
  EXPECT_TRUE(agrees(done(switched(restarted + ", policy = 'PPD'")), 0.625));
  EXPECT_NEAR(done(switched(restarted), {.method = "numerical", .frozenRates = true}).value, 0.625,
              1e-6);
}

TEST(Policy, NumericalSolutionRefusesWhatTheMarkingDoesNotRecord) {
  EXPECT_NEAR(done(switched("delay = 'exponential(2)', policy = 'prs', effort = 'uniform(0, 1)'"),
                   numerical)
                  .value,
              0.5, 1e-6);
  EXPECT_THAT(test::solveError(switched("delay = 'exponential(2)', policy = 'pri'"), numerical),
              HasSubstr("remembers"));
  EXPECT_THAT(
      test::solveError(
          switched("delay = 'exponential(2)', policy = 'PPD', effort = 'uniform(0, 1 + Fast)'"),
          numerical),
      HasSubstr("effort"));
  EXPECT_THAT(test::solveError(switched("delay = 'exponential(1 + Fast)'"),
                               {.method = "numerical", .frozenRates = true}),
              HasSubstr("frozen"));
}

TEST(Policy, ADelayThatIsChosenInAVanishingMarkingIsKept) {
  const std::string text = R"toml(
    [models.m]
    kind = "san"
    places = { Task = 1, Fresh = 1 }
    activities.settle = { inputs = { Fresh = 1 } }
    activities.work = { delay = "Fresh ? deterministic(7) : exponential(1)", inputs = { Task = 1 } }
    [rewards]
    done = { first_time = "Task == 0" }
  )toml";
  EXPECT_EQ(done(text, policySimulation).value, 7);
  EXPECT_NEAR(done(text, {.method = "regenerative"}).value, 7, 1e-12);
  EXPECT_THAT(test::solveError(text, numerical), HasSubstr("deterministic(7)"));
}

TEST(Policy, NamesAnEffortFunctionThatIsNotOne) {
  const auto error = [](const std::string& effort) {
    return test::solveError(
        paused("delay = 'deterministic(2)', policy = 'PPD', effort = '" + effort + "'"),
        policySimulation);
  };
  EXPECT_THAT(error("exponential(2 - Phase)"),
              testing::AllOf(HasSubstr("work"), HasSubstr("must rise to 1")));
  EXPECT_THAT(error("uniform(0, 1 - Phase)"), HasSubstr("'high' is -1"));
}

TEST(Policy, TheStepperShowsClocksAndEfforts) {
  Stepper stepper(test::modelOf(paused("delay = 'deterministic(4)', policy = 'pri'")), 1);
  EXPECT_EQ(stepper.actions()[1].clock.value().delay, "deterministic(4)");
  stepper.step();
  const Stepper::ClockState clock = stepper.actions()[1].clock.value();
  EXPECT_FALSE(clock.start);
  EXPECT_EQ(clock.workerEffort, 0);
  EXPECT_NEAR(clock.minimumEffort, 0.25, 1e-14);
  stepper.step();
  EXPECT_EQ(stepper.actions()[1].clock.value().start, 2);
  EXPECT_EQ(stepper.actions()[1].due, 6);
}

}  // namespace
}  // namespace sojourn
