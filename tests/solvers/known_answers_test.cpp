#include "tests/support/known_answers.h"

#include <gmock/gmock.h>

#include "core/lowering/lower.h"
#include "core/project_file/project_file.h"
#include "solvers/simulation/jobs/options.h"
#include "solvers/solve.h"

namespace sojourn::test {
namespace {

Experiment solveCase(const KnownAnswers& known) {
  SolveOptions options{.method = known.method};
  if (known.maxEvents) {
    option::maxEvents.set(options, *known.maxEvents);
  }
  if (known.method == "simulation") {
    options.precision = knownAnswerPrecision;
  }
  Diagnostics warnings;
  const auto models = lowerProject(loadProject(known.file).project, {}, warnings);
  for (const std::string& word : known.warningWords) {
    EXPECT_THAT(warnings,
                testing::Contains(testing::Field(&Diagnostic::message, testing::HasSubstr(word))));
  }
  return solve(models, options);
}

using KnownAnswer = testing::TestWithParam<KnownAnswers>;

TEST_P(KnownAnswer, ComesOut) {
  const KnownAnswers& known = GetParam();
  ASSERT_FALSE(known.values.empty() && known.errorWords.empty() && known.warningWords.empty());
  try {
    EXPECT_EQ(faultsOf(solveCase(known), known), "");
    EXPECT_THAT(known.errorWords, testing::IsEmpty()) << "an error was expected";
  } catch (const ModelError& error) {
    EXPECT_FALSE(known.errorWords.empty()) << error.what();
    for (const std::string& word : known.errorWords) {
      EXPECT_THAT(error.what(), testing::HasSubstr(word));
    }
  }
}

std::string caseName(const testing::TestParamInfo<KnownAnswers>& info) { return info.param.name(); }

// One of these for each method, with the folders of tests/cases that it can solve.
INSTANTIATE_TEST_SUITE_P(Simulation, KnownAnswer,
                         testing::ValuesIn(knownAnswers("simulation",
                                                        {"markov", "compose", "pepa", "errors",
                                                         "policy", "nonmarkov", "honest"})),
                         caseName);
INSTANTIATE_TEST_SUITE_P(Numerical, KnownAnswer,
                         testing::ValuesIn(knownAnswers("numerical", {"markov", "compose", "pepa",
                                                                      "errors", "honest"})),
                         caseName);
INSTANTIATE_TEST_SUITE_P(Regenerative, KnownAnswer,
                         testing::ValuesIn(knownAnswers("regenerative", {"errors", "policy",
                                                                         "nonmarkov", "honest"})),
                         caseName);
INSTANTIATE_TEST_SUITE_P(Discretized, KnownAnswer,
                         testing::ValuesIn(knownAnswers("discretized", {"errors", "policy",
                                                                        "nonmarkov", "honest"})),
                         caseName);

TEST(KnownAnswerTable, RejectsWrongWideAndMissingResults) {
  const KnownAnswers known{.values = {{"line", "up", "steady_state", {}, "mean", {}, 1}}};
  const auto faults = [&](double value, double halfWidth) {
    const Result result{.reward = "up",
                        .measure = Measure::SteadyState,
                        .value = value,
                        .low = value - halfWidth,
                        .high = value + halfWidth,
                        .converged = true};
    return faultsOf({.results = {result}}, known);
  };
  EXPECT_EQ(faults(1.02, 0.01), "");
  EXPECT_NE(faults(1.03, 0.01), "");
  EXPECT_NE(faults(1, 0.03), "");
  EXPECT_NE(faultsOf({}, known), "");
}

}  // namespace
}  // namespace sojourn::test
