#include <gmock/gmock.h>

#include "tests/support/models.h"

namespace sojourn {
namespace {

using test::agrees;
using test::resultOf;

const SolveOptions groupSimulation{.method = "simulation"};

Result doneInGroup(const std::string& keys) {
  const std::string text = "[models.m]\nkind = 'san'\nplaces = { Job = 1, Open = 0 }\n" + keys +
                           "\n[rewards]\ndone = { first_time = 'Job == 0' }";
  return resultOf(test::solveText(text, groupSimulation), "done", Measure::FirstTime);
}

const std::string opening = R"toml(
  activities.open = { delay = "deterministic(1)", inhibitors = { Open = 1 }, outputs = { Open = 1 } }
  activities.express = { delay = "deterministic(2)", inputs = { Job = 1, Open = 1 }, outputs = { Open = 1 } }
  activities.slow = { delay = "deterministic(10)", inputs = { Job = 1 } }
)toml";

TEST(Preselection, OnlyAVariableGroupNoticesANewMember) {
  EXPECT_EQ(doneInGroup(opening + "groups.g = { members = ['slow', 'express'] }").value, 10);
  EXPECT_TRUE(agrees(
      doneInGroup(opening + "groups.g = { members = ['slow', 'express'], selection = 'variable' }"),
      6.5));
}

TEST(Preselection, AVariableGroupSeesOnlyItsOwnMembers) {
  EXPECT_EQ(doneInGroup(opening + R"toml(
    groups.inner = { members = ["slow", "express"] }
    groups.outer = { members = ["inner"], selection = "variable" }
  )toml")
                .value,
            10);
}

TEST(Preselection, ChoosesAgainWhenItsChoiceIsDisabled) {
  EXPECT_EQ(doneInGroup(opening + R"toml(
    activities.first = { delay = "deterministic(5)", inputs = { Job = 1 }, inhibitors = { Open = 1 }, rank = 2 }
    groups.g = { members = ["first", "express"] }
  )toml")
                .value,
            3);
}

TEST(Preselection, NestsByTheWeightOfTheInnerGroup) {
  EXPECT_TRUE(agrees(doneInGroup(R"toml(
    activities.a = { delay = "exponential(1)", inputs = { Job = 1 } }
    activities.b = { delay = "exponential(0.25)", inputs = { Job = 1 }, weight = 3 }
    activities.c = { inputs = { Job = 1 }, weight = 2 }
    groups.inner = { members = ["a", "b"], weight = 6 }
    groups.outer = { members = ["inner", "c"] }
  )toml"),
                     0.75 * (0.25 * 1 + 0.75 * 4)));
}

TEST(Preselection, ChoosesAfreshAfterEachCompletionInEachReplica) {
  const Experiment experiment = test::solveText(R"toml(
    [models.m]
    kind = "san"
    activities.a = { delay = "deterministic(1)" }
    activities.b = { delay = "exponential(0.2)" }
    groups.g = { members = ["a", "b"] }
    [models.all]
    kind = "rep"
    model = "m"
    count = 3
    [rewards]
    a = { impulses = { "m.a" = "1" }, steady_state = true }
  )toml",
                                                groupSimulation);
  EXPECT_TRUE(agrees(resultOf(experiment, "a", Measure::SteadyState), 3 * 0.5 / 3));
}

TEST(Preselection, AChoiceAtTimeZeroIsNotExact) {
  const Experiment experiment = test::solveText(R"toml(
    [models.m]
    kind = "san"
    places = { Job = 1 }
    activities.rare = { inputs = { Job = 1 }, weight = 1e-9 }
    activities.usual = { delay = "deterministic(1)", inputs = { Job = 1 } }
    groups.g = { members = ["rare", "usual"] }
    [rewards]
    job = { rate = "Job", instant = [0] }
  )toml",
                                                groupSimulation);
  EXPECT_LT(resultOf(experiment, "job", Measure::Instant).low, 1);
}

TEST(Preselection, NamesAGroupThatCannotChoose) {
  EXPECT_THAT(
      [] {
        doneInGroup(R"toml(
    activities.a = { inputs = { Job = 1 }, weight = 0 }
    activities.b = { inputs = { Job = 1 }, weight = 0 }
    groups.route = { members = ["a", "b"] }
  )toml");
      },
      testing::ThrowsMessage<ModelError>(testing::HasSubstr("route")));
}

}  // namespace
}  // namespace sojourn
