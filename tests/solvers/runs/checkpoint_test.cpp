#include "solvers/runs/checkpoint.h"

#include <gmock/gmock.h>

#include "core/project_file/project_file.h"
#include "solvers/runner/runner.h"
#include "solvers/runs/kept_runs.h"
#include "solvers/simulation/jobs/options.h"
#include "tests/support/models.h"
#include "tests/support/paths.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/thread_ranks.h"

namespace sojourn {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

class Checkpoints : public testing::Test {
 protected:
  RunPlan planOf(const RunRequest& request) const { return planRun(project_, request); }

  // Stops at the first report of progress.
  RunResults solveALittle(const RunPlan& plan, RankPool* pool) const {
    const auto kept = findRun(file_, plan);
    const auto log = kept ? RunLog::resume(kept->file, plan) : RunLog::start(file_, plan);
    CheckpointFile checkpoints(log->file(), plan);
    std::stop_source stop;
    return solveRun(plan, {.progress = [&](const RunProgress&) { stop.request_stop(); }},
                    stop.get_token(), RunMeans{log.get(), &checkpoints, pool});
  }

  std::string refusalOf(const std::string& bytes, const RunPlan& plan) const {
    folder_.write("0001.checkpoint", bytes);
    try {
      return std::to_string(
          CheckpointFile(folder_.path() / "0001.jsonl", plan).experimentsUnderWay());
    } catch (const FileError& error) {
      return error.what();
    }
  }

  test::ScratchFolder folder_;
  fs::path file_ = folder_.path() / "p.sojourn";
  Project project_ =
      loadProject(test::sourcePath("tests/solvers/runs/checkpoint_1.sojourn")).project;
  fs::path stored_ = test::sourcePath("tests/solvers/runs/checkpoint_1.runs/0001.jsonl");
};

TEST_F(Checkpoints, ARunStoppedAgainAndAgainGivesTheSameDigits) {
  test::ThreadRanks ranks({1, 1});
  for (const std::string study : {"", "three"}) {
    RunRequest request{.study = study,
                       .options = {.method = "simulation", .precision = 1e-9, .threads = 1}};
    RunResults results;
    // However fast the machine, the run gets long enough to be stopped.
    for (std::uint64_t events = 400'000; !results.stopped && events < 100'000'000; events *= 2) {
      option::maxEvents.set(request.options, events);
      results = solveALittle(planOf(request), ranks.pool());
    }
    const RunPlan plan = planOf(request);
    const fs::path checkpoint = CheckpointFile::beside(findRun(file_, plan).value().file);
    EXPECT_TRUE(results.stopped);
    for (int turn = 0; results.stopped && turn < 1000; ++turn) {
      results = solveALittle(plan, turn % 2 == 0 ? nullptr : ranks.pool());
    }
    EXPECT_EQ(test::digitsOf(results), test::digitsOf(solveRun(plan)));
    EXPECT_FALSE(fs::exists(checkpoint));
  }
}

// The file holds finished replications and trajectories that are under way. The unit is up for a
// mean of 1, and down for a mean of 1/2.
TEST_F(Checkpoints, FormatOneIsStillRead) {
  fs::copy(stored_.parent_path(), runsFolder(file_));
  const RunPlan plan = planOf(requestOf(project_, "long"));
  CheckpointFile checkpoints(runsFolder(file_) / "0001.jsonl", plan);
  std::stop_source atOnce;
  atOnce.request_stop();
  const Experiment before =
      solveRun(plan, {}, atOnce.get_token(), RunMeans{.checkpoints = &checkpoints})
          .experiments.at(0);
  EXPECT_EQ(before.replications, 2'000'000);
  EXPECT_TRUE(test::agrees(test::resultOf(before, "up", Measure::Instant), 2.0 / 3));
  const Experiment after = solveALittle(plan, nullptr).experiments.at(0);
  EXPECT_GT(after.events, before.events);
  for (const Experiment& experiment : {before, after}) {
    EXPECT_TRUE(test::agrees(test::resultOf(experiment, "up", Measure::SteadyState), 2.0 / 3));
  }
}

// The same model, with both replications and trajectories under way.
TEST_F(Checkpoints, FormatTwoIsStillRead) {
  fs::copy(test::sourcePath("tests/solvers/runs/checkpoint_2.runs"), runsFolder(file_));
  const RunPlan plan = planOf(requestOf(project_, "long"));
  CheckpointFile checkpoints(runsFolder(file_) / "0001.jsonl", plan);
  std::stop_source atOnce;
  atOnce.request_stop();
  const Experiment before =
      solveRun(plan, {}, atOnce.get_token(), RunMeans{.checkpoints = &checkpoints})
          .experiments.at(0);
  const Experiment after = solveALittle(plan, nullptr).experiments.at(0);
  EXPECT_GT(before.replications, 1000U);
  EXPECT_GT(after.events, before.events);
  for (const Experiment& experiment : {before, after}) {
    EXPECT_TRUE(test::agrees(test::resultOf(experiment, "up", Measure::Instant), 2.0 / 3));
    EXPECT_TRUE(test::agrees(test::resultOf(experiment, "up", Measure::SteadyState), 2.0 / 3));
  }
}

TEST_F(Checkpoints, OneThatIsDamagedOrAnotherRunsIsRefused) {
  const std::string bytes = test::bytesOf(CheckpointFile::beside(stored_));
  RunRequest request = requestOf(project_, "long");
  request.options.threads = 7;
  const RunPlan plan = planOf(request);
  EXPECT_EQ(refusalOf(bytes, plan), "1");
  for (std::size_t at = 0; at < bytes.size(); at += 1 + at / 4) {
    std::string changed = bytes;
    changed[at] ^= 0x40;
    EXPECT_THAT(refusalOf(changed, plan), HasSubstr("0001.checkpoint': it is damaged")) << at;
    EXPECT_THAT(refusalOf(bytes.substr(0, at), plan), HasSubstr("it is damaged")) << at;
  }
  EXPECT_THAT(refusalOf("sojourn checkpoint 3 x\n", plan), HasSubstr("needs a newer Sojourn"));
  RunRequest reseeded = request;
  reseeded.options.seed = 2;
  EXPECT_THAT(refusalOf(bytes, planOf(reseeded)), HasSubstr("another model or other settings"));
  project_.globals.at(0).value = "2.0";
  EXPECT_THAT(refusalOf(bytes, planOf(request)), HasSubstr("another model or other settings"));
}

}  // namespace
}  // namespace sojourn
