#include <filesystem>

#include "tests/cli/program.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;
using testing::Not;

const std::string sweep = "sojourn solve unit.sojourn --study sweep ";
const std::string report = "sojourn report unit.sojourn --no-pictures -o - --study sweep";

// Version 1.0.0 wrote the same lines without this key.
const std::string unsign = R"(sed -i 's/,"version":"[^"]*"//' unit.runs/0001.jsonl)";

class KeptRuns : public Program {
 protected:
  std::string version() const { return run("sojourn --version | cut -d' ' -f2 | tr -d '\\n'").out; }
};

TEST_F(KeptRuns, EveryResultNamesThisVersion) {
  ASSERT_NE(version(), "1.0.0");
  const std::string key = R"("version": ")" + version() + '"';
  EXPECT_THAT(run("sojourn states unit.sojourn --json -").out, HasSubstr(key));
  EXPECT_THAT(run(report).out, HasSubstr("solved by Sojourn " + version()));
  EXPECT_THAT(run(report).out, Not(HasSubstr("Reused")));
  EXPECT_THAT(run(sweep + "--keep --json -").out, HasSubstr(key));
  EXPECT_THAT(run("sojourn runs unit.sojourn").out, HasSubstr(version()));
  const Outcome reused = run(report);
  EXPECT_THAT(reused.out, HasSubstr("Reused from kept run 1"));
  EXPECT_THAT(reused.out + reused.err, Not(HasSubstr("another version")));
}

TEST_F(KeptRuns, OfAnotherVersionAreMarkedAndStayItsOwnWhenReadBack) {
  run(sweep + "--keep; " + unsign + "; cp unit.runs/0001.jsonl before");
  EXPECT_THAT(run(sweep + "--resume --json -").out, HasSubstr(R"("version": "1.0.0")"));
  EXPECT_EQ(run("cmp before unit.runs/0001.jsonl").status, 0);
  const Outcome reported = run(report);
  EXPECT_THAT(reported.out,
              HasSubstr("From another version: these results were made by Sojourn 1.0.0"));
  EXPECT_THAT(reported.err, HasSubstr("run 1 is from another version"));
}

TEST_F(KeptRuns, ThatMixVersionsNameThemAll) {
  const std::string whole = run(sweep + "--keep --csv -").out;
  run(unsign + "; sed -i '4,$d' unit.runs/0001.jsonl");
  const Outcome resumed = run(sweep + "--resume --csv - --json mixed.json");
  EXPECT_EQ(resumed.out, whole);
  EXPECT_THAT(resumed.err, HasSubstr("with 2 already solved"));
  const std::string both = "1.0.0 and " + version();
  for (const std::string& command :
       {std::string("cat mixed.json"), std::string("sojourn runs unit.sojourn"), report}) {
    EXPECT_THAT(run(command).out, HasSubstr(both)) << command;
  }
  run("rm -r unit.runs; " + sweep +
      R"(--keep; sed -i '4,$s/,"version":"[^"]*"//' unit.runs/0001.jsonl)");
  EXPECT_THAT(run("sojourn runs unit.sojourn").out, HasSubstr(version() + " and 1.0.0"));
}

TEST_F(KeptRuns, FollowNoLinkAndOpenNoPipeForACheckpoint) {
  run(sweep + "--keep; sed -i '4,$d' unit.runs/0001.jsonl");
  const std::string resume =
      "timeout 20 " + sweep + "--resume --method auto --checkpoint-seconds 0";
  run("ln -s ../planted unit.runs/0001.checkpoint");
  expectFailure(resume, 1, {"0001.checkpoint", "symbolic link"});
  EXPECT_FALSE(std::filesystem::exists(folder_.path() / "planted"));
  run("rm unit.runs/0001.checkpoint; mkfifo unit.runs/0001.checkpoint");
  expectFailure(resume, 1, {"0001.checkpoint", "not a file"});
}

TEST_F(KeptRuns, ThatAreLinksOrPipesAreNeitherReadNorWritten) {
  run(sweep + "--keep; sed '4,$d' unit.runs/0001.jsonl >outside; cp outside before");
  run("ln -sf ../outside unit.runs/0001.jsonl; mkfifo unit.runs/0002.jsonl; ln -s ../planted "
      "unit.runs/0003.checkpoint");
  const Outcome resumed = run("timeout 20 " + sweep + "--resume");
  EXPECT_EQ(resumed.status, 0);
  EXPECT_THAT(resumed.err,
              testing::ContainsRegex("0001.jsonl.*symbolic link.*0002.jsonl.*not a file"));
  EXPECT_EQ(run("cmp before outside && ! test -e planted").status, 0);
  expectFailure("sojourn report unit.sojourn --no-pictures -o - --run 1", 1, {"symbolic link"});
}

TEST_F(KeptRuns, AreNotKeptBehindALinkedFolder) {
  run("mkdir elsewhere; echo mine >elsewhere/0001.checkpoint; ln -s elsewhere unit.runs");
  expectFailure(sweep + "--resume", 1, {"unit.runs", "symbolic link"});
  EXPECT_EQ(run("ls elsewhere").out, "0001.checkpoint\n");
}

TEST_F(KeptRuns, BehindALinkedFolderAreReadButNotChanged) {
  run(sweep + "--keep; mv unit.runs elsewhere; ln -s elsewhere unit.runs; cp -r elsewhere before");
  EXPECT_EQ(run("sojourn report unit.sojourn --no-pictures -o - --run 1").status, 0);
  expectFailure(sweep + "--resume", 1, {"unit.runs", "symbolic link"});
  EXPECT_EQ(run("diff -r before elsewhere").status, 0);
}

}  // namespace
}  // namespace sojourn::test
