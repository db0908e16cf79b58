#include "core/exchange/jani/import_jani.h"

#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "core/formalisms/san/net.h"
#include "tests/core/exchange/jani/jani_text.h"
#include "tests/support/paths.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;
using testing::Not;

const std::string x = "'x'";
const std::string y = "'y'";

std::string steady(const std::string& name, const std::string& value) {
  return property(name, op("Smin", value));
}

std::string timeUntil(const std::string& name, const std::string& goal,
                      const std::string& value = "1", const std::string& over = "'time'") {
  return property(name, fmt::format("{{'op': 'Emin', 'exp': {}, 'accumulate': [{}], 'reach': {}}}",
                                    value, over, goal));
}

std::string until(const std::string& left, const std::string& right, const std::string& bounds) {
  return op("Pmax", fmt::format("{{'op': 'U', 'left': {}, 'right': {}, 'time-bounds': {{{}}}}}",
                                left, right, bounds));
}

Experiment solvedFile(const JaniFile& file, const std::vector<NamedCode>& globals = {}) {
  const Imported made = imported(file);
  EXPECT_FALSE(hasErrors(made.summary)) << linesOf(made.summary);
  return solved(made.project, globals);
}

template <typename Work>
std::string errorOf(const Work& work) {
  try {
    work();
  } catch (const ModelError& error) {
    return linesOf(error.diagnostics());
  }
  return "no error";
}

std::string refusal(const std::string& text) {
  return errorOf([&] { jani::importText(text); });
}

// Makes the assignments once, at the rate 1, and measures `value` from then on.
JaniFile oneStep(Texts variables, Texts assignments, const std::string& value) {
  variables.push_back(bounded("done", 0, "1", 0));
  assignments.push_back(set("done", "1"));
  return {variables,
          {automaton("A", {edge(op("'done'", "=", "0"), "1", {goTo(assignments)})})},
          {steady("v", value)}};
}

// Goes from 0 to 1 at the rate 2, and back at the rate 3.
JaniFile flipFlop(const Texts& properties) {
  return {{bounded("x", 0, "1", 0), transient("r", "real", "0"), transient("up", "bool", "false")},
          {automaton("A",
                     {edge(op(x, "=", "0"), "2", {goTo({set("x", "1"), set("r", "10")})}),
                      edge("'up'", "3", {goTo({set("x", "0")})})},
                     {set("up", op(x, "=", "1")), set("r", op("5", "*", x))})},
          properties};
}

TEST(JaniImport, OperatorsHaveTheirMeaningInJani) {
  const std::vector<std::pair<std::string, double>> cases = {
      {op(y, "/", "4"), 0.5},
      {op(x, "/", y), -3.5},
      {op("1", "/", "4"), 0.25},
      {op(x, "%", y), 1},
      {op(x, "%", "-3"), 2},
      {op("-7", "%", "3"), 2},
      {op(op(x, "/", y), "%", "2"), 0.5},
      {op("floor", op(x, "/", y)), -4},
      {op("ceil", op(x, "/", y)), -3},
      {op("trc", op(x, "/", y)), -3},
      {op(op("floor", "7.5"), "/", y), 3.5},
      {op(y, "pow", "-1"), 0.5},
      {op("floor", op("1000", "log", "10")), 3},
      {op("81", "log", op(y, "+", "1")), 4},
      {op(op("sgn", x), "*", op("abs", x)), -7},
      {op(x, "-", op(y, "-", x)), -16},
      {op("0", "-", op("0", "-", x)), -7},
      {op("28", "/", op(x, "*", y)), -2},
      {op(op(x, "min", y), "/", op(x, "max", y)), -3.5},
      {op(op(op(x, "*", "100000"), "*", "100000"), "/", y), -3.5e10},
      {op(op(x, ">", "0"), "⇒", "false"), 1},
      {op(op(x, "<", y), "=", op(y, "≥", "3")), 0},
      {op("cos", "{'constant': 'π'}"), -1},
      {op("acot", op(y, "-", "1")), std::atan(1.0)}};
  for (const auto& [expression, expected] : cases) {
    const JaniFile file =
        oneStep({bounded("x", -9, "9", -7), bounded("y", 0, "9", 2)}, {}, expression);
    EXPECT_NEAR(valueOf(solvedFile(file), "v"), expected, 1e-12 * std::abs(expected)) << expression;
  }
}

TEST(JaniImport, AssignmentsOfOneIndexAreSimultaneousAndLowerOnesGoFirst) {
  const Texts variables = {bounded("x", 0, "9", 1), bounded("y", 0, "9", 2),
                           transient("t", "int", "7")};
  const auto after = [&](const Texts& assignments) {
    return valueOf(solvedFile(oneStep(variables, assignments, op(op("10", "*", x), "+", y))), "v");
  };
  EXPECT_EQ(after({set("x", y), set("y", x)}), 21);
  EXPECT_EQ(after({set("x", y, 1), set("y", x)}), 11);
  EXPECT_EQ(after({set("x", op(x, "+", "1")), set("y", x)}), 21);
  EXPECT_EQ(after({set("x", op(x, "+", "1"), -1), set("y", op(x, "+", "1"))}), 23);
  EXPECT_EQ(after({set("t", y), set("x", "'t'"), set("y", op("'t'", "+", "1"), 1)}), 73);
}

TEST(JaniImport, AnInputArcDoesNotChangeWhatOtherAssignmentsRead) {
  const JaniFile file{
      {bounded("x", 0, "3", 3), bounded("y", 0, "9", 0)},
      {automaton("A", {edge(op(x, ">", "0"), "1",
                            {goTo({set("x", op(x, "-", "1")), set("y", op(y, "+", x))})})})},
      {steady("v", y)}};
  EXPECT_EQ(valueOf(solvedFile(file), "v"), 3 + 2 + 1);
}

TEST(JaniImport, LeavingTheBoundsStopsTheRun) {
  for (const auto& [lower, value] :
       std::vector<std::pair<int, std::string>>{{0, op(x, "+", "2")},
                                                {0, op(x, "*", "2")},
                                                {0, "4"},
                                                {1, op(x, "-", "2")},
                                                {0, op(x, "-", "3")}}) {
    const JaniFile file = oneStep({bounded("x", lower, "3", 2)}, {set("x", value)}, x);
    EXPECT_THAT(errorOf([&] { solvedFile(file); }),
                testing::AnyOf(HasSubstr("does not hold"), HasSubstr("negative")))
        << value;
  }
  EXPECT_THAT(errorOf([] { solvedFile(oneStep({bounded("x", 0, "3", 4)}, {}, x)); }),
              HasSubstr("'x <= 3' does not hold"));
  EXPECT_THAT(errorOf([] {
                solvedFile(oneStep({bounded("x", 0, "3", 3)}, {set("x", op(x, "/", "2"))}, x));
              }),
              HasSubstr("does not hold"));
}

TEST(JaniImport, SynchronisedRatesMultiplyAndEnabledEdgesRace) {
  const std::string waits = op(x, "=", "0");
  const JaniFile file{
      {bounded("x", 0, "2", 0), bounded("y", 0, "9", 5)},
      {automaton("A", {edge(waits, "2", {goTo({set("x", "1")})}, "a"),
                       edge(waits, "3", {goTo({set("x", "2")})}, "a"),
                       edge(waits, "100", {goTo({set("x", "2")})}, "b")}),
       automaton("B", {edge("true", "4", {goTo({set("y", x)}, "0.25"), goTo({}, "0.75")}, "b")})},
      {timeUntil("t", op(x, ">", "0")), steady("x", x), steady("y", y)},
      {"A", "B"},
      {"{'synchronise': ['a', 'b']}"}};
  const Experiment experiment = solvedFile(file);
  EXPECT_NEAR(valueOf(experiment, "t"), 1.0 / 20, 1e-12);
  EXPECT_NEAR(valueOf(experiment, "x"), 1.6, 1e-12);
  EXPECT_NEAR(valueOf(experiment, "y"), 3.75, 1e-12);
  EXPECT_THAT(linesOf(imported(file).summary),
              HasSubstr("take the action 'b', so its edges were left out"));
}

TEST(JaniImport, AWideSynchronisationGivesANetOfLinearSize) {
  constexpr int count = 12;
  JaniFile file{.variables = {transient("r", "real", "0")}, .elements = {}};
  for (int i = 0; i < count; ++i) {
    const std::string own = fmt::format("x{}", i);
    const std::string read = "'" + own + "'";
    file.variables.push_back(bounded(own, 0, "2", 0));
    Texts edges = {edge(op(read, "=", "0"), "1", {goTo({set(own, "1")})}, "a"),
                   edge(op(read, "=", "2"), "7", {goTo({set(own, "0")})}, "a"),
                   edge(op(read, "=", "2"), "9", {goTo({set(own, "1")})}, "a")};
    if (i < 2) {
      const Texts earning = {set(own, "2"), set("r", "8")};
      edges.push_back(edge(op(read, "=", "0"), "3",
                           {goTo(i == 0 ? earning : Texts{set(own, op("'x0'", "+", "2"))})}, "a"));
    }
    file.elements.push_back(fmt::format("A{}", i));
    file.automata.push_back(automaton(file.elements.back(), edges));
  }
  file.syncs = {fmt::format("{{'synchronise': [{}]}}", fmt::join(Texts(count, "'a'"), ", "))};
  const std::string moved = op("'x5'", "=", "1");
  file.properties = {timeUntil("t", moved), timeUntil("r", moved, "'r'", "'steps'"),
                     timeUntil("n", moved, "1", "'steps'"), steady("x", "'x1'")};
  EXPECT_EQ(imported(file).project.models[0].body.get<san::Net>().activities.size(), count + 2);
  const Experiment experiment = solvedFile(file);
  EXPECT_NEAR(valueOf(experiment, "t"), 1.0 / 16, 1e-12);
  EXPECT_NEAR(valueOf(experiment, "r"), 6, 1e-12);
  EXPECT_NEAR(valueOf(experiment, "n"), 1, 1e-12);
  EXPECT_NEAR(valueOf(experiment, "x"), 1.75, 1e-12);
}

TEST(JaniImport, TwoValuesForOneVariableInOneStepStopTheRun) {
  const JaniFile file = oneStep({bounded("x", 0, "9", 0)}, {set("x", "1"), set("x", "2")}, x);
  EXPECT_THAT(linesOf(imported(file).summary), HasSubstr("'x' is given two values in one step"));
  EXPECT_THAT(errorOf([&] { solvedFile(file); }), HasSubstr("does not hold"));
}

TEST(JaniImport, EachInstanceOfAnAutomatonHasItsOwnLocationsAndVariables) {
  const JaniFile file{
      {bounded("ended", 0, "2", 0)},
      {R"({'name': 'A', 'variables': [{'name': 'int', 'type': 'real', 'initial-value': 2}],
           'locations': [{'name': 'l'}, {'name': 'm'}, {'name': 'n'}], 'initial-locations': ['l'],
           'edges': [{'location': 'l', 'rate': {'exp': 'int'}, 'destinations': [)" +
       goTo({}, "0.5") + ", " + goTo({set("int", "1e9")}, "0.5", "m") +
       "]}, {'location': 'm', 'rate': {'exp': 'int'}, 'destinations': [" +
       goTo({set("ended", op("'ended'", "+", "1"))}, "1", "n") + "]}]}"},
      {timeUntil("t", "{'op': 'deadlock'}")},
      {"A", "A"}};
  EXPECT_NEAR(valueOf(solvedFile(file), "t"), 1.5, 1e-8);
}

TEST(JaniImport, FunctionsMayRecurseAndReadVariables) {
  const auto call = [](const std::string& name, const std::string& argument) {
    return fmt::format("{{'op': 'call', 'function': '{}', 'args': [{}]}}", name, argument);
  };
  JaniFile file = oneStep({bounded("x", 0, "9", 3)}, {}, op(call("pow", "'k'"), "/", "2"));
  file.more = fmt::format(
      "'constants': [{{'name': 'k', 'type': 'int', 'value': {}}}], 'functions': ["
      "{{'name': 'pow', 'type': 'int', 'parameters': [{{'name': 'n', 'type': 'int'}}], 'body': "
      "{{'op': 'ite', 'if': {}, 'then': 1, 'else': {}}}}}, "
      "{{'name': 'base', 'type': 'int', 'parameters': [], 'body': 'x'}}, "
      "{{'name': 'twice', 'type': 'int', 'parameters': [{{'name': 'x', 'type': 'int'}}], 'body': "
      "{}}}],",
      call("twice", "2"), op("'n'", "=", "0"),
      op(call("base", ""), "*", call("pow", op("'n'", "-", "1"))), op("2", "*", x));
  EXPECT_EQ(valueOf(solvedFile(file), "v"), 40.5);
}

TEST(JaniImport, ArraysAreIndexedConstructedAndAssigned) {
  const std::string a = "'a'";
  const auto construct = [](const std::string& body) {
    return "{'op': 'ac', 'var': 'i', 'length': 'N', 'exp': " + body + "}";
  };
  const auto after = [&](const Texts& assignments) {
    JaniFile file = oneStep(
        {"{'name': 'a', 'type': {'kind': 'array', 'base': {'kind': 'bounded', 'base': 'int', "
         "'upper-bound': 9}}, 'initial-value': " +
             construct(op("'i'", "+", "1")) + "}",
         bounded("x", 0, "9", 0)},
        assignments,
        op(op("100", "*", element(a, "0")), "+",
           op(op("10", "*", element(a, "1")), "+", element(a, "2"))));
    file.more =
        "'constants': [{'name': 'N', 'type': 'int'}, {'name': 'table', 'type': {'kind': 'array', "
        "'base': 'int'}, 'value': {'op': 'av', 'elements': [7, 8]}}],";
    return valueOf(solvedFile(file, {{"N", "3"}}), "v");
  };
  EXPECT_EQ(after({}), 123);
  EXPECT_EQ(after({set("x", "2"), set(element(a, x), element("'table'", x))}), 723);
  EXPECT_EQ(after({set(element(a, "0"), element(a, "1")), set(element(a, "1"), element(a, x))}),
            213);
  EXPECT_EQ(after({set("a", construct(element(a, op("2", "-", "'i'"))))}), 321);
  EXPECT_THAT(errorOf([&] { after({set(element(a, x), "10")}); }), HasSubstr("does not hold"));
  EXPECT_THAT(errorOf([&] { after({set(element(a, op(x, "+", "3")), "1")}); }),
              HasSubstr("out of range"));
}

TEST(JaniImport, AnOpenConstantIsMissedOnlyByARunThatNeedsIt) {
  JaniFile file =
      flipFlop({steady("s", "'up'"), property("p", until("true", "'up'", "'upper': 'T'"))});
  file.more =
      "'constants': [{'name': 'T', 'type': 'real'}, {'name': 'c', 'type': 'int', 'value': 1}],";
  const Imported made = imported(file);
  EXPECT_THAT(linesOf(made.summary), HasSubstr("warning: the file leaves constants open: T."));
  EXPECT_THAT(linesOf(made.summary), HasSubstr("changing them has no effect: c\n"));
  EXPECT_THAT(errorOf([&] { solved(made.project); }),
              HasSubstr("no value; give it one, or solve with --set T="));
  EXPECT_NEAR(valueOf(solved(made.project, {}, {"s"}), "s"), 0.4, 1e-12);
  EXPECT_NEAR(valueOf(solved(made.project, {{"T", "0.5"}}), "p", Statistic::Cdf), 1 - std::exp(-1),
              1e-7);
}

TEST(JaniImport, TheInitialConditionGivesValuesOrSeveralStarts) {
  const auto restricted = [](const std::string& condition) {
    JaniFile file = oneStep({"{'name': 'x', 'type': {'kind': 'bounded', 'base': 'int', "
                             "'lower-bound': 0, 'upper-bound': 9}}",
                             bounded("y", 0, "9", 4)},
                            {}, x);
    file.more = "'restrict-initial': {'exp': " + condition + "},";
    file.properties.push_back(property("mean", op("Smax", x), "avg"));
    return file;
  };
  EXPECT_EQ(valueOf(solvedFile(restricted(op(x, "=", "3"))), "v"), 3);
  EXPECT_EQ(valueOf(solvedFile(restricted(op(op(x, "+", y), "=", "9"))), "v"), 5);
  EXPECT_NEAR(valueOf(solvedFile(restricted(op(x, "<", y))), "mean"), 1.5, 1e-12);
  EXPECT_THAT(linesOf(imported(restricted(op(x, "<", y))).summary),
              HasSubstr("'v' was left out: there are several initial states"));
  EXPECT_THAT(refusal(restricted(op(y, "=", "0")).text()), HasSubstr("no state meets"));
}

TEST(JaniImport, WhatIsNotReadIsNamed) {
  const auto said = [](const std::function<void(JaniFile&)>& change) {
    JaniFile file = oneStep({bounded("x", 0, "9", 4)}, {}, x);
    change(file);
    return linesOf(imported(file).summary);
  };
  const auto asking = [&](const std::string& values, const std::string& function = "values") {
    return said([&](JaniFile& file) { file.properties = {property("p", values, function)}; });
  };
  EXPECT_THAT(asking(op("Smin", "{'op': 'floor', 'exp': 'x', 'digits': 2}")),
              HasSubstr("'digits'"));
  EXPECT_THAT(asking(op("Pmin", "{'op': 'F', 'left': false, 'exp': true}")), HasSubstr("'left'"));
  EXPECT_THAT(asking(op("Smin", x), "median"), HasSubstr("'median' is not known"));
  EXPECT_THAT(asking("{'op': 'Smin', 'exp': true, 'accumulate': ['steps']}"),
              HasSubstr("left out"));
  EXPECT_THAT(asking(op("Smin", x)), HasSubstr("'p' has no 'accumulate'"));
  EXPECT_THAT(asking("{'op': 'Smin', 'exp': 'x', 'accumulate': ['time']}"),
              Not(HasSubstr("warning")));
  EXPECT_THAT(said([](JaniFile& file) { file.more = "'features': ['fuzzy'], 'x-speed': 2,"; }),
              testing::AllOf(HasSubstr("'fuzzy'"), HasSubstr("'x-speed'")));
  EXPECT_THAT(said([](JaniFile& file) { file.automata.push_back(automaton("B", {})); }),
              HasSubstr("'B' is no element of the system"));
}

TEST(JaniImport, PropertiesBecomeRewards) {
  const std::string down = op("¬", "'up'");
  const auto atOne = [](const std::string& name, const std::string& over) {
    return property(name,
                    "{'op': 'Emax', 'exp': 'r', 'time-instant': 1, 'accumulate': [" + over + "]}");
  };
  const Experiment experiment = solvedFile(flipFlop(
      {steady("both", "'r'"),
       property("time", "{'op': 'Smin', 'exp': 'r', 'accumulate': ['time']}"), atOne("instant", ""),
       atOne("earned", "'time'"), atOne("steps", "'steps'"), atOne("exit", "'exit'"),
       timeUntil("goal", "'up'", op("'r'", "+", x), "'steps', 'time'"),
       property("ever", op("Pmin", op("F", "'up'"))), property("always", op("Pmin", op("G", down))),
       property("at", until("true", "'up'", "'lower': 1, 'upper': 1")),
       property("window", until(down, "'up'", "'lower': 1, 'upper': 2")),
       property("visit", until("true", "'up'", "'lower': 1, 'upper': 2")),
       property("stay",
                op("Pmin", "{'op': 'G', 'exp': 'up', 'time-bounds': {'lower': 1, 'upper': 2}}")),
       property("late", until(down, "'up'", "'lower': 1")),
       property("sure", op(until("true", "'up'", "'upper': 1"), ">", "0.5"), "∀")}));
  const double up = 0.4 * (1 - std::exp(-5));
  const double timeUp = 0.4 - up / 5;
  EXPECT_NEAR(valueOf(experiment, "both"), 0.4 * 5 + 0.6 * 2 * 10, 1e-9);
  EXPECT_NEAR(valueOf(experiment, "time"), 2, 1e-9);
  EXPECT_NEAR(valueOf(experiment, "instant"), 5 * up, 1e-6);
  EXPECT_NEAR(valueOf(experiment, "earned"), 5 * timeUp, 1e-6);
  EXPECT_NEAR(valueOf(experiment, "steps"), 20 * (1 - timeUp), 1e-5);
  EXPECT_NEAR(valueOf(experiment, "exit"), 15 * timeUp, 1e-6);
  EXPECT_NEAR(valueOf(experiment, "goal"), 11, 1e-9);
  EXPECT_EQ(valueOf(experiment, "ever", Statistic::Ever), 1);
  EXPECT_EQ(valueOf(experiment, "always", Statistic::Never), 0);
  EXPECT_NEAR(valueOf(experiment, "at"), up, 1e-7);
  EXPECT_NEAR(valueOf(experiment, "window", Statistic::Between), std::exp(-2) - std::exp(-4), 1e-7);
  EXPECT_NEAR(valueOf(experiment, "visit", Statistic::Between), 1 - (1 - up) * std::exp(-2), 1e-6);
  EXPECT_NEAR(valueOf(experiment, "stay", Statistic::Cdf), up * std::exp(-3), 1e-7);
  EXPECT_NEAR(valueOf(experiment, "late", Statistic::Between), std::exp(-2), 1e-7);
  EXPECT_NEAR(valueOf(experiment, "sure", Statistic::Cdf), 1 - std::exp(-2), 1e-7);
}

TEST(JaniImport, OtherPropertiesAreListedWithTheirPlace) {
  const std::string everywhere =
      "{'name': 'everywhere', 'expression': {'op': 'filter', 'fun': 'max', 'states': true, "
      "'values': 1}}";
  const Imported made = imported(flipFlop(
      {property("window", until(op(x, "<", "1"), "'up'", "'lower': 1, 'upper': 2")),
       property("open",
                until(op("¬", "'up'"), "'up'", "'lower': 0, 'lower-exclusive': true, 'upper': 2")),
       property("nested", op("Pmin", op("F", op(op("Smin", "'up'"), ">", "0.5")))), everywhere,
       steady("kept", x)}));
  EXPECT_EQ(namesOf(made.project.rewards), Texts{"kept"});
  const std::string summary = linesOf(made.summary);
  EXPECT_THAT(summary, Not(HasSubstr("error")));
  EXPECT_THAT(summary, HasSubstr("'window' was left out: its interval of time starts after 0 (at "
                                 "$.properties[0].expression.values.exp.time-bounds)"));
  EXPECT_THAT(summary, HasSubstr("'open' was left out: its interval of time starts after 0"));
  EXPECT_THAT(summary, HasSubstr("'nested' was left out"));
  EXPECT_THAT(summary, HasSubstr("'everywhere' was left out"));
  EXPECT_THAT(summary, HasSubstr("'kept' is a reward. Its value is the mean in the steady state"));
}

TEST(JaniImport, TheManualsExampleIsAPlainNet) {
  const Imported made = importProject(sourcePath("resources/examples/import/repair_shop.jani"));
  const auto& net = made.project.models[0].body.get<san::Net>();
  EXPECT_EQ(namesOf(net.places), (Texts{"up", "repairer_idle", "repairer_busy"}));
  EXPECT_EQ(namesOf(net.activities), (Texts{"machines", "fetch", "mend"}));
  EXPECT_TRUE(net.inputGates.empty());
  // One machine is up for 10, waits for 1/4 and is mended in 1/2.
  const Experiment experiment = solved(made.project, {{"N", "1"}});
  EXPECT_NEAR(valueOf(experiment, "availability"), 10 / 10.75, 1e-9);
  EXPECT_NEAR(valueOf(experiment, "outage_by_100", Statistic::Cdf), 1 - std::exp(-10), 1e-6);
}

TEST(JaniImport, RefusesWhatIsNoMarkovChain) {
  JaniFile file = flipFlop({});
  file.type = "mdp";
  EXPECT_THAT(refusal(file.text()),
              HasSubstr("1:29: error: the model type 'mdp' has nondeterminism"));
  const std::string immediate = edge("true", "", {goTo({})});
  file = {.automata = {automaton("A", {immediate, immediate})}};
  EXPECT_THAT(refusal(file.text()), HasSubstr("needs a rate (at $.automata[0].edges[0])"));
  file.type = "ma";
  EXPECT_THAT(refusal(file.text()), HasSubstr("may be nondeterministic"));
  EXPECT_THAT(refusal(oneStep({"{'name': 'c', 'type': 'clock'}"}, {}, "1").text()),
              HasSubstr("'clock' (at $.variables[0].type)"));
}

TEST(JaniImport, AnEdgeThatCannotBeReadIsKeptAndStopsEveryRun) {
  for (const std::string& bad : {std::string("{'op': 'nondet', 'var': 'v', 'exp': true}"),
                                 std::string("'nobody'"), std::string("true")}) {
    const Imported made = imported(oneStep({bounded("x", 0, "9", 0)}, {set("x", bad)}, x));
    EXPECT_THAT(linesOf(made.summary),
                testing::ContainsRegex("2:[0-9]+: error: .*destinations.0..assignments.0..value"));
    EXPECT_THAT(made.project.models[0].body.get<san::Net>().inputGates.at(0).predicate,
                HasSubstr("\"assignments\""));
    EXPECT_THAT(errorOf([&] { solved(made.project); }), HasSubstr("edge_not_imported"));
  }
}

TEST(JaniImport, DamagedFilesNameThePosition) {
  EXPECT_THAT(refusal(""), HasSubstr("1:1: error: the file is empty"));
  EXPECT_THAT(refusal("{\"a\":\n [1, 2,, 3]}"), HasSubstr("2:8: error: this is not valid JSON"));
  EXPECT_THAT(refusal("{\"a\": 1,\n \"a\": 2}"), HasSubstr("2:2: error: the key 'a' stands twice"));
  EXPECT_THAT(refusal("[1]"), HasSubstr("not a JANI model"));
  EXPECT_THAT(refusal(std::string(100'000, '[')), HasSubstr("nested more than"));
  const std::string whole = flipFlop({steady("s", x)}).text();
  for (std::size_t length = 1; length < whole.size(); length += 7) {
    EXPECT_THAT(refusal(whole.substr(0, length)), HasSubstr("cut off"));
  }
}

}  // namespace
}  // namespace sojourn::test
