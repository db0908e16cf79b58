#include <cmath>
#include <cstdlib>
#include <random>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/engine/engine.h"
#include "core/project_file/project_file.h"
#include "solvers/simulation/jobs/options.h"
#include "solvers/solve.h"
#include "tests/support/known_answers.h"
#include "tests/support/models.h"

namespace sojourn {
namespace {

// Random code over places of every type, with values near the ends of their ranges.
class RandomCode {
 public:
  explicit RandomCode(unsigned seed) : random_(seed) {}

  std::string statement(int depth) {
    switch (depth == 0 ? 0 : random_() % 9) {
      case 1:
        return fmt::format("if ({}) {{ {} }} else {{ {} }}", number(2), statement(depth - 1),
                           statement(depth - 1));
      case 2:
        return fmt::format("for (int k = 0; k < 3; k++) {{ if ({}) continue; {} if ({}) break; }}",
                           number(1), statement(depth - 1), number(1));
      case 3:
        return fmt::format("switch ({}) {{ case 0: {} case 1: {} break; default: {} }}", integer(1),
                           statement(depth - 1), statement(depth - 1), statement(depth - 1));
      case 4:
        return fmt::format("{{ S t = made({}); t.a[{} & 1]--; P = t; if ({}) return; }}", number(1),
                           integer(1), number(1));
      case 5:
        return fmt::format("do {{ {} local = {}; L = local; }} while (0);",
                           one({"short", "unsigned", "bool", "long"}), number(2));
      default:
        return fmt::format("{} {} {};",
                           one({"C", "H", "I", "U", "L", "W", "F", "D", "B", "P.x", "P.a[I & 1]"}),
                           one({"=", "=", "=", "+=", "*=", "/="}), number(3));
    }
  }

  std::string number(int depth) {
    switch (depth == 0 ? 0 : random_() % 7) {
      case 0:
        return one({"F", "D", "P.x", "0.1", "2.5f", "1e10", "0.0", "I", "W"});
      case 1:
        return fmt::format("({} {} {})", number(depth - 1), one({"+", "-", "*", "/"}),
                           number(depth - 1));
      case 2:
        return fmt::format("{}({})", one({"-", "abs", "sqrt", "floor", "(float)", "(double)"}),
                           number(depth - 1));
      case 3:
        return fmt::format("{}({}, {})", one({"min", "max", "pow", "copysign"}), number(depth - 1),
                           number(depth - 1));
      case 4:
        return fmt::format("({} ? {} : {})", number(depth - 1), number(depth - 1),
                           number(depth - 1));
      default:
        return integer(depth);
    }
  }

  Slot valueOf(Scalar type) {
    if (isReal(type)) {
      const std::vector<double> reals = {0, -0.0, 1, -1.5, 0.25, 3, 0x1p31, -0x1p63, 0x1p100};
      return Slot::ofReal(reals[random_() % reals.size()]);
    }
    const auto [lowest, highest] = rangeOf(type);
    const std::vector<std::int64_t> integers = {0, 1, 1, 2, 3, 7, 31, -1, -2, lowest, highest};
    return {std::clamp(integers[random_() % integers.size()], lowest, highest)};
  }

 private:
  std::string integer(int depth) {
    switch (depth == 0 ? 0 : random_() % 6) {
      case 0:
        return one(
            {"C", "H", "I", "U", "L", "W", "B", "1", "3", "2u", "5L", "g", "P.a[C]", "table[B]"});
      case 1:
        return fmt::format(
            "{}({})",
            one({"(int)", "(char)", "(unsigned)", "(long)", "(unsigned long)", "!", "depthOf"}),
            number(depth - 1));
      case 2:
        return fmt::format("({} {} {})", number(depth - 1),
                           one({"<", "<=", ">", ">=", "==", "!=", "&&", "||"}), number(depth - 1));
      case 3:
        return fmt::format("{}({})", one({"~", "-", "abs"}), integer(depth - 1));
      default:
        return fmt::format("({} {} {})", integer(depth - 1),
                           one({"+", "-", "*", "/", "%", "<<", ">>", "&", "|", "^"}),
                           integer(depth - 1));
    }
  }

  std::string one(std::initializer_list<const char*> choices) {
    return choices.begin()[random_() % choices.size()];
  }

  std::mt19937 random_;
};

std::string randomModel(RandomCode& code, int activities) {
  std::string text = R"toml(
    declarations = '''
      struct S { short a[2]; double x; };
      const int table[] = {4, -9};
      S made(double x) { S s = {{1, 2}, x}; return s; }
      int depthOf(int n) { return n <= 0 ? 0 : 1 + depthOf(n - 1); }'''
    globals.g = 2
    [models.m]
    kind = "san"
    places = { C = 0, H.type = "short", I.type = "int", U.type = "unsigned", L.type = "long", W.type = "unsigned long", F.type = "float", D.type = "double", B.type = "bool", P.type = "S" }
  )toml";
  for (int i = 0; i < activities; ++i) {
    text += fmt::format(
        "output_gates.g{0}.function = '{1}'\n"
        "activities.a{0} = {{ delay = 'uniform(I, D + {2})', interrupt = 'old({3}) < {4}', "
        "output_gates = ['g{0}'], outputs.L = 'abs(H / 2.0)' }}\n",
        i, code.statement(2), code.number(3), code.number(2), code.number(1));
  }
  return text;
}

// All that can be seen of running an action's code on a marking.
std::string observe(Engine& engine, const Action& action, const std::vector<Slot>& marking) {
  engine.commit();
  std::ranges::copy(marking, engine.state().begin());
  std::string seen;
  try {
    engine.run(action.delay.value());
    for (const double parameter : engine.parameters()) {
      seen += std::isnan(parameter) ? "nan " : fmt::format("{:a} ", parameter);
    }
    engine.run(action.cases[0].effect);
    seen += engine.holds(action.interrupt.value()) ? "interrupted" : "not";
    for (const Change& change : engine.changes()) {
      seen += fmt::format(" {}:{}>{}", change.slot, change.before.integer,
                          engine.state()[change.slot].integer);
    }
  } catch (const ModelError& error) {
    return std::string("error ") + error.what();
  }
  return seen;
}

TEST(NativeCode, GivesTheInterpretersValuesAndErrors) {
  RandomCode code(1);
  const Instance instance = instantiate(test::modelOf(randomModel(code, 200)));
  setenv("SOJOURN_NATIVE", "never", 1);
  Engine interpreted(instance);
  unsetenv("SOJOURN_NATIVE");
  Engine native(instance);
  native.compileAll();
  int errors = 0;
  int values = 0;
  for (const ActionInstance& each : instance.actions) {
    for (int trial = 0; trial < 40; ++trial) {
      std::vector<Slot> marking;
      for (const Scalar type : instance.slotTypes) {
        marking.push_back(code.valueOf(type));
      }
      const std::string expected = observe(interpreted, *each.action, marking);
      ASSERT_EQ(observe(native, *each.action, marking), expected) << each.action->name;
      ++(expected.starts_with("error") ? errors : values);
    }
  }
  EXPECT_GT(errors, 1000);
  EXPECT_GT(values, 1000);
}

std::string outcomeOf(const test::KnownAnswers& known, const char* when) {
  setenv("SOJOURN_NATIVE", when, 1);
  std::string outcome;
  try {
    Diagnostics warnings;
    const Experiment found = solve(lowerProject(loadProject(known.file).project, {}, warnings),
                                   {.method = known.method,
                                    .threads = 1,
                                    .own = {option::replications(200), option::maxEvents(20'000)}});
    for (const Result& result : found.results) {
      outcome += fmt::format("{:a} {:a} ", result.value, result.high);
    }
  } catch (const ModelError& error) {
    outcome = error.what();
  }
  unsetenv("SOJOURN_NATIVE");
  return outcome;
}

TEST(NativeCode, GivesTheSameDigitsOnWholeModels) {
  for (const auto& known :
       test::knownAnswers("simulation", {"markov", "compose", "policy", "errors"})) {
    EXPECT_EQ(outcomeOf(known, "always"), outcomeOf(known, "never")) << known.name();
  }
}

TEST(NativeCode, IsMadeOnlyForCodeThatRunsOftenAndServesLaterExperiments) {
  const std::string text = R"toml(
    globals.k = 1.0
    [models.m]
    kind = "san"
    places.P = 3
    activities.a = { delay = "exponential(k * P * P + 0.125)", inputs.P = 1 })toml";
  const Instance first = instantiate(test::modelOf(text));
  const Action& action = *first.actions[0].action;
  Engine engine(first);
  engine.run(action.rate.value());
  EXPECT_FALSE(engine.isCompiled(*action.rate));
  for (int i = 0; i < 1'000'000 && !engine.isCompiled(*action.rate); ++i) {
    engine.run(*action.rate);
  }
  EXPECT_TRUE(engine.isCompiled(*action.rate));
  EXPECT_FALSE(engine.isCompiled(action.cases[0].effect));

  const Instance second = instantiate(test::modelOf(text, {{"k", "2"}}));
  Engine later(second);
  for (int i = 0; i < 10'000; ++i) {
    later.run(*action.rate);
  }
  EXPECT_TRUE(later.isCompiled(*action.rate));
  EXPECT_EQ(later.real(*action.rate), 18.125);
}

}  // namespace
}  // namespace sojourn
