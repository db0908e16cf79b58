#include <gmock/gmock.h>

#include "solvers/simulation/jobs/options.h"
#include "solvers/solve.h"
#include "tests/support/models.h"

namespace sojourn {
namespace {

using testing::HasSubstr;

// A quick workload beside a unit whose repair, if it ever fails, takes ages.
Experiment simulateWith(const std::string& more, std::uint64_t events = 300'000) {
  return test::solveText(R"toml(
    [rewards.up]
    rate = "Up"
    steady_state = true
    [models.m]
    kind = "san"
    places = { Up = 1, Busy = 0, Check = 0 }
    activities.arrive = { delay = "exponential(1)", inhibitors.Busy = 1, outputs.Busy = 1 }
    activities.repair = { delay = "exponential(1e-12)", inhibitors.Up = 1, outputs.Up = 1 }
    )toml" + more,
                         {.method = "simulation", .own = {option::maxEvents(events)}});
}

const std::string serve = "activities.serve = { delay = 'uniform(0, 1)', inputs.Busy = 1 }\n";
const std::string racingServe =
    "activities.serve = { delay = 'exponential(1)', inputs.Busy = 1 }\n";

TEST(MissedOutcomes, AnythingThatCouldHaveHappenedKeepsTheSteadyStateOpen) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {racingServe + "activities.fail = { delay = 'exponential(1e-12)', inputs.Up = 1 }", "'fail'"},
      {racingServe +
           "activities.fail = { delay = 'exponential(1e-12)', inputs = { Up = 1, Busy = 1 } }",
       "'fail'"},
      {serve + "activities.fail = { delay = 'exponential(1e-12 * Busy)', inputs.Up = 1 }",
       "'fail'"},
      {serve + "activities.fail = { delay = 'weibull(2, 1e12)', inputs = { Up = 1, Busy = 1 } }",
       "'fail'"},
      {serve + "activities.fail = { delay = 'deterministic(1e12)', inputs.Up = 1 }", "'fail'"},
      {serve + "activities.wear = { delay = 'deterministic(1e12)', policy = 'prs', inputs = { Up = "
               "1, Busy = 1 } }",
       "'wear'"},
      {"output_gates.crash.function = 'Up = 0;'\n"
       "activities.serve = { delay = 'exponential(1)', inputs.Busy = 1, cases = ["
       "{ probability = '1 - 1e-12' }, { probability = 1e-12, output_gates = ['crash'] }] }",
       "case 2 of 'serve'"},
      {"activities.serve = { delay = 'exponential(1)', inputs.Busy = 1, outputs.Check = 1 }\n"
       "activities.pass = { inputs.Check = 1, weight = 1 }\n"
       "activities.fail = { inputs = { Check = 1, Up = 1 }, weight = 1e-12 }",
       "'fail'"},
      {serve + "initial_cases = [{ probability = '1 - 1e-9', function = '' }, "
               "{ probability = 1e-9, function = 'Up = 0;' }]",
       "initial case 2 of 'm'"}};
  for (const auto& [text, name] : cases) {
    SCOPED_TRACE(text);
    const Experiment found = simulateWith(text);
    EXPECT_FALSE(found.results.at(0).converged);
    EXPECT_EQ(found.results[0].note, name + " never happened in the run");
    ASSERT_EQ(found.warnings.size(), 1);
    EXPECT_THAT(found.warnings[0].message, HasSubstr(name + " could have happened, but never did"));
  }
}

TEST(MissedOutcomes, WhatCannotHappenIsNotMissed) {
  for (const std::string& text :
       {racingServe,
        racingServe + "activities.fail = { delay = 'exponential(1)', inputs = { Up = 1, Check = 1, "
                      "Busy = 1 } }",
        racingServe + "activities.fail = { delay = 'exponential(0)', inputs.Up = 1 }",
        serve + "activities.timeout = { delay = 'deterministic(2)', inputs.Busy = 1 }",
        std::string("activities.serve = { delay = 'exponential(1)', inputs.Busy = 1, cases = ["
                    "{ probability = 'Up' }, { probability = '1 - Up' }] }"),
        std::string("activities.serve = { inputs.Busy = 1, rank = 2 }\n"
                    "activities.fail = { inputs = { Busy = 1, Up = 1 } }")}) {
    SCOPED_TRACE(text);
    const Experiment found = simulateWith(text);
    EXPECT_TRUE(found.results.at(0).converged);
    EXPECT_THAT(found.warnings, testing::IsEmpty());
  }
}

TEST(MissedOutcomes, TheRunGoesOnUntilTheyHappen) {
  const Experiment found = simulateWith(
      racingServe + "activities.glitch = { delay = 'exponential(1e-6)' }", 100'000'000);
  EXPECT_TRUE(found.results.at(0).converged);
  EXPECT_THAT(found.warnings, testing::IsEmpty());
  EXPECT_GT(found.events, 131'072);
  EXPECT_LT(found.events, 20'000'000);
}

const std::string plainUnit = R"toml(
  [models.m]
  kind = "san"
  places = { Up = 1 }
  activities.fail = { delay = "exponential(1)", inputs.Up = 1 }
  activities.repair = { delay = "exponential(1e-9)", inhibitors.Up = 1, outputs.Up = 1 }
)toml";

TEST(MissedOutcomes, ReplicationsNameThemOnAnyNumberOfThreads) {
  for (const unsigned threads : {1U, 3U}) {
    const Experiment found = test::solveText(plainUnit + R"toml(
      activities.fire = { delay = "exponential(1e-9)" }
      [rewards]
      cost = { impulses = { fail = "1", fire = "1e12" }, interval = [[0, 1]] })toml",
                                             {.method = "simulation", .threads = threads});
    ASSERT_EQ(found.warnings.size(), 1);
    EXPECT_THAT(found.warnings[0].message,
                HasSubstr("'repair', 'fire' could have happened, but never did"));
  }
}

TEST(MissedOutcomes, WhatIsEnabledOnlyAsAReplicationEndsHadNoChance) {
  for (const std::string more :
       {"[rewards]\nlife = { first_time = 'Up == 0' }",
        "[rewards]\nup = { rate = 'Up', instant = [0] }",
        "activities.service = { delay = 'deterministic(1000)', policy = 'prs' }\n"
        "activities.alarm = { delay = 'weibull(2, 1)', inhibitors.Up = 1 }\n"
        "[rewards]\nlife = { first_time = 'Up == 0' }"}) {
    EXPECT_THAT(test::solveText(plainUnit + more, {.method = "simulation"}).warnings,
                testing::IsEmpty())
        << more;
  }
}

}  // namespace
}  // namespace sojourn
