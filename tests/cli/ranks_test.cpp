#include <regex>

#include <fmt/format.h>

#include "tests/cli/program.h"
#include "tests/support/mpi_environment.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;

const std::string simulate = "sojourn solve unit.sojourn --method simulation ";

class Mpi : public Program {
 protected:
  static std::string withMpi(const std::string& line) {
    std::string exports;
    for (const auto& [name, value] : mpiEnvironment()) {
      exports.append("export ").append(name).append("=").append(value).append("; ");
    }
    return exports + line;
  }

  // Each rank first runs `before`, in which $rank is its number and "$@" the command. The mpirun of
  // Debian 13 crashes if it is given several commands.
  static std::string launch(int ranks, const std::string& before, const std::string& command) {
    return fmt::format(R"(mpirun -n {} sh -c 'rank=$OMPI_COMM_WORLD_RANK; {}; exec "$@"' sh {})",
                       ranks, before, command);
  }

  // Rank 2 leaves its process number in "victim". The signal comes once there is a checkpoint.
  Outcome signalRank(const std::string& signal, const std::string& command) const {
    const std::string kept = command + " --keep --checkpoint-seconds 0.02";
    return run(
        withMpi("rm -rf unit.runs; " + launch(3, "[ $rank = 2 ] && echo $$ >victim", kept) +
                " & until [[ -e unit.runs/0001.checkpoint ]] || ! kill -0 $!; do sleep 0.01; "
                "done; kill -" +
                signal + " $(<victim); wait $!"));
  }
};

TEST_F(Mpi, ThreeRanksGiveTheDigitsOfOneAndOnlyTheFirstNeedsFiles) {
  change("[studies.sweep]", "[studies.table]\nkind = 'set'\nfile = 'rows.csv'\n[studies.sweep]");
  folder_.write("rows.csv", "mu\n1\n2\n3\n4\n5\n6\n7\n");
  for (const std::string options :
       {"--reward down --precision 0.01", "--reward up --precision 0.001",
        "--study table --precision 0.03"}) {
    const std::string command = simulate + options + " --csv -";
    const Outcome together =
        run(withMpi("mkdir -p empty; " + launch(3, "[ $rank = 0 ] || cd empty", command)));
    EXPECT_EQ(together.status, 0) << together.err;
    EXPECT_THAT(together.err, HasSubstr("solving on 3 ranks of 1 host"));
    EXPECT_EQ(together.out, run(command + " --threads 1").out) << options;
  }
}

TEST_F(Mpi, ARunGoesOnToTheSameDigitsAfterARankIsKilled) {
  change("[studies.sweep]", "[studies.pair]\nkind = 'range'\nvalues.mu = [1, 2]\n[studies.sweep]");
  for (const std::string options : {"--reward down", "--reward up", "--study pair --reward up"}) {
    std::string command;
    // However fast the machine, the run gets long enough to be caught.
    for (int events = 2'000'000; events < 1'000'000'000; events *= 2) {
      command =
          fmt::format("{}{} --precision 1e-9 --max-events {} --csv -", simulate, options, events);
      signalRank("KILL", command);
      if (std::filesystem::exists(folder_.path() / "unit.runs/0001.checkpoint")) {
        break;
      }
    }
    const Outcome resumed = run(withMpi("mpirun -n 2 " + command + " --resume"));
    EXPECT_THAT(resumed.err, HasSubstr("going on from the checkpoint"));
    EXPECT_EQ(resumed.out, run(command).out) << options;
    EXPECT_EQ(run("ls unit.runs").out, "0001.jsonl\n");
  }
}

TEST_F(Mpi, ASignalToAnyRankStopsTheRunAndADamagedCheckpointIsRefused) {
  const std::string command = simulate + "--reward up --precision 1e-9 --max-events 1e15";
  const Outcome stopped = signalRank("INT", command);
  EXPECT_EQ(stopped.status, 3);
  EXPECT_THAT(stopped.out, HasSubstr("0.7"));
  EXPECT_THAT(stopped.err, HasSubstr("stopped early"));
  expectFailure("echo >>unit.runs/0001.checkpoint; " + command + " --resume", 1,
                {"0001.checkpoint", "damaged"});
  expectFailure(command + " --checkpoint-seconds 5", 2, {"--keep"});
}

TEST_F(Mpi, OtherCommandsAndMessagesComeOnce) {
  for (const std::string command : {"sojourn trace unit.sojourn", "sojourn solve none.sojourn",
                                    "sojourn report unit.sojourn --no-pictures -o - | wc -l"}) {
    const Outcome alone = run(command);
    Outcome together = run(withMpi("mpirun -n 2 " + command));
    // The launcher's own report of an exit status comes last, under a rule.
    together.err = together.err.substr(0, together.err.find("--------"));
    // Open MPI 5's launcher now and then complains of a rank that has already ended.
    together.err = std::regex_replace(together.err, std::regex(".* PMIX ERROR: .*\n"), "");
    EXPECT_EQ(std::tie(together.status, together.out, together.err),
              std::tie(alone.status, alone.out, alone.err));
  }
}

TEST_F(Mpi, RanksThatCannotWorkTogetherAreAnError) {
  const std::string solve = "sojourn solve unit.sojourn";
  run("cp \"$(command -v sojourn)\" . && echo >>sojourn");
  expectFailure("SLURM_STEP_NUM_TASKS=2 ./" + solve, 1, {"one of 2", "MPI cannot be loaded"});
  EXPECT_EQ(run("SLURM_STEP_NUM_TASKS=2 SOJOURN_RANKS=never ./" + solve).status, 0);
  run("mkdir other && mv sojourn other && cp \"$(command -v sojourn)-mpi.so\" other");
  expectFailure(withMpi(launch(2, R"([ $rank = 0 ] || PATH="$PWD/other:$PATH")", solve)), 1,
                {"rank 1 on ", "the same files"});
  expectFailure(withMpi(launch(2, R"([ $rank = 0 ] || set -- "$@" --seed 2)", solve)), 1,
                {"other arguments"});
  expectFailure(withMpi("SLURM_STEP_NUM_TASKS=2 " + solve), 1, {"MPI finds 1"});
}

}  // namespace
}  // namespace sojourn::test
