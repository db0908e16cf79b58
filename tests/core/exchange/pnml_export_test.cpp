#include <cmath>
#include <random>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/exchange/exporters.h"
#include "core/formalisms/san/net.h"
#include "core/lowering/lower.h"
#include "core/project_file/project_file.h"
#include "tests/core/exchange/imported_net.h"
#include "tests/support/models.h"
#include "tests/support/paths.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;

std::string exported(const Project& project, const char* kind = "pnml",
                     const std::vector<NamedCode>& globals = {}) {
  return exporterFor(kind)->write(project, topModels(project).at(0), globals).text;
}

// Without the code that the numbers came from, the net is what other tools read.
std::string asOthersReadIt(std::string text) {
  for (std::size_t at = 0; (at = text.find("<code ", at)) != std::string::npos;) {
    text.erase(at, text.find("</code>", at) + 7 - at);
  }
  return text;
}

Project readBack(const std::string& text) {
  const Imported made = importedFrom("a.pnml", text);
  EXPECT_EQ(linesOf(made.summary, Severity::Error), "");
  return made.project;
}

void expectSameResults(const Experiment& before, const Project& after) {
  const Experiment again = solvedExactly(after);
  ASSERT_EQ(again.results.size(), before.results.size());
  for (std::size_t i = 0; i < before.results.size(); ++i) {
    const double value = before.results[i].value;
    EXPECT_EQ(again.results[i].reward, before.results[i].reward);
    EXPECT_TRUE(again.results[i].value == value ||
                std::abs(again.results[i].value - value) <= 1e-7 * std::abs(value) + 1e-14)
        << before.results[i].reward << ": " << value << " became " << again.results[i].value;
  }
}

std::string refusalOf(const Project& project) {
  try {
    exported(project);
    return "none";
  } catch (const ModelError& error) {
    return linesOf(error.diagnostics(), Severity::Error);
  }
}

Project example(const std::string& name) {
  return loadProject(sourcePath("resources/examples/" + name + ".sojourn")).project;
}

TEST(PnmlExport, ExamplesKeepTheirResults) {
  int count = 0;
  for (const auto& file : std::filesystem::directory_iterator(sourcePath("resources/examples"))) {
    if (file.path().extension() != ".sojourn") {
      continue;
    }
    SCOPED_TRACE(file.path());
    Project project = loadProject(file.path()).project;
    if (refusalOf(project) != "none") {
      continue;
    }
    const std::string top = topModels(project).at(0);
    std::erase_if(project.rewards, [&](const RewardDefinition& reward) {
      return !reward.model.empty() && reward.model != top;
    });
    // Written out, the whole of this one has 65,536 states.
    if (file.path().stem() == "multiprocessor") {
      findNamed(project.globals, "computers")->value = "2";
    }
    const Experiment before = solvedExactly(project);
    expectSameResults(before, readBack(exported(project)));
    expectSameResults(before, readBack(asOthersReadIt(exported(project, "pipe"))));
    ++count;
  }
  EXPECT_GE(count, 8);
}

TEST(PnmlExport, SaysWhyItCannot) {
  EXPECT_THAT(refusalOf(example("three_repairers")),
              HasSubstr("activity 'handover1': PNML's timing knows only exponential"));
  EXPECT_THAT(refusalOf(example("pepa_clients")), HasSubstr("a PEPA model is not a net"));
  EXPECT_THAT(refusalOf(example("workers")), HasSubstr("place 'Load': a place holds a count"));
  const auto with = [](const char* gate, const char* rate) {
    return refusalOf(projectOf(
        fmt::format("[models.m]\nkind = 'san'\nplaces = {{ A = 1, B = {{ type = 'int' }} }}\n"
                    "input_gates.g = {{ {} }}\nactivities.t = {{ delay = 'exponential({})', "
                    "input_gates = ['g'] }}",
                    gate, rate)));
  };
  EXPECT_THAT(with("predicate = 'A > B'", "1"), HasSubstr("no arc does what 'A > B' does"));
  EXPECT_THAT(with("predicate = 'A || B'", "1"), HasSubstr("no arc does"));
  EXPECT_THAT(with("function = 'A = B;'", "1"), HasSubstr("no arc does"));
  EXPECT_THAT(with("function = 'B--;'", "1"), HasSubstr("may make 'B' negative"));
  EXPECT_THAT(with("predicate = 'A'", "sqrt(A)"), HasSubstr("cannot apply 'sqrt'"));
  EXPECT_THAT(with("predicate = 'A'", "B ? 1.0 / B : 1"), HasSubstr("under a condition"));
}

TEST(PnmlExport, GatesGiveTheArcsOfTheirPlainestForm) {
  const auto with = [](const char* predicate, const char* function) {
    return projectOf(fmt::format(
        "declarations = 'int twice(int n) {{ int s = 0; while (n-- > 0) s += 2; return s; }}'\n"
        "[models.m]\nkind = 'san'\nplaces = {{ A = 1, L.type = 'long', B.type = 'bool' }}\n"
        "input_gates.g = {{ predicate = '{}', function = '{}' }}\n"
        "activities.t = {{ delay = 'exponential(1)', input_gates = ['g'] }}",
        predicate, function));
  };
  const std::string plain = exported(with("A >= 1 && L < 4", "A--; L += 2; B = 1;"));
  EXPECT_EQ(exported(with("A > 0.5 && twice(2) > L", "A -= 1.0; L += twice(1); B = 1;")), plain);
  EXPECT_EQ(
      exported(with("!(A < 1) && !(L > 3)", "A = A - 1; for (int i = 0; i < 2; ++i) L++; B = 7;")),
      plain);
  for (const char* predicate : {"A - 1u < 3", "(char)A > 0", "A != 2"}) {
    EXPECT_THAT(refusalOf(with(predicate, "")),
                HasSubstr(fmt::format("'{}' does in the gate 'g'", predicate)));
  }
  for (const char* function : {"B += 1;", "A = (char)A;", "A += 0.5;", "while (A > 0) L++;"}) {
    EXPECT_THAT(refusalOf(with("A", function)),
                HasSubstr(fmt::format("'{}' does in the gate 'g'", function)));
  }
}

TEST(PnmlExport, WarnsOfErrorsThatTheNetWouldHide) {
  const auto warningsOf = [](const std::string& name) {
    const Project project =
        loadProject(sourcePath("tests/cases/errors/" + name + ".sojourn")).project;
    return linesOf(exporterFor("pnml")->write(project, "m", {}).summary, Severity::Warning);
  };
  EXPECT_THAT(warningsOf("negative_marking"), HasSubstr("tokens that may be missing"));
  EXPECT_THAT(warningsOf("case_sum"), HasSubstr("add up to 1"));
}

TEST(PnmlExport, GlobalsAndTheDrawingComeBack) {
  Project queue = example("finite_queue");
  queue.models[0].body.get<san::Net>().notes = {{"a < b & \"c\"", {40, 40}, 200}};
  for (const char* kind : {"pnml", "pipe"}) {
    const Project again = readBack(exported(queue, kind, {{"K", "2"}}));
    EXPECT_NEAR(longRunMean(again, "Jobs", {{"arrival", "1"}}), 1, 1e-9);
    const san::Net& before = netOf(queue);
    const san::Net& after = netOf(again);
    EXPECT_EQ(after.notes.at(0).text, before.notes.at(0).text);
    EXPECT_EQ(
        after.places.at(0).placement.position->x - after.activities.at(0).placement.position->x,
        before.places.at(0).placement.position->x - before.activities.at(0).placement.position->x);
  }
}

TEST(PnmlExport, ANumberThatAnotherToolChangedBeatsTheKeptCode) {
  std::string text = exported(example("finite_queue"));
  text.replace(text.find("<value>0.8<"), 11, "<value>1<");
  EXPECT_NEAR(longRunMean(readBack(text), "Jobs"), 3, 1e-9);
}

TEST(PnmlExport, AGlobalThatShapedTheNetCannotBeVariedAfterwards) {
  EXPECT_TRUE(readBack(exported(example("multiprocessor"))).globals.empty());
}

TEST(PnmlExport, CasesThatAreWeightsShareTheRate) {
  const Project project = projectOf(R"toml([models.m]
    kind = 'san'
    places = { A = 2, B = 0 }
    activities.t = { delay = 'exponential(5)', inputs = { A = 2 }, cases = [
      { probability = 'relative(A)', outputs = { B = 1 } }, { probability = 6 }] }
    [rewards.early]
    rate = 'B'
    instant = [0.2])toml");
  EXPECT_NEAR(solvedExactly(readBack(asOthersReadIt(exported(project)))).results.at(0).value,
              0.25 * (1 - std::exp(-1)), 1e-8);
}

class Dice {
 public:
  explicit Dice(std::uint32_t seed) : engine_(seed) {}

  std::size_t below(std::size_t count) { return engine_() % count; }
  std::string oneOf(const std::vector<std::string>& texts) { return texts[below(texts.size())]; }
  std::string place() { return oneOf({"A", "B_1", "C"}); }

  std::string integer(int depth) {
    if (depth == 0) {
      return below(2) == 0 ? place() : oneOf({"K", "2", "-3", "(K / 2)"});
    }
    const std::string left = integer(depth - 1);
    const std::string right = integer(depth - 1);
    return fmt::format(
        fmt::runtime(oneOf({"({} + {})", "({} - {})", "({} * {})", "(({} - {}) / 2)",
                            "(({} - {}) % 3)", "min({}, {})", "({} < {})", "({} != {})",
                            "({} >= 1 ? {} : 4)", "(int)(-0.7 * {} + {})", "(!{} || {})"})),
        left, right);
  }

  // No place can hold more than two tokens.
  std::string activity(int number) {
    const std::string to = place();
    const std::string from = place();
    const std::string tested = place();
    const std::string comparison = oneOf({"> 0", "== 1", "<= 1", ">= 0", "!= 0"});
    const std::string function = oneOf({"", "", to + " = 0;", to + "->Mark() = 1;"});
    const std::string value = fmt::format("{} * half + 40", integer(2));
    const bool instantaneous = number == 0 && to != from && function.empty();
    return fmt::format(
        "input_gates.g{0} = {{ predicate = '{1} {2}' }}\n"
        "output_gates.o{0} = {{ function = '{3}' }}\n"
        "activities.t{0} = {{ {4}, inputs = {{ {5} = 1 }}, inhibitors = {{ {6} = 2 }}, "
        "input_gates = ['g{0}'], cases = [{{ probability = 0.25, outputs = {{ {6} = 1 }} }}, "
        "{{ probability = 0.75, output_gates = ['o{0}'] }}] }}\n",
        number, tested, comparison, function,
        instantaneous ? "weight = '" + value + "'" : "delay = 'exponential(" + value + ")'", from,
        to);
  }

 private:
  std::mt19937 engine_;
};

TEST(PnmlExport, RandomNetsKeepTheirResults) {
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    Dice dice(seed);
    std::string text =
        "[globals]\nK = 3\nhalf = 0.25\n[models.m]\nkind = 'san'\nplaces = { A = 2, B_1 = 1, C = 1 "
        "}\n";
    for (int i = 0; i < 4; ++i) {
      text += dice.activity(i);
    }
    text +=
        "activities.feed = { delay = 'exponential(30)', inhibitors = { A = 2 }, outputs = { A = 1 "
        "} }\n"
        "[rewards.held]\nrate = 'A + 3 * B_1 + 9 * C'\ninstant = [0.02, 0.1]\n"
        "[rewards.done]\nimpulses = { t0 = 1, 't1.2' = 'A', t1 = 2 }\ninterval = [[0, 0.1]]\n";
    SCOPED_TRACE(text);
    const Project project = projectOf(text);
    const std::string xml = exported(project, seed % 2 == 0 ? "pnml" : "pipe");
    const Experiment before = solvedExactly(project);
    expectSameResults(before, readBack(xml));
    expectSameResults(before, readBack(asOthersReadIt(xml)));
  }
}

}  // namespace
}  // namespace sojourn::test
