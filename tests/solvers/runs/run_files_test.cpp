#include <gmock/gmock.h>

#include "solvers/output/csv.h"
#include "solvers/runs/checkpoint.h"
#include "solvers/runs/kept_runs.h"
#include "solvers/runs/run_folder.h"
#include "tests/solvers/study/studies.h"
#include "tests/support/models.h"
#include "tests/support/saved_forms.h"
#include "tests/support/scratch_folder.h"

namespace sojourn::test {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::ThrowsMessage;

class RunFiles : public testing::Test {
 protected:
  RunResults solve(RunLog* log) const { return solveRun(plan_, {}, {}, {log}); }

  ScratchFolder folder_;
  fs::path project_ = folder_.path() / "q.sojourn";
  fs::path first_ = folder_.path() / "q.runs/0001.jsonl";
  RunPlan plan_ = planRun(projectOf(queueWith("[studies.s]\nkind = 'set'\ncolumns = ['arrival']\n"
                                              "rows = [{ label = 'Größe', values = [1] }, [2]]")),
                          {.study = "s", .options = {.threads = 1}});
};

TEST_F(RunFiles, AreReadAndResumedInEveryForm) {
  const std::string expected =
      formatWideCsv(solve(RunLog::start(project_, plan_).get()).experiments);
  const std::string text = bytesOf(first_);
  const std::string begun = text.substr(0, text.find('\n', text.rfind("Größe")) + 1);
  std::vector<std::pair<std::string, std::string>> saved{
      {text.substr(0, text.size() - 1), begun.substr(0, begun.size() - 1)},
      {"\n" + text + "\n\n", "\n" + begun + "\n\n"}};
  for (const SavedForm& form : savedForms()) {
    saved.emplace_back(form.bytesOf(text), form.bytesOf(begun));
  }
  for (const auto& [whole, part] : saved) {
    folder_.write("q.runs/0001.jsonl", whole);
    EXPECT_TRUE(listRuns(project_).at(0).complete);
    EXPECT_EQ(formatWideCsv(loadRun(first_).results.experiments), expected);

    folder_.write("q.runs/0001.jsonl", part);
    EXPECT_FALSE(findRun(project_, plan_).value().complete);
    const auto log = RunLog::resume(first_, plan_);
    EXPECT_EQ(log->solved().size(), 1U);
    solve(log.get());
    EXPECT_EQ(log->problem(), "");
    EXPECT_EQ(loadRun(first_).damagedRecords, 0U);
    EXPECT_EQ(formatWideCsv(loadRun(first_).results.experiments), expected);
  }
}

TEST_F(RunFiles, ACheckpointCopiedAsTextIsExplained) {
  RunLog::start(project_, plan_);
  folder_.write("q.runs/0001.checkpoint", "sojourn checkpoint 1 0\r\n");
  EXPECT_THAT([&] { return CheckpointFile(first_, plan_).experimentsUnderWay(); },
              ThrowsMessage<FileError>(HasSubstr("line ends were converted")));
}

TEST_F(RunFiles, OneThatIsBeingSolvedIsNotDeleted) {
  auto log = RunLog::start(project_, plan_);
  EXPECT_NE(RunLog::start(project_, plan_)->file(), first_);
  EXPECT_THAT([&] { removeRun(first_); }, ThrowsMessage<FileError>(HasSubstr("being solved")));
  log.reset();
  folder_.write("q.runs/0001.checkpoint", "");
  removeRun(first_);
  EXPECT_EQ(std::distance(fs::directory_iterator(first_.parent_path()), {}), 1);
}

TEST_F(RunFiles, ALogThatWasDeletedSaysSo) {
  const auto log = RunLog::start(project_, plan_);
  fs::remove(first_);
  EXPECT_EQ(solve(log.get()).experiments.size(), 2U);
  EXPECT_THAT(log->problem(), HasSubstr("deleted"));
}

TEST_F(RunFiles, MoveBehindThoseThatAreThere) {
  solve(RunLog::start(project_, plan_).get());
  folder_.write("q.runs/0001.checkpoint", "state");
  const std::string text = bytesOf(first_);
  EXPECT_THROW(moveRun(first_, folder_.path() / "missing/other.runs"), FileError);
  RunLog::start(folder_.path() / "other.sojourn", plan_);
  const fs::path moved = moveRun(first_, folder_.path() / "other.runs");
  EXPECT_EQ(moved.filename(), "0002.jsonl");
  EXPECT_EQ(bytesOf(moved), text);
  EXPECT_EQ(bytesOf(CheckpointFile::beside(moved)), "state");
  EXPECT_TRUE(fs::is_empty(first_.parent_path()));
}

}  // namespace
}  // namespace sojourn::test
