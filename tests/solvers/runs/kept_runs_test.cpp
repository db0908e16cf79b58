#include "solvers/runs/kept_runs.h"

#include <gmock/gmock.h>

#include "core/formalisms/san/net.h"
#include "core/project_file/project_file.h"
#include "solvers/output/csv.h"
#include "solvers/output/json.h"
#include "solvers/report/report.h"
#include "solvers/runs/records.h"
#include "tests/solvers/study/studies.h"
#include "tests/support/models.h"
#include "tests/support/paths.h"
#include "tests/support/scratch_folder.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;
using testing::Not;

constexpr const char* design =
    "[studies.s]\nkind = 'design'\ndesign = 'central_composite'\nfactors.arrival = [0.5, "
    "1]\nresponse = 'full'\ngoal = 'minimize'\n";

std::string digitsOf(const RunResults& results) {
  return formatWideCsv(results.experiments) + formatAnalysisCsv(results.analysis);
}

TEST(KeptRuns, GiveBackEveryDigit) {
  const Diagnostic problem{Severity::Note,    "ö\n\"", {"a", "b"},
                           SourceRange{1, 2}, "P = 1", TextPosition{3, 4}};
  const Experiment original{.globals = {{"on", true}, {"K", std::int64_t{-4}}, {"rate", 2.0}},
                            .method = "discretized",
                            .events = UINT64_MAX,
                            .results = {{"r",
                                         Measure::FirstTime,
                                         {5e-324},
                                         Statistic::Ever,
                                         {0.1 + 0.2},
                                         INFINITY,
                                         -INFINITY,
                                         NAN,
                                         true,
                                         "note"}},
                            .warnings = {problem},
                            .stopped = true,
                            .number = 7,
                            .label = "x",
                            .rounds = {{{{"rate", 1.0 / 3}}, 1e-300}},
                            .errors = {problem}};
  const auto copy = std::get<Experiment>(parseRecord(formatRecord(original)));
  EXPECT_EQ(formatRunJson({.experiments = {copy}}), formatRunJson({.experiments = {original}}));
  EXPECT_EQ(copy.globals, original.globals);
  EXPECT_EQ(copy.errors, original.errors);
  EXPECT_EQ(copy.results[0].low, -INFINITY);
  EXPECT_TRUE(std::isnan(copy.results[0].high));
}

TEST(KeptRuns, ResumeToTheSameDigitsWhereverTheFileIsCut) {
  for (const char* study : {design, "[studies.s]\nkind = 'sensitivity'"}) {
    const ScratchFolder folder;
    const auto projectFile = folder.path() / "q.sojourn";
    const RunPlan plan = planRun(projectOf(queueWith(study)), {.study = "s"});
    const RunResults whole = solveRun(plan, {}, {}, {RunLog::start(projectFile, plan).get()});
    const auto file = folder.path() / "q.runs/0001.jsonl";
    EXPECT_EQ(formatRunJson(loadRun(file).results), formatRunJson(whole));
    const std::string bytes = bytesOf(file);
    for (std::size_t size = bytes.find('\n') + 1; size < bytes.size(); size += bytes.size() / 5) {
      folder.write("q.runs/0001.jsonl", bytes.substr(0, size));
      EXPECT_FALSE(findRun(projectFile, plan).value().complete);
      EXPECT_TRUE(loadRun(file).results.stopped);
      EXPECT_EQ(digitsOf(solveRun(plan, {}, {}, {RunLog::resume(file, plan).get()})),
                digitsOf(whole));
      EXPECT_EQ(digitsOf(loadRun(file).results), digitsOf(whole));
      EXPECT_TRUE(listRuns(projectFile).at(0).complete);
    }
  }
}

TEST(KeptRuns, RefuseASecondWriterAnotherPlanAndANewerFormat) {
  const ScratchFolder folder;
  const Project project = projectOf(queueWith(""));
  auto log = RunLog::start(folder.path() / "q.sojourn", planRun(project, {}));
  const auto file = log->file();
  EXPECT_THROW(RunLog::resume(file, planRun(project, {})), FileError);
  log.reset();
  EXPECT_THROW(RunLog::resume(file, planRun(project, {.options = {.seed = 2}})), FileError);
  EXPECT_NO_THROW(RunLog::resume(file, planRun(project, {.options = {.threads = 2}})));
  folder.write("q.runs/0002.jsonl", "{\"sojourn_run\":2}\n");
  EXPECT_THAT(listRuns(folder.path() / "q.sojourn").at(1).problem, HasSubstr("newer Sojourn"));
}

TEST(KeptRuns, GoStaleWithMeaningAndNotWithLooks) {
  const Project original = projectOf(queueWith(design));
  const auto staleAfter = [&](const std::function<void(Project&, san::Net&)>& edit) {
    Project project = original;
    edit(project, project.models[0].body.get<san::Net>());
    return hashOfRun(project, {.study = "s"}) != hashOfRun(original, {.study = "s"});
  };
  EXPECT_FALSE(staleAfter([](Project& project, san::Net& net) {
    project.rewards[0].description = "Full";
    project.studies.push_back({"other"});
    net.places[0].placement.position = Point{1, 2};
    net.activities[0].delay = "exponential( arrival )  // jobs an hour";
  }));
  EXPECT_TRUE(
      staleAfter([](Project&, san::Net& net) { net.activities[0].inputs[0].multiplicity = "2"; }));
  EXPECT_TRUE(staleAfter([](Project& project, san::Net&) { project.globals[1].value = "1.5"; }));
  EXPECT_TRUE(staleAfter([](Project& project, san::Net&) { project.studies[0].off = {1}; }));
}

// These two files must open, and belong together, in every later version.
TEST(KeptRuns, OfFormatOneStillOpenAndAreFresh) {
  const auto projectFile = sourcePath("tests/solvers/runs/format_1.sojourn");
  const RunPlan plan =
      planRun(loadProject(projectFile).project, {.study = "s", .options = {.seed = 5}});
  const KeptRun run = loadRun(findRun(projectFile, plan).value().file);
  EXPECT_EQ(run.damagedRecords, 0U);
  ASSERT_EQ(run.results.experiments.size(), 4U);
  for (const Experiment& experiment : run.results.experiments) {
    EXPECT_NEAR(experiment.results.at(0).value, 1 / (1 + globalOf(experiment, "failure")), 1e-9);
  }
  EXPECT_NEAR(run.results.analysis.surfaces.at(0).effects.at(0).effect.value, 0.25 - 0.5, 1e-9);
  EXPECT_TRUE(run.results.analysis.best.value().confirmed);
}

TEST(Report, HoldsModelsResultsAndPicturesAndKeepsTextAsText) {
  const std::string odd = "=<script>alert(1)</script>";
  Project project =
      projectOf(queueWith("[studies.s]\nkind = 'set'\ncolumns = ['arrival']\nrows = [{ label = '" +
                          odd + "', values = [1] }, [-1]]"));
  project.title = project.description = project.rewards[0].description = odd;
  const RunPlan plan = planRun(project, {.study = "s"});
  const RunResults results = solveRun(plan);
  const std::string page = formatReport({project,
                                         "q",
                                         {{"queue", "<svg/>"}},
                                         {{{headerOf(plan), results}, true, {{odd, "<svg />"}}}}});
  EXPECT_THAT(page, Not(HasSubstr("<script")));
  for (const char* piece : {"=&#60;script&#62;", "exponential(arrival)", "base64,PHN2Zy8+\"",
                            "base64,PHN2ZyAvPg==\"", ">0.2", "Stale", "Experiment 2 failed"}) {
    EXPECT_THAT(page, HasSubstr(piece));
  }
  EXPECT_THAT(formatWideCsv(results.experiments), HasSubstr(",1,'" + odd + ",true,numerical,,0.2"));
}

}  // namespace
}  // namespace sojourn::test
