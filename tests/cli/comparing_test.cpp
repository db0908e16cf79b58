#include "tests/cli/program.h"

namespace sojourn::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

using Comparing = Program;

TEST_F(Comparing, NamedRunsDifferByTheClosedForm) {
  run("sojourn solve unit.sojourn --keep --name slow; sojourn solve unit.sojourn --keep --set "
      "mu=4");
  EXPECT_THAT(run("sojourn runs unit.sojourn --run 2 --name 'fast, \"new\"'").out,
              HasSubstr("fast, \"new\""));
  const Outcome compared = run("sojourn compare unit.sojourn slow 2");
  EXPECT_EQ(compared.status, 0);
  EXPECT_THAT(compared.out,
              HasSubstr("From run 1 (slow) to run 2 (fast, \"new\"):\n  mu: 3 → 4\n\n"));
  // 4/5 - 3/4.
  EXPECT_THAT(compared.out,
              ContainsRegex("up, steady state +0.750* +0.80* +0.0(500000|499999)[0-9]* +\\["));
  EXPECT_THAT(run("sojourn compare unit.sojourn 1 1").out, HasSubstr("within the error"));
  EXPECT_THAT(run("sojourn solve unit.sojourn --resume --set mu=4").err,
              HasSubstr("resuming run 2, with 1 already"));
  expectFailure("sojourn compare unit.sojourn 1 quick", 2, {"no run 'quick'"});
  expectFailure("sojourn solve unit.sojourn --name x", 2, {"--keep"});
  expectFailure("sojourn runs unit.sojourn --name x", 2, {"--run"});
}

TEST_F(Comparing, ItemsOptionsAndUnpairedExperimentsAreNamed) {
  run("sojourn solve unit.sojourn --keep --study sweep");
  change("mu = [1, 2] }", "mu = [2, 3] }\n[rewards.more]\nrate = 'Up'\ninstant = 2");
  run("sojourn solve unit.sojourn --keep --study sweep --precision 1e-8");
  const std::string said = run("sojourn compare unit.sojourn 1 2").out;
  EXPECT_THAT(said, HasSubstr("reward 'more': added"));
  EXPECT_THAT(said, HasSubstr("study 'sweep', values"));
  EXPECT_THAT(said, HasSubstr("precision: default → 1e-08"));
  // Three experiments of two results are in both runs, and the second run has 6 of 3.
  EXPECT_THAT(said, HasSubstr("Left out: 12 results of run 2"));
  EXPECT_THAT(said, Not(HasSubstr("may not have recorded")));
}

TEST_F(Comparing, RunsWithoutAnOutlineSayThatMoreMayDiffer) {
  run(R"(sojourn solve unit.sojourn --keep; sed -i '1s/,"outline":.*/}/' unit.runs/0001.jsonl)");
  change("lambda = 1.0", "lambda = 2.0");
  run("sojourn solve unit.sojourn --keep");
  const std::string said = run("sojourn compare unit.sojourn 1 2").out;
  EXPECT_THAT(said, HasSubstr("lambda: 1 → 2"));
  EXPECT_THAT(said, HasSubstr("may not have recorded"));
}

using PlotArguments = Program;

TEST_F(PlotArguments, AreCheckedBeforeAnythingIsSolved) {
  expectFailure("sojourn plot unit.sojourn", 2, {"-o"});
  expectFailure("sojourn plot unit.sojourn -o a.jpg", 2, {".pdf"});
  expectFailure("sojourn plot unit.sojourn -o a.pdf --run 1 --set mu=2", 2, {"--run"});
  change("[studies.sweep]",
         "[plots.one]\nrewards = 'upp'\nx = { from = 2, to = 1 }\n[plots.two]\n[studies.sweep]");
  expectFailure("sojourn plot unit.sojourn -o a.pdf", 2, {"one, two"});
  expectFailure("sojourn plot unit.sojourn -o a.pdf --plot on", 2, {"did you mean 'one'"});
  expectFailure("sojourn plot unit.sojourn -o a.pdf --plot one", 1,
                {"did you mean 'up'", "must end above"});
  EXPECT_EQ(run("sojourn check unit.sojourn").status, 0);
}

}  // namespace
}  // namespace sojourn::test
