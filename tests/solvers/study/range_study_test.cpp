#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "core/project_file/project_file.h"
#include "solvers/option_table.h"
#include "solvers/output/csv.h"
#include "solvers/simulation/jobs/options.h"
#include "solvers/statespace/options.h"
#include "tests/solvers/study/studies.h"
#include "tests/support/models.h"
#include "tests/support/scratch_folder.h"

namespace sojourn::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string range(const std::string& values, const std::string& more = "") {
  return queueWith("[studies.s]\nkind = 'range'\nvalues = { " + values + " }\n" + more);
}

std::vector<std::string> rowsOf(const std::string& text) {
  const Project project = projectOf(text);
  const StudyPlan plan = planStudy(project, project.studies[0]);
  std::vector<std::string> rows;
  for (std::size_t index = 0; index < plan.experiments.size(); ++index) {
    rows.push_back(fmt::format("{}", fmt::join(previewRow(project, plan, index), " ")));
  }
  return rows;
}

TEST(RangeStudy, IsTheCrossProductInDecimal) {
  const std::string values = "K = [2, 4], arrival = { from = 0.1, to = 0.3, step = 0.1 }";
  EXPECT_THAT(rowsOf(range(values)),
              ElementsAre("2 0.1", "2 0.2", "2 0.3", "4 0.1", "4 0.2", "4 0.3"));
  EXPECT_THAT(rowsOf(range(values, "fastest = 'first'")),
              ElementsAre("2 0.1", "4 0.1", "2 0.2", "4 0.2", "2 0.3", "4 0.3"));
}

TEST(RangeStudy, HasRangesOfEveryKindWithoutDrift) {
  EXPECT_THAT(rowsOf(range("arrival = { from = 0.1, to = 2.7, factor = 3 }")),
              ElementsAre("0.1", "0.3", "0.9", "2.7"));
  EXPECT_THAT(rowsOf(range("arrival = { from = 1e10, to = 1e-20, factor = 1e-15 }")),
              ElementsAre("10000000000", "1e-05", "1e-20"));
  EXPECT_THAT(rowsOf(range("K = { from = 1, to = 1000, points = 4, scale = 'log' }")),
              ElementsAre("1", "10", "100", "1000"));
  EXPECT_THAT(rowsOf(range("arrival = { from = -0.1, to = 0.2, points = 4 }")),
              ElementsAre("-0.1", "0", "0.1", "0.2"));
  EXPECT_THAT(rowsOf(range("on = [true, false], K = 3.0")), ElementsAre("true 3", "false 3"));
}

TEST(RangeStudy, TakesExpressionsOfOtherGlobals) {
  EXPECT_THAT(rowsOf(range("arrival = 'service / 4', service = [1, 2]")),
              ElementsAre("0.25 1", "0.5 2"));
  EXPECT_THAT(rowsOf(range("K = [1, 2], arrival = { from = 1, to = 'K', step = 1 }")),
              ElementsAre("1 1", "2 1", "2 2"));
}

TEST(RangeStudy, IsRefusedByNameBeforeAnythingRuns) {
  const std::string thousands = "{ from = 1, to = 5000, step = 1 }";
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {range("arival = [1]"), "did you mean 'arrival'"},
      {range("K = []"), "'K': the list of values is empty"},
      {range("K = { from = 3, to = 1, step = 1 }"), "is empty"},
      {range("K = { from = 1, to = 3, step = 0 }"), "cannot be 0"},
      {range("K = { from = 1, to = 3, factor = 1 }"), "not 1"},
      {range("K = { from = 8, to = 3, factor = 2 }"), "is empty"},
      {range("arrival = { from = 0, to = 3, points = 3, scale = 'log' }"), "above 0"},
      {range("K = { from = 1, to = 2, step = 0.5 }"), "1.5"},
      {range("on = [0.5]"), "'on'"},
      {range("arrival = [1, 2], K = 'arrival / 2'"), "0.5"},
      {range("K = " + thousands + ", arrival = " + thousands), "more than a million"},
      {range("arrival = { from = 1, to = 'K', step = 1 }, K = [1, 2]"), "listed first"},
      {range("K = [1]", "off = [2]"), "no experiment 2"},
      {range("K = [1]", "off = [1]"), "every experiment"},
      {range("K = [1]", "connection = 'c'"), "no connection 'c'"},
      {queueWith("[studies.s]\nkind = 'set'\ncolumns = ['K', 'on']\nrows = [[1]]"),
       "each of the 2"},
      {queueWith("[studies.s]\nkind = 'set'\nfile = 'absent.csv'"), "absent.csv"},
      {queueWith("[solvers.x]\nprecision = 2"), "solver 'x', precision"},
      {queueWith("[solvers.x]\nrewards = ['full', { reward = 'length', as = 'full' }]"), "twice"}};
  for (const auto& [text, words] : mistakes) {
    EXPECT_THAT(refusalOf(text), HasSubstr(words));
  }
}

TEST(Runner, SweepsTheFiniteQueueAsItsClosedFormSays) {
  const RunResults results = runStudy(
      range("K = { from = 1, to = 16, factor = 2 }, arrival = { from = 0.2, to = 1.6, step = 0.2 }",
            "off = [2]"));
  ASSERT_EQ(results.experiments.size(), 39U);
  EXPECT_EQ(results.experiments[1].number, 3U);
  for (const Experiment& experiment : results.experiments) {
    const double truth = fullProbability(globalOf(experiment, "arrival"),
                                         static_cast<int>(globalOf(experiment, "K")));
    EXPECT_NEAR(experiment.results[0].value, truth, 1e-6 * truth);
  }
}

TEST(Runner, GivesTheSameDigitsOnAnyNumberOfThreads) {
  const auto digits = [](unsigned threads) {
    return formatCsv(
        runStudy(range("K = [1, 2, 3, 4]"),
                 {.method = "simulation", .threads = threads, .own = {option::maxEvents(20000)}})
            .experiments);
  };
  EXPECT_EQ(digits(1), digits(3));
}

TEST(Runner, SharesRandomNumbersUnlessToldNotTo) {
  const auto alike = [](const std::string& more) {
    const RunResults results =
        runStudy(range("on = [true, false]", more),
                 {.method = "simulation", .own = {option::maxEvents(20000)}});
    return results.experiments[0].results[0].value == results.experiments[1].results[0].value;
  };
  EXPECT_TRUE(alike(""));
  EXPECT_FALSE(alike("common_random_numbers = false"));
}

TEST(Runner, KeepsTheOthersWhenOneFailsAndWhatIsDoneWhenStopped) {
  const RunPlan plan = planRun(projectOf(range("arrival = [1, -1, 2, 3]")),
                               {.study = "s", .options = {.threads = 1}});
  std::stop_source stop;
  const auto stopAtThird = [&](const Experiment& experiment) {
    if (experiment.number == 3) {
      stop.request_stop();
    }
  };
  const RunResults results = solveRun(plan, {stopAtThird}, stop.get_token());
  ASSERT_EQ(results.experiments.size(), 3U);
  EXPECT_TRUE(results.stopped);
  EXPECT_TRUE(hasErrors(results.experiments[1].errors));
  EXPECT_EQ(globalOf(results.experiments[1], "arrival"), -1);
  EXPECT_NEAR(results.experiments[2].results[0].value, fullProbability(2, 4), 1e-9);
  EXPECT_THAT(formatCsv(results.experiments),
              HasSubstr("\r\n-1,1,4,true,,,,,,,,,,,false,,\"failed: "));
}

TEST(SavedSolver, GivesItsOptionsAndRenamesItsRewards) {
  const Project project =
      projectOf(range("K = [1]",
                      "[solvers.x]\nstudy = 's'\nrewards = [{ reward = 'full', as = 'length' "
                      "}]\nreplications = '100 * K'\nlumping = false"));
  const RunRequest request = requestOf(project, "x");
  EXPECT_EQ(request.options,
            (SolveOptions{.own = {option::replications(400), option::lumping(false)}}));
  const std::vector<Result> results = solveRun(planRun(project, request)).experiments.at(0).results;
  ASSERT_EQ(results.size(), 1U);
  EXPECT_EQ(results[0].reward, "length");
  EXPECT_NEAR(results[0].value, 0.8 / 1.8, 1e-9);
}

TEST(SavedSolver, CanHoldEveryOption) {
  SolveOptions options;
  for (const SolverOption& option : solverOptions()) {
    const std::string opposite = option.get(options) == "true" ? "false" : "true";
    const std::array<std::string, 5> byKind{option.choices.empty() ? "" : option.choices.back(),
                                            "7", "0.25", "2.5", opposite};
    option.set(options, byKind[static_cast<std::size_t>(option.kind)]);
  }
  const Project project{.solvers = {{.name = "x", .options = optionsAsText(options)}}};
  EXPECT_EQ(project.solvers[0].options.size(), solverOptions().size());
  EXPECT_EQ(requestOf(parseProject(formatProject(project)).project, "x").options, options);
}

TEST(SetStudy, ReadsItsFileFromBesideTheProject) {
  const ScratchFolder folder;
  folder.write("cases.csv", "label;K;arrival\nsmall;1;0,5\nusual;;2\n");
  const Project project = projectOf(queueWith("[studies.s]\nkind = 'set'\nfile = 'cases.csv'"));
  const RunPlan plan = planRun(project, {.study = "s"}, folder.path());
  const RunResults results = solveRun(plan);
  EXPECT_EQ(results.experiments.at(0).label, "small");
  EXPECT_NEAR(results.experiments.at(0).results[0].value, fullProbability(0.5, 1), 1e-9);
  EXPECT_NEAR(results.experiments.at(1).results[0].value, fullProbability(2, 4), 1e-9);
  folder.write("cases.csv", "label;K;arrival\nsmall;1;0,6\nusual;;2\n");
  EXPECT_NE(hashOfRun(project, plan.request, folder.path()), plan.hash);
}

}  // namespace
}  // namespace sojourn::test
