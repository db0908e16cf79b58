#include "core/exchange/jani/export_jani.h"

#include <cmath>
#include <random>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/exchange/jani/import_jani.h"
#include "core/project_file/project_file.h"
#include "tests/core/exchange/jani/jani_text.h"
#include "tests/support/models.h"
#include "tests/support/paths.h"
#include "tests/support/random_net.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;
using Setting = std::vector<NamedCode>;

Exported exported(const Project& project, const Setting& globals = {}) {
  return jani::exportModel(project, topModels(project).at(0), globals);
}

Project thereAndBack(const Project& project, const std::string& model, const Setting& globals) {
  const Imported back = jani::importText(jani::exportModel(project, model, globals).text);
  EXPECT_THAT(linesOf(back.summary), testing::Not(testing::ContainsRegex("error|left out")));
  return back.project;
}

std::string refusal(const Project& project) {
  try {
    exported(project);
  } catch (const ModelError& error) {
    return linesOf(error.diagnostics());
  }
  return "no error";
}

// A reward with several results comes back as several rewards, whose names begin with its own.
void expectSameResults(const Experiment& before, const Experiment& after, const Project& project) {
  for (const Result& wanted : before.results) {
    const bool overInterval = wanted.time.size() == 2;
    const bool isConditional = !findNamed(project.rewards, wanted.reward)->whileHolds.empty();
    if (wanted.statistic == Statistic::Variance || (overInterval && !wanted.at.empty()) ||
        (isConditional && wanted.statistic == Statistic::Mean)) {
      continue;
    }
    EXPECT_TRUE(std::ranges::any_of(
        after.results,
        [&](const Result& found) {
          const double allowed = 2e-6 * std::abs(wanted.value) + (wanted.converged ? 0 : 1e-12);
          return found.reward.starts_with(wanted.reward) && found.time == wanted.time &&
                 (found.value == wanted.value || std::abs(found.value - wanted.value) < allowed);
        }))
        << wanted.reward << " should be " << wanted.value;
  }
}

// `later` is set after the export, and so must reach the model through JANI's constants.
void expectRoundTrip(const Project& project, const Setting& later = {}) {
  expectSameResults(solved(project, later),
                    solved(thereAndBack(project, topModels(project).at(0), {}), later), project);
}

// Runs `code` once for each start, and measures P and the array A afterwards.
Project gateProject(const std::string& code, const std::string& more = "") {
  return projectOf(more + R"toml(
    [models.m]
    kind = "san"
    places = { Go = 1, P = { type = "int" }, X = { type = "int", initial = -3 }, Y = 2, A = { type = "int[4]", initial = "{3, -1, 4, 1}" } }
    input_gates.first = { predicate = "Go > 0 && X < 4", function = "X += 2; Y = (Y * 3 + 1) % 5; A[Y % 4] -= X;" }
    activities.shuffle = { delay = "exponential(2)", input_gates = ["first"] }
    activities.run = { delay = "exponential(1)", inputs = { Go = 1 }, output_gates = ["code"] }
    output_gates.code.function = ''')toml" +
                   code + R"toml('''
    [rewards.r]
    rate = "P + 0.1 * A[0] + 0.013 * A[1] + 0.0017 * A[2] + 0.00019 * A[3] + 0.37"
    steady_state = true)toml");
}

TEST(JaniExport, ABareReturnGivesZero) {
  const Project project = projectOf(R"toml(
    [models.m]
    kind = "san"
    places = { Up = 1 }
    activities.fail = { delay = "exponential(1)", inputs = { Up = 1 } }
    [rewards.r]
    rate = "if (Up) return; return 5;"
    instant = [1])toml");
  EXPECT_NEAR(solved(thereAndBack(project, "m", {}), {}).results.at(0).value,
              5 * (1 - std::exp(-1)), 1e-5);
}

TEST(JaniExport, EachExampleKeepsItsResultsOrIsRefusedWithTheReason) {
  const std::map<std::string, Setting> smaller = {
      {"kanban", {{"cards", "1"}}},
      {"multiprocessor", {{"computers", "2"}, {"cpus", "2"}, {"memories", "1"}}},
      {"workers", {{"n", "3"}}}};
  Texts refused;
  for (const auto& entry : std::filesystem::directory_iterator(sourcePath("resources/examples"))) {
    if (entry.path().extension() != ".sojourn") {
      continue;
    }
    const std::string name = entry.path().stem().string();
    SCOPED_TRACE(name);
    const Project project = loadProject(entry.path()).project;
    const Setting setting = smaller.contains(name) ? smaller.at(name) : Setting();
    for (const std::string& model : topModels(project)) {
      Texts rewards;
      for (const RewardDefinition& reward : project.rewards) {
        if (reward.model.empty() || reward.model == model) {
          rewards.push_back(reward.name);
        }
      }
      std::optional<Project> back;
      try {
        back = thereAndBack(project, model, setting);
      } catch (const ModelError& error) {
        EXPECT_THAT(error.what(), HasSubstr("has only exponential ones"));
        refused.push_back(name);
        continue;
      }
      expectSameResults(solved(project, setting, rewards), solved(*back), project);
    }
  }
  EXPECT_THAT(refused, testing::IsSupersetOf({"checkpointing", "three_repairers"}));
}

TEST(JaniExport, RandomNetsKeepTheirResults) {
  int compared = 0;
  for (std::uint32_t seed = 1; seed <= 60; ++seed) {
    SCOPED_TRACE(seed);
    const RandomNet net(seed);
    const Project project = projectOf(fmt::format(
        "{0}[rewards.r]\nrate = '{1}'\n{2}steady_state = true\ninterval = [[0, 1], [0.5, 2]]\n"
        "average = [[0, 2]]\n[rewards.i]\nrate = 'P0'\ninstant = [0.7]\ncdf = [1]\n"
        "[rewards.f]\nfirst_time = 'P1 == 2'\ncdf = [1]\n"
        "[rewards.w]\nfirst_time = 'P2 == 0'\nwhile = 'P0 < 2'\n",
        net.modelText(), net.rewardRate.text(), net.impulsesText()));
    Experiment before;
    try {
      before = solved(project);
    } catch (const ModelError&) {
      continue;  // It has a timeless trap.
    }
    expectSameResults(before, solved(thereAndBack(project, "net", {})), project);
    ++compared;
  }
  EXPECT_GE(compared, 30);
}

std::string randomExpression(std::mt19937& dice, int depth) {
  const auto pick = [&](const Texts& choices) { return choices[dice() % choices.size()]; };
  if (depth == 0) {
    return pick({"X", "Y", "A[Y % 4]", "A[1]", "X", "7", "-5", "2", "K"});
  }
  const std::string a = randomExpression(dice, depth - 1);
  const std::string b = randomExpression(dice, static_cast<int>(dice() % depth));
  const std::string form = pick({"({0} + {1})",
                                 "({0} - {1})",
                                 "({1} - {0})",
                                 "({0} * {1})",
                                 "({0} / ({1} * 2 + 1))",
                                 "({0} % ({1} * 2 + 1))",
                                 "({1} / ({0} * 2 - 1))",
                                 "(-({0}))",
                                 "(!{0})",
                                 "({0} < {1})",
                                 "({0} == {1})",
                                 "({0} && {1})",
                                 "({0} || {1})",
                                 "({0} > 0 ? {1} : X)",
                                 "abs({0})",
                                 "min({0}, {1})",
                                 "max({0}, {1})",
                                 "int({0} * 0.75 - {1} / 4.0)",
                                 "char({0} * 50)",
                                 "(~{0})",
                                 "({0} & 6)",
                                 "({0} >> 1)",
                                 "int(round({0} / 2.0))",
                                 "int(2 * fmod({0}, 2.5))",
                                 "int(unsigned({0}) % 7u)"});
  return fmt::format(fmt::runtime(form), a, b);
}

TEST(JaniExport, RandomFormulasKeepTheirGroupingAndIntegerArithmetic) {
  std::mt19937 dice(11);
  for (int i = 0; i < 150; ++i) {
    const std::string code = "P = " + randomExpression(dice, 3) + ";";
    SCOPED_TRACE(code);
    expectRoundTrip(gateProject(code, "globals.K = 3\n"), {{"K", "-4"}});
  }
}

TEST(JaniExport, GateCodeIsRunSymbolically) {
  const std::string declarations = R"toml(declarations = '''
    struct Job { bool urgent; double size; int kind; };
    const double sizes[] = {0.5, 1.5, 2.5, 3.5, 4.5};
    const Job usual = {true, 2.5, 3};
    int factorial(int n) { return n < 2 ? 1 : n * factorial(n - 1); }
    Job larger(Job a, Job b) { if (a.size > b.size) return a; return b; }
    int find(int list[4], int wanted) {
      for (int i = 0; i < 4; ++i) { if (list[i] == wanted) return i; }
      return -1;
    }''')toml";
  for (const char* code :
       {"int t = A[0]; A[0] = A[Y % 4]; A[Y % 4] = t; P = A[0]++ + A[1];",
        "if (X > 0) { P = 1; if (Y > 1) return; P = 2; } else if (X < -2) P = 3; P += 10;",
        "for (int i = 0; i < 40; ++i) { if (A[i % 4] < 0) continue; if (i > 9 * Y) break; P++; }",
        "int i = 0; while (i < 4 && A[i] > 0) ++i; P = i;",
        "int i = 0; do { if (A[i] > P) P = A[i]; } while (++i < 4);",
        "switch (Y) { case 0: P = 5; case 1: P += 1; break; case 2: break; default: P = -1; }",
        "P = find(A, 4) + factorial(4);",
        R"(Job jobs[2] = {usual, {false, sizes[Y], X}}; jobs[X > 0].kind += 5;
           Job best = larger(jobs[0], jobs[1]);
           P = best.kind * 2 + best.urgent + int(best.size) / 2;)",
        "P = X > 0 && ++A[0] > 3;", "P = (X ^ Y) + (X | 4) + (1 << Y) + ((X > 0) ^ (Y > 1));",
        "P = 100 * (sqrt(Y) + exp(X) + log(Y + 1.0) + pow(Y + 1, -1) + cbrt(X) + sin(X));"}) {
    SCOPED_TRACE(code);
    expectRoundTrip(gateProject(code, declarations + "\n"));
  }
}

TEST(JaniExport, GlobalsBecomeConstantsUnlessTheyAreBuiltIn) {
  const Project project = projectOf(R"toml(
    declarations = "const double boost = 2 * scale;"
    globals = { K = 3, half = { type = "int", value = "K / 2" }, mu = "1.5 * K", scale = 1.0, turns = 2, N = 2, T = "" }
    [models.m]
    kind = "san"
    places = { Free = "K", Busy = 0, Extra = { type = "int[N]", initial = "half" } }
    initialize = "Extra[1] += K;"
    input_gates.g.predicate = "int n = 0; for (int i = 0; i < turns; ++i) n += Extra[i % 2]; return Busy < n;"
    activities.take = { delay = "exponential(boost)", inputs = { Free = 1 }, outputs = { Busy = 1 }, input_gates = ["g"] }
    activities.give = { delay = "exponential(mu)", inputs = { Busy = 1 }, outputs = { Free = 1 } }
    [rewards.r]
    rate = "Free + Extra[1]"
    instant = ["T"])toml");
  EXPECT_THAT(linesOf(exported(project).summary),
              HasSubstr("built into the model: scale, turns, N."));
  EXPECT_EQ(namesOf(thereAndBack(project, "m", {}).globals), (Texts{"K", "half", "mu", "T"}));
  expectRoundTrip(project, {{"K", "7"}, {"T", "0.3"}});
  EXPECT_EQ(thereAndBack(project, "m", {{"K", "5"}}).globals.at(0).value, "5");
}

TEST(JaniExport, InitialCasesAndUnorderedCollectionsAreKept) {
  expectRoundTrip(projectOf(R"toml(
    [models.m]
    kind = "san"
    places.Q = { type = "unordered int[3]", initial = "{2, 0, 1}" }
    initial_cases = [{ probability = 0.25, function = "Q[0] = 3;" }, { probability = 0.75 }]
    output_gates.g.function = "Q[1] = (Q[1] + Q[2]) % 4;"
    activities.a = { delay = "exponential(1 + Q[0])", output_gates = ["g"] }
    [rewards.r]
    rate = "Q[0] + 2 * Q[1] + 4 * Q[2]"
    instant = [0, 1]
    [rewards.cost]
    rate = "1 + Q[2]"
    first_time = "Q[1] == 3"
    cdf = [4])toml"));
}

TEST(JaniExport, WritesPlainJaniForAPlainNet) {
  const Exported made = exported(projectOf(R"toml(
    globals.K = 4
    [models.queue]
    kind = "san"
    places.Jobs = 0
    activities.arrive = { delay = "exponential(K / 3)", inhibitors = { Jobs = "K" }, outputs = { Jobs = 1 } }
    [rewards.length]
    rate = "Jobs"
    steady_state = true
    variance = true)toml"));
  std::string text = made.text;
  std::erase_if(text, [](char c) { return c == '\t' || c == '\n' || c == ' '; });
  std::ranges::replace(text, '"', '\'');
  EXPECT_THAT(text, HasSubstr("'type':'ctmc'"));
  EXPECT_THAT(text, HasSubstr("'constants':[{'name':'K','type':'int','value':4}]"));
  EXPECT_THAT(text,
              HasSubstr("'guard':{'exp':{'op':'<','left':'Jobs','right':'K'}},'rate':{'exp':{'op':"
                        "'trc','exp':{'op':'/','left':'K','right':3}}}"));
  EXPECT_THAT(text,
              HasSubstr("{'name':'length','expression':{'op':'filter','fun':'values','values':{"
                        "'op':'Smin','exp':'length_reward','accumulate':['time']},"
                        "'states':{'op':'initial'}}}"));
  EXPECT_THAT(linesOf(made.summary),
              HasSubstr("reward 'length': JANI has no property for the variance"));
}

TEST(JaniExport, SaysWhatCannotBeExpressedAndWhere) {
  EXPECT_THAT(
      linesOf(exported(gateProject("P = float(X / 3.0);")).summary),
      testing::AllOf(HasSubstr("does not check indices"), HasSubstr("does not round to 'float'")));
  EXPECT_THAT(refusal(gateProject("while (Y > 0) { Y--; P++; }")),
              HasSubstr("activity 'run': the number of turns of this loop has no fixed limit"));
  EXPECT_THAT(refusal(gateProject("P = f(Y);",
                                  "declarations = 'int f(int n) { return n ? f(n - 1) : 0; }'\n")),
              HasSubstr("recursion has no fixed limit"));
  EXPECT_THAT(refusal(gateProject("P = tgamma(Y + 1);")),
              HasSubstr("JANI has no function 'tgamma'"));
  EXPECT_THAT(refusal(gateProject("for (int i = 0; i < 99; ++i) P = P * P % 7 + X;")),
              HasSubstr("too large"));
  const std::string both = refusal(projectOf(R"toml(
    [models.m]
    kind = "san"
    places.P = 1
    activities.a = { delay = "P ? exponential(1) : weibull(1, 2)" }
    activities.b = { delay = "exponential(1)", policy = "pri" })toml"));
  EXPECT_THAT(both, HasSubstr("activity 'a', delay: the delay is weibull"));
  EXPECT_THAT(both, HasSubstr("activity 'b', policy: under this policy"));
}

}  // namespace
}  // namespace sojourn::test
