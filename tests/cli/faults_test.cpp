#include <algorithm>

#include <unistd.h>

#include "tests/cli/program.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;
using testing::Not;

const std::string longSweep = "sojourn solve unit.sojourn --study sweep";
const std::string endless =
    " --method simulation --precision 1e-9 --max-events 1e15 --replications 1e15";

class Faults : public Program {
 protected:
  std::string contents(const std::string& file) const { return bytesOf(folder_.path() / file); }

  /// Root heeds neither permissions nor a limit on processes, so it becomes someone who has none.
  Outcome runAsUser(const std::string& arguments, const std::string& limits = "") const {
    const std::string id = std::to_string(40'000 + getpid() % 20'000);
    const std::string user =
        geteuid() == 0 ? "setpriv --reuid " + id + " --regid " + id + " --clear-groups " : "";
    return run(
        "cp \"$(command -v sojourn)\" . && chmod a+rx . sojourn && chmod a+r unit.sojourn && " +
        user + "prlimit " + limits + " ./sojourn " + arguments);
  }
};

TEST_F(Faults, AnOutputThatFailsIsRescuedAndStopsNoOther) {
  const std::string csv = run(longSweep + " --csv -").out;
  expectFailure("TMPDIR=. " + longSweep + " --csv /dev/full --wide-csv wide.csv", 1,
                {"cannot write '/dev/full': No space left", "it was written to './sojourn-"});
  EXPECT_EQ(run("cat sojourn-*").out, csv);
  EXPECT_EQ(std::ranges::count(contents("wide.csv"), '\n'), 7);

  expectFailure("TMPDIR=. sojourn states unit.sojourn --json /dev/full --graphviz g.dot", 1,
                {"No space left"});
  EXPECT_THAT(contents("g.dot"), HasSubstr("digraph"));
  expectFailure("sojourn --version >/dev/full", 1, {"standard output: No space left"});
}

TEST_F(Faults, WithoutRoomEveryCommandLeavesTheOldFile) {
  folder_.write("unit.pepa", "Up = (fail, 1).Down; Down = (mend, 2).Up; Up");
  for (const std::string command :
       {"solve unit.sojourn --json", "solve unit.sojourn --csv", "states unit.sojourn --json",
        "export unit.sojourn --to jani -o", "report unit.sojourn --no-pictures -o",
        "import unit.pepa --force -o"}) {
    folder_.write("old", "old");
    const Outcome outcome =
        run("TMPDIR=. prlimit --fsize=8 sojourn " + command + " old 2>&1 | cat");
    EXPECT_EQ(outcome.status, 1) << command;
    EXPECT_THAT(outcome.out, HasSubstr("cannot write 'old': File too large")) << command;
    EXPECT_EQ(contents("old"), "old");
    EXPECT_EQ(run("LC_ALL=C ls -A").out, ".err\n.out\nold\nunit.pepa\nunit.sojourn\n");
  }
}

TEST_F(Faults, AKeptRunThatRanOutOfRoomIsResumed) {
  const Outcome cut = run("prlimit --fsize=4000 " + longSweep + " --keep --csv - 2>&1 | cat");
  EXPECT_EQ(cut.status, 1);
  EXPECT_THAT(cut.out, HasSubstr("cannot write the run"));
  const Outcome resumed = run(longSweep + " --resume --csv -");
  EXPECT_THAT(resumed.err, HasSubstr("resuming run 1"));
  EXPECT_THAT(cut.out, HasSubstr(resumed.out));
  EXPECT_THAT(run("sojourn runs unit.sojourn").out, HasSubstr(" finished"));
}

TEST_F(Faults, AReadOnlyFolderIsFoundBeforeSolving) {
  run("mkdir locked && cp unit.sojourn locked && touch locked/r.csv && chmod a+rw locked/* && "
      "chmod 555 locked");
  EXPECT_THAT(runAsUser("solve locked/unit.sojourn --csv locked/r.csv" + endless).err,
              HasSubstr("cannot write 'locked/r.csv': you may not write in its folder"));
  EXPECT_THAT(runAsUser("solve locked/unit.sojourn --keep" + endless).err,
              HasSubstr("cannot keep the run in 'locked/unit.runs': Permission denied"));
  EXPECT_EQ(runAsUser("solve locked/unit.sojourn").status, 0);
  run("chmod 755 locked");
}

TEST_F(Faults, AClosedPipeEndsNoRunThatHasAFileToGoTo) {
  // The reader has gone before the program starts, and the run lasts for several looks at it.
  const std::string unread = "exec 3> >(:); wait $!; sojourn solve unit.sojourn >&3 " +
                             std::string("--method simulation --precision 3e-3 ");
  expectFailure(unread + "--keep", 0, {});
  EXPECT_THAT(run("sojourn runs unit.sojourn").out, HasSubstr(" finished"));
  expectFailure(unread + "--csv r.csv --json -", 0, {});
  EXPECT_THAT(contents("r.csv"), HasSubstr("steady_state"));
}

TEST_F(Faults, MessagesForAClosedStreamGoIntoNoFile) {
  run("sojourn solve unit.sojourn --keep --method simulation --replications 50 2>&-");
  EXPECT_THAT(contents("unit.runs/0001.jsonl"), HasSubstr("{\"end\":"));
  EXPECT_THAT(contents("unit.runs/0001.jsonl"), Not(HasSubstr("sojourn: warning")));
}

TEST_F(Faults, ASignalLeavesResultsAndARunToResume) {
  for (const std::string signal : {"INT", "TERM", "HUP"}) {
    // A checkpoint shows that the solve is under way.
    std::string line =
        "rm -rf unit.runs r.json; env --default-signal sojourn solve unit.sojourn --keep "
        "--checkpoint-seconds 0 --json r.json" +
        endless;
    line +=
        " & until [ -e unit.runs/0001.checkpoint ] || ! kill -0 $!; do sleep 0.01; done; kill -" +
        signal + " $!; wait $!";
    const Outcome outcome = run(line);
    EXPECT_EQ(outcome.status, 3) << signal;
    EXPECT_THAT(outcome.err, HasSubstr("stopped early"));
    EXPECT_THAT(contents("r.json"), testing::ContainsRegex("\"stopped\": ?true"));
    EXPECT_THAT(run("sojourn runs unit.sojourn").out, HasSubstr("unfinished"));
  }
}

TEST_F(Faults, ALimitOnProcessesChangesNoDigit) {
  const std::string solve =
      "solve unit.sojourn --study sweep --method simulation --threads 16 --csv -";
  const std::string expected = run("sojourn " + solve).out;
  for (const char* limit : {"1", "2", "4", "7", "12"}) {
    const Outcome outcome = runAsUser(solve, std::string("--nproc=") + limit);
    EXPECT_EQ(outcome.status, 0) << limit << ": " << outcome.err;
    EXPECT_EQ(outcome.out, expected);
  }
}

}  // namespace
}  // namespace sojourn::test
