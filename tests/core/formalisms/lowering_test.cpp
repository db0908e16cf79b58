#include <gmock/gmock.h>

#include "core/model/instance.h"
#include "tests/support/models.h"

namespace sojourn {
namespace {

using test::problemsOf;
using testing::HasSubstr;

const std::string net = "[models.m]\nkind = 'san'\n";

std::string activity(const std::string& keys) {
  return net + "places = { P = 1, X = { type = 'double' } }\n[models.m.activities.a]\n" + keys;
}

std::string reward(const std::string& keys) {
  return activity("delay = 'exponential(1)'\n[rewards.r]\n" + keys);
}

TEST(Lowering, GivesPlacesTheirInitialValues) {
  const Instance instance = instantiate(test::modelOf(R"toml(
    declarations = "struct S { short a; double b; }; enum E { Off, On }; const int twice = 2 * K;"
    globals = { K = 2 }
    [models.m]
    kind = "san"
    places.P = "twice"
    places.Filled = { type = "S[K]", initial = 3 }
    places.Listed = { type = "S", initial = "{1, 0.5}" }
    places.Mode = { type = "E", initial = "On" }
  )toml"));
  const Slot three = Slot::ofReal(3);
  EXPECT_EQ(instance.initial,
            (std::vector<Slot>{{4}, {3}, three, {3}, three, {1}, Slot::ofReal(0.5), {1}}));
  EXPECT_EQ(slotName(instance, 4), "Filled[1].b");
}

TEST(Lowering, AGlobalKeepsItsTypeWhenSet) {
  const std::string text = "globals = { K = 2, f = { type = 'float', value = 0.1 } }\n" + net;
  EXPECT_EQ(test::modelOf(text, {{"K", "2 + 3"}})->globals,
            (std::vector<GlobalValue>{{"K", std::int64_t{5}}, {"f", 0.1}}));
  EXPECT_THROW(test::modelOf(text, {{"K", "2.5"}}), ModelError);
  EXPECT_THROW(test::modelOf(text, {{"k", "2"}}), ModelError);
}

TEST(Lowering, AcceptsEveryDistribution) {
  for (const std::string delay :
       {"exponential(1)", "deterministic(P)", "uniform(1, 2)", "erlang(3, 2)", "gamma(1, 2)",
        "weibull(1, 2)", "normal(-1, 2)", "lognormal(0, 2)", "triangular(1, 2, 3)", "beta(1, 2)",
        "hyperexponential(1, 2, 0.5)", "hypoexponential(1, 2, 3)", "pareto(3, 1)",
        "conditional_weibull(2, 1, 0)", "geometric(0.5)", "binomial(3, 0.5)",
        "negative_binomial(2, 0.5)", "empirical({1, 2}, {3, 1})",
        "if (P) return uniform(0, X); return exponential(2);"}) {
    EXPECT_EQ(problemsOf(activity("delay = '" + delay + "'")), "") << delay;
  }
}

TEST(Lowering, KnowsWhichDelaysAreAlwaysExponential) {
  const auto allExponential = [](const std::string& delay) {
    return propertiesOf(*test::modelOf(activity("delay = '" + delay + "'"))).allExponential;
  };
  EXPECT_TRUE(
      allExponential("double r = P; if (X > 0) return exponential(r); return exponential(1);"));
  EXPECT_FALSE(allExponential("P ? exponential(1) : deterministic(1)"));
}

TEST(Lowering, ReportsEachMistakeWithItsItem) {
  const std::vector<std::pair<std::string, std::string>> mistakes = {
      {net + "places.P = -1", "place 'P': '-1' is -1, but must be a whole number from 0"},
      {net + "places.P = { type = 'short', initial = 70000 }", "the type short cannot hold"},
      {net + "places.P = { type = 'int[0]' }", "at least 1"},
      {"globals.P = 1\n" + net + "places.P = 1", "also called 'P'"},
      {"globals = { a = 'b', b = 'a' }\n" + net, "in terms of itself"},
      {activity("delay = '2.5'"), "such as exponential(2.5) for a rate"},
      {activity("delay = 'uniform(3, 1)'"), "low <= high"},
      {activity("delay = 'weibull(1)'"), "weibull(shape, scale)"},
      {activity("delay = 'exponential(P++)'"), "may only read places"},
      {activity("inputs.Q = 1"), "activity 'a', input arc from 'Q': there is no place 'Q'"},
      {activity("outputs.X = 1"), "use a gate"},
      {activity("inputs.P = 0.5"), "whole number"},
      {activity("input_gates = ['g']"), "no input gate 'g'"},
      {activity("cases = [{ probability = 0.5 }, { probability = 0.4 }]"), "add up to 0.9"},
      {activity("policy = 'prs'"), "instantaneous"},
      {activity("[models.m.groups]\ng.members = ['a']\nh.members = ['a']"), "only one"},
      {reward("rate = 'P'"), "does not say when"},
      {reward("first_time = 'P == 0'\nsteady_state = true"), "has no steady state"},
      {reward("impulses.a = '1'\ninstant = [1]"), "no value at an instant"},
      {reward("impulses.a = '1'\nsteady_state = true\nvariance = true"), "no other statistic"},
      {reward("impulses = { 'a.2' = '1' }\nsteady_state = true"), "numbered from 1 to 1"},
      {reward("rate = 'P'\ninterval = [[2, 1]]"), "swap"},
      {reward("rate = 'P'\ninstant = [-1]"), "before the start"},
      {reward("rate = 'old(P)'\ninstant = [1]"), "only be used in 'interrupt'"},
  };
  for (const auto& [text, message] : mistakes) {
    EXPECT_THAT(problemsOf(text), testing::AllOf(HasSubstr("error: "), HasSubstr(message))) << text;
  }
}

TEST(Lowering, PointsAtTheOffendingCode) {
  const Diagnostics found = checkProject(test::projectOf(reward("rate = '1 + Pp'\ninstant = [1]")));
  ASSERT_EQ(found.size(), 1);
  EXPECT_EQ(found[0].path, (KeyPath{"rewards", "r", "rate"}));
  EXPECT_EQ(found[0].range, (SourceRange{4, 6}));
}

}  // namespace
}  // namespace sojourn
