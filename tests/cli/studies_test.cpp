#include "tests/cli/program.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;

constexpr auto saved = R"toml([solvers.rough]
study = "sweep"
rewards = [{ reward = "up", as = "available" }]
method = "simulation"
max_events = 5000
[studies.sweep])toml";

TEST_F(Program, RunsASavedSolverUnlessFlagsOverrideIt) {
  change("[studies.sweep]", saved);
  const std::string solve = "sojourn solve unit.sojourn --csv - --solver ";
  EXPECT_THAT(run(solve + "rough").out, testing::ContainsRegex("0.3,2,available,.*simulation"));
  EXPECT_THAT(run(solve + "rough --method numerical --reward available").out,
              HasSubstr("0.3,2,available,steady_state,,,mean,,,0.869565217"));
  expectFailure(solve + "rogh", 2, {"did you mean 'rough'"});
  EXPECT_EQ(run("ls").out, "unit.sojourn\n");
}

TEST_F(Program, ResumesAKilledStudyToTheSameDigits) {
  change("mu = [1, 2]", "mu = { from = 1, to = 10, step = 1 }");
  const std::string solve =
      "sojourn solve unit.sojourn --study sweep --method simulation --reward down --replications "
      "10000 ";
  // On a busy machine the study may end before the kill comes, and is then begun again.
  run("for attempt in {1..50}; do rm -rf unit.runs; " + solve +
      "--keep --threads 1 >/dev/null & until (( $(cat unit.runs/* | wc -l) > 5 )) || ! kill -0 $!; "
      "do sleep 0.01; done; kill -KILL $!; wait; (( $(cat unit.runs/* | wc -l) < 30 )) && break; "
      "done");
  EXPECT_THAT(run("sojourn runs unit.sojourn").out, HasSubstr("unfinished"));
  const Outcome resumed = run(solve + "--resume --csv -");
  EXPECT_THAT(resumed.err,
              testing::ContainsRegex("resuming run 1, with ([5-9]|[12][0-9]) already"));
  EXPECT_EQ(resumed.out, run(solve + "--csv -").out);
  EXPECT_EQ(run("grep -c '^{\"experiment' unit.runs/0001.jsonl").out, "30\n");
  change("mu = 3.0", "mu = 4.0");
  EXPECT_THAT(run("sojourn runs unit.sojourn").out, HasSubstr(" finished, STALE"));
  EXPECT_THAT(run(solve + "--resume").err, HasSubstr("a new one starts"));
}

TEST_F(Program, GivesAnAnalysisInEveryForm) {
  change("[studies.sweep]", "[studies.slopes]\nkind = 'sensitivity'\n[studies.sweep]");
  const std::string solve = "sojourn solve unit.sojourn --study slopes --reward up ";
  EXPECT_THAT(run(solve).out, testing::ContainsRegex("lambda +1 +-0.1875"));
  EXPECT_THAT(run(solve + "--json -").out, HasSubstr("\"elasticity\""));
  EXPECT_THAT(run(solve + "--analysis-csv -").out,
              testing::ContainsRegex("derivative,mu,0.06(25|24999)"));
  EXPECT_THAT(run(solve + "--wide-csv -").out,
              HasSubstr("note,up:steady_state:mean,up:steady_state:mean:low"));
}

TEST_F(Program, ReportSaysWhenTheDesktopProgramIsMissing) {
  const std::string alone =
      "cp \"$(command -v sojourn)\" . && PATH=. ./sojourn report unit.sojourn ";
  expectFailure(alone + "-o r.html", 1, {"sojourn-studio", "not installed", "--no-pictures"});
  EXPECT_THAT(run(alone + "--no-pictures -o -").out, HasSubstr("Run of study &#39;sweep&#39;"));
  expectFailure("sojourn report unit.sojourn -o unit.sojourn", 2, {"project file"});
}

}  // namespace
}  // namespace sojourn::test
