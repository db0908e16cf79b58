#include <fmt/format.h>
#include <gmock/gmock.h>

#include "solvers/simulation/stepper.h"
#include "solvers/statespace/options.h"
#include "tests/support/models.h"

namespace sojourn {
namespace {

using testing::HasSubstr;

// Three units that each fail at the rate 1 and are repaired at the rate 3.
std::string units(const std::string& type) {
  std::string text = "[models.m]\nkind = 'san'\nplaces.Down = { type = '" + type + "' }\n";
  for (int i = 0; i < 3; ++i) {
    text += fmt::format(
        "output_gates.g{0}.function = 'Down[{0}] = !Down[{0}];'\n"
        "activities.a{0} = {{ delay = 'exponential(Down[{0}] ? 3 : 1)', output_gates = ['g{0}'] "
        "}}\n",
        i);
  }
  return text +
         "[rewards]\nfirst = { rate = 'Down[0]', steady_state = true }\n"
         "down = { rate = 'Down[0] + Down[1] + Down[2]', steady_state = true }";
}

TEST(Unordered, OrdersOfOneCollectionAreOneState) {
  EXPECT_EQ(test::solveText(units("bool[3]"), {}).states, 8);
  const Experiment experiment = test::solveText(units("unordered bool[3]"), {});
  EXPECT_EQ(experiment.states, 4);
  EXPECT_NEAR(test::resultOf(experiment, "down", Measure::SteadyState).value, 0.75, 1e-6);
}

TEST(Unordered, AnIndexMeansTheSameToEverySolver) {
  const auto least = [](const SolveOptions& options) {
    return test::resultOf(test::solveText(units("unordered bool[3]"), options), "first",
                          Measure::SteadyState);
  };
  EXPECT_NEAR(least({}).value, 1.0 / 64, 1e-7);
  EXPECT_NEAR(least({.own = {option::lumping(false)}}).value, 1.0 / 64, 1e-7);
  EXPECT_TRUE(test::agrees(least({.method = "simulation", .precision = 0.1}), 1.0 / 64));
}

TEST(Unordered, NestsInStructsAndArraysAndSortsByValue) {
  Stepper stepper(test::modelOf(R"toml(
    declarations = "typedef unordered int Pair[2]; struct Job { double size; unordered short tags[2]; };"
    [models.m]
    kind = "san"
    places.Jobs = { type = "unordered Job[3]", initial = "{{-1, {4, 3}}, {-2.5, {0, 0}}, {-1, {9, 2}}}" }
    places.Rows = { type = "Pair[2]", initial = "{{8, 7}, {2, -1}}" }
    output_gates.g = { function = "Jobs[0].size = 5; Jobs[0].tags[0] = 6; if (Rows[0][0] == 7) { Rows[0][0] = 9; return; }" }
    activities.a = { delay = "exponential(1)", output_gates = ["g"] }
    [rewards]
    size = { rate = "Jobs[0].size", instant = [1] }
  )toml"),
                  1);
  EXPECT_EQ(stepper.marking()[0].value, "{{-2.5, {0, 0}}, {-1, {2, 9}}, {-1, {3, 4}}}");
  EXPECT_EQ(stepper.marking()[1].value, "{{7, 8}, {-1, 2}}");
  stepper.step();
  EXPECT_EQ(stepper.marking()[0].value, "{{-1, {2, 9}}, {-1, {3, 4}}, {5, {0, 6}}}");
  EXPECT_EQ(stepper.marking()[1].value, "{{8, 9}, {-1, 2}}");
}

TEST(Unordered, IsSharedWholeAndWithItsLikeOnly) {
  const auto problems = [](const std::string& keys) {
    return test::problemsOf(R"toml(
      models.a = { kind = "san", places = { Q = { type = "unordered int[2]" } } }
      models.b = { kind = "san", places = { Q = { type = "int[2]" }, P = { type = "int" } } }
      [models.j]
      kind = "join"
      parts = { a = "a", twin = "a", b = "b" }
    )toml" + keys);
  };
  EXPECT_THAT(problems("shared.Q = ['a.Q', 'twin.Q']"), testing::Not(HasSubstr("error")));
  EXPECT_THAT(problems("shared.Q = ['a.Q', 'b.Q']"), HasSubstr("unordered int[2] and int[2]"));
  EXPECT_THAT(problems("shared.Q = ['a.Q[0]', 'b.P']"), HasSubstr("whole"));
  EXPECT_THAT(problems("computed = { 'b.P' = { value = 'a.Q[0]', inverse = 'a.Q[0] = value;' } }"),
              HasSubstr("unordered"));
  EXPECT_THAT(test::problemsOf(units("unordered int")), HasSubstr("only an array"));
}

}  // namespace
}  // namespace sojourn
