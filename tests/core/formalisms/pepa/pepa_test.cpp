#include <gmock/gmock.h>

#include "tests/support/models.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;

std::string pepaText(const std::string& source, const std::string& rest = "") {
  return "[models.m]\nkind = \"pepa\"\nsource = '''\n" + source + "\n'''\n" + rest;
}

std::string steady(const std::string& name, const std::string& keys) {
  return "[rewards." + name + "]\nsteady_state = true\n" + keys + "\n";
}

Experiment solved(const std::string& text) { return solveText(text, {.method = "numerical"}); }

double mean(const Experiment& experiment, std::string_view reward) {
  return resultOf(experiment, reward, Measure::SteadyState).value;
}

// The first problem, found by checking or else by solving, as "message @ text at its place".
std::string firstProblem(const std::string& source) {
  Diagnostics found = checkProject(projectOf(pepaText(source)));
  try {
    found = found.empty() ? solved(pepaText(source)).warnings : found;
  } catch (const ModelError& error) {
    found = error.diagnostics();
  }
  const SourceRange range = found.at(0).range.value_or(SourceRange{});
  return (found[0].severity == Severity::Error ? "error: " : "warning: ") + found[0].message +
         " @ " + source.substr(range.begin, range.end - range.begin);
}

TEST(Pepa, BadInputIsNamedAndPlaced) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"P = (a, 1).Q; P", "error: the process 'Q' is not defined.* @ Q"},
      {"P = (a, r).P; P", "error: .*'r' is not defined.* @ r"},
      {"P[m] = (a, 1).P[m, 1]; P[0]", "error: 'P' takes 1 argument, but is given 2 @ P.m, 1."},
      {"P = Q + (a, 1).P; Q = P; P", "error: unguarded recursion.* @ P"},
      {"P = (a, 1).(P <> P); P", "error: cooperation .* @ P <> P"},
      {"P = (a, T).P; P", "error: .*driven by no one.* @ .a, T."},
      {"P = (a, T).P; Q = (a, 1).Q; (P / {a}) || Q", "error: .*before it is hidden.* @ .a, T."},
      {"P = (a, 1).P + (a, T).P; Q = (a, 1).Q; P <a> Q",
       "error: .*active and a passive.* @ .a, T."},
      {"P = (a, 1).P; R = (a, T).R; Q = (a, 1).Q; (P || R) <a> Q",
       "error: .*active and a passive.* @ .a, .."},
      {"P = (a?x, 1).P; P", "error: no one sends.* @ .a.x, 1."},
      {"P[m] = (a, 1.5 - m).P[m + 1]; P[0]", "error: this rate is negative.* @ 1.5 - m"},
      {"P = (a, 1).P; P[5 / 2]", "error: '5 / 2' is 2.5.* @ 5 / 2"},
      {"r = s; s = r; P = (a, r).P; P", "error: 'r' is defined in terms of itself @ r"},
      {"P = (a, 1).P; P = (b, 1).P; P", "error: 'P' is already defined @ P"},
      {"P = (a, 1).P + (b, 1).P; Q = (a, 1).Q; P <a, b> Q",
       "warning: the right side never offers 'b'.* @ b"},
      {"P = (a, 1).P; Q = (a, 1).Q; P", "warning: the process 'Q' is not used.* @ Q"},
      {"P = (a, 1).(b, 1).P; Q = (b, 1).(a, 1).Q; P <a, b> Q", "warning: the model can deadlock.*"},
  };
  for (const auto& [source, pattern] : cases) {
    EXPECT_THAT(firstProblem(source), testing::MatchesRegex(pattern)) << source;
  }
}

TEST(Pepa, IdenticalComponentsAreCountedHoweverWritten) {
  for (const char* system : {"P[4]", "P || P <> (Q || P)", "Two[2]", "P[010 / 5] || Two"}) {
    const Experiment experiment =
        solved(pepaText(std::string("P = (a, 1/3).Q; Q = (b, 1).P; Two = P || Q;") + system));
    EXPECT_EQ(experiment.states, 5U) << system;
    EXPECT_NEAR(mean(experiment, "population_P"), 3, 1e-6) << system;
  }
}

TEST(Pepa, ComponentsWithParametersAreLumpedAndSummed) {
  const std::string source = "P[m] = (up, 1).P[(m + 1) % 3]; P[0][2] || P[1]";
  const Experiment experiment =
      solved(pepaText(source, steady("squares", "rate = 'sum(P, m * m)'")));
  EXPECT_EQ(experiment.states, 10U);
  EXPECT_NEAR(mean(experiment, "squares"), 5, 1e-6);
  EXPECT_THAT(problemsOf(pepaText(source, steady("one", "rate = 'm'"))), HasSubstr("sum(P, m)"));
}

TEST(Pepa, ManyComponentsInStepDoNotMultiplyTheirMoves) {
  const Experiment experiment = solved(pepaText("P = (tick, 1).Q; Q = (tick, 3).P; P[40][tick]"));
  EXPECT_EQ(experiment.states, 2U);
  EXPECT_NEAR(mean(experiment, "population_P"), 30, 1e-5);
}

TEST(Pepa, ArgumentsAreAssignedTogetherAndMissingParametersReadZero) {
  const Experiment experiment = solved(pepaText(
      "P[x, y] = [x < y] => (a, 1).P[y, x] + [x > y] => (a, 1).Q; Q = (b, 1).P[1, 5]; P[1, 5]",
      steady("x", "rate = 'x'")));
  EXPECT_NEAR(mean(experiment, "x"), 2, 1e-6);
}

TEST(Pepa, PopulationsAndThroughputsReachThroughComposition) {
  const Experiment experiment = solved(pepaText(
      "Up = (fail, 1).Down; Down = (mend, 3).Up; Up[2] / {mend}",
      "[models.farm]\nkind = 'rep'\nmodel = 'm'\ncount = 3\n"
      "[models.meter]\nkind = 'san'\nplaces.Seen = 0\n"
      "[models.top]\nkind = 'join'\nparts = { farm = 'farm', one = 'm', meter = 'meter' }\n"
      "computed = { 'meter.Seen' = 'count(one.Down)' }\n" +
          steady("all", "rate = 'count(Up)'") + steady("summed", "rate = 'sum(m, count(Up))'") +
          steady("each", "rate = { m = 'count(Up)' }") + steady("seen", "rate = 'meter.Seen'") +
          steady("mended", "impulses = { 'm.mend' = '1' }")));
  for (const char* reward : {"all", "summed", "each", "mended"}) {
    EXPECT_NEAR(mean(experiment, reward), 6, 1e-5) << reward;
  }
  EXPECT_NEAR(mean(experiment, "seen"), 0.5, 1e-6);
}

TEST(Pepa, AJoinDrivesAnActionType) {
  const Experiment experiment = solved(pepaText(
      "P = (go, T).L + (go, 3 * T).R; L = (back, 1).P; R = (back, 1).P; P",
      "[models.top]\nkind = 'join'\nparts = { p = 'm' }\n"
      "synchronized.go = { members = ['p.go'], delay = 'exponential(1)' }\n" +
          steady("right", "rate = 'count(R)'") + steady("gone", "impulses = { 'm.go' = '1' }")));
  EXPECT_NEAR(mean(experiment, "right"), 0.375, 1e-6);
  EXPECT_NEAR(mean(experiment, "gone"), 0.5, 1e-6);
}

}  // namespace
}  // namespace sojourn::test
