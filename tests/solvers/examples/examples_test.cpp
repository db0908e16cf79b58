#include <algorithm>
#include <cmath>

#include <gmock/gmock.h>

#include "core/exchange/importers.h"
#include "core/formalisms/san/net.h"
#include "solvers/runner/runner.h"
#include "tests/solvers/examples/known_values.h"
#include "tests/solvers/study/studies.h"
#include "tests/support/models.h"
#include "tests/support/paths.h"

namespace sojourn::test {
namespace {

std::filesystem::path examplePath(const std::string& file) {
  return sourcePath("resources/examples") / file;
}

RunResults solveExample(const std::string& file, const std::string& solver) {
  const Project project = loadOrImport(examplePath(file));
  return solveRun(planRun(project, solver.empty() ? RunRequest() : requestOf(project, solver)));
}

void expectKnownValues(const Experiment& experiment, const KnownExample& example) {
  EXPECT_EQ(experiment.method, example.method);
  EXPECT_TRUE(experiment.warnings.empty()) << describe(experiment.warnings.front());
  int compared = 0;
  for (const Result& result : experiment.results) {
    SCOPED_TRACE(result.reward + testing::PrintToString(result.time));
    EXPECT_TRUE(result.converged) << result.note;
    const bool asked = result.statistic == Statistic::Mean || result.statistic == Statistic::Cdf;
    const std::optional<double> truth = asked ? example.truth(experiment, result) : std::nullopt;
    if (!truth) {
      continue;
    }
    ++compared;
    if (example.method == "simulation") {
      EXPECT_TRUE(agrees(result, *truth)) << result.value << " for " << *truth;
    } else {
      EXPECT_LE(result.low, *truth * (1 + example.ownError));
      EXPECT_GE(result.high, *truth * (1 - example.ownError));
    }
  }
  EXPECT_GT(compared, 0);
}

using Example = testing::TestWithParam<KnownExample>;

// The window solves the first saved solver, or the project as it stands if there is none.
TEST_P(Example, HasItsKnownValues) {
  const KnownExample& example = GetParam();
  const Project project = loadOrImport(examplePath(example.file));
  for (const Diagnostics& problems : {checkProject(project), checkRuns(project)}) {
    EXPECT_TRUE(problems.empty()) << describe(problems.front());
  }
  for (const std::string& solver :
       project.solvers.empty() ? std::vector<std::string>(1) : namesOf(project.solvers)) {
    const RunResults results = solveExample(example.file, solver);
    EXPECT_FALSE(results.experiments.empty());
    for (const Experiment& experiment : results.experiments) {
      SCOPED_TRACE(solver + " " + std::to_string(experiment.number));
      expectKnownValues(experiment, example);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Gallery, Example, testing::ValuesIn(knownExamples()),
                         [](const testing::TestParamInfo<KnownExample>& each) {
                           return std::filesystem::path(each.param.file).stem().string();
                         });

TEST(Examples, AreAllInTheTableOfKnownValues) {
  std::vector<std::string> files;
  for (const std::string folder : {"", "import/"}) {
    for (const auto& entry : std::filesystem::directory_iterator(examplePath(folder))) {
      if (entry.path().filename() != "import" && entry.path().extension() != ".runs") {
        files.push_back(folder + entry.path().filename().string());
      }
    }
  }
  std::vector<std::string> known;
  std::ranges::transform(knownExamples(), std::back_inserter(known), &KnownExample::file);
  EXPECT_THAT(files, testing::UnorderedElementsAreArray(known));
}

TEST(Examples, AreDescribedAndDrawn) {
  const auto isPlaced = [](const auto& item) { return item.placement.position.has_value(); };
  for (const KnownExample& example : knownExamples()) {
    if (example.file.starts_with("import/")) {
      continue;
    }
    SCOPED_TRACE(example.file);
    const Project project = loadOrImport(examplePath(example.file));
    EXPECT_FALSE(project.title.empty() || project.description.empty());
    for (const RewardDefinition& reward : project.rewards) {
      EXPECT_FALSE(reward.description.empty()) << reward.name;
    }
    for (const ModelDefinition& model : project.models) {
      if (const auto* net = model.body.getIf<san::Net>()) {
        EXPECT_TRUE(std::ranges::all_of(net->places, isPlaced) &&
                    std::ranges::all_of(net->activities, isPlaced) &&
                    std::ranges::all_of(net->inputGates, isPlaced) &&
                    std::ranges::all_of(net->outputGates, isPlaced))
            << model.name;
      }
    }
  }
}

TEST(Examples, TheStudyOfRejuvenationFindsTheBestInterval) {
  double least = HUGE_VAL;
  for (int hours = 1; hours < 2000; ++hours) {
    least = std::min(least, rejuvenatedDowntime(hours));
  }
  const Experiment best = solveExample("rejuvenation.sojourn", "optimum").experiments.back();
  EXPECT_EQ(best.label, "best setting");
  EXPECT_NEAR(best.results.at(0).value, least, 1e-4 * least);
}

TEST(Examples, TheScreeningBlamesTheSwitch) {
  const RunResults results = solveExample("screening.sojourn", "screening");
  double effect = 0;
  for (std::size_t run = 0; run < 12; ++run) {
    const Experiment& experiment = results.experiments.at(run);
    const double sign = globalOf(experiment, "switch_repair") > 9 ? 1 : -1;
    effect += sign * experiment.results.at(0).value / 6;
  }
  const Effect largest =
      std::ranges::max(results.analysis.surfaces.at(0).effects, {},
                       [](const Effect& one) { return std::abs(one.effect.value); });
  EXPECT_EQ(largest.term, "switch_repair");
  EXPECT_NEAR(largest.effect.value, effect, 1e-6 * effect);
}

}  // namespace
}  // namespace sojourn::test
