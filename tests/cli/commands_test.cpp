#include <nlohmann/json.hpp>

#include "tests/cli/program.h"
#include "tests/support/paths.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

// Far more work than any test waits for.
constexpr auto endlessSolve =
    "sojourn solve unit.sojourn --method simulation --precision 1e-9 --max-events 1e15 "
    "--replications 1e15";

nlohmann::json experimentsIn(const std::string& json) {
  return nlohmann::json::parse(json).at("experiments");
}

TEST_F(Program, GivesHelpAndItsVersion) {
  EXPECT_THAT(run("sojourn --version").out, testing::MatchesRegex("sojourn [0-9.]+\n"));
  EXPECT_THAT(run("sojourn --help").out, HasSubstr("trace"));
  EXPECT_THAT(run("sojourn solve --help").out, HasSubstr("--precision"));
  EXPECT_EQ(run("sojourn trace --help").status, 0);
}

TEST_F(Program, ExplainsWrongUsage) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"", "solve"},
      {"slove unit.sojourn", "did you mean 'solve'"},
      {"unit.sojourn", "sojourn solve unit.sojourn"},
      {"solve", "FILE"},
      {"solve unit.sojourn --sede 1", "did you mean '--seed'"},
      {"solve unit.sojourn --seed 1 --seed 2", "--seed"},
      {"solve unit.sojourn --confidence 95", "such as 0.95"},
      {"solve unit.sojourn --precision nan", "between 0 and 1"},
      {"solve unit.sojourn --replications=-1", "whole number"},
      {"solve unit.sojourn --replications 1.000", "whole number"},
      {"solve unit.sojourn --method simulaton", "did you mean 'simulation'"},
      {"solve unit.sojourn --set mu", "NAME=VALUE"},
      {"solve unit.sojourn --set mu=0,5", "a point for decimals"},
      {"solve unit.sojourn --set lamda=2", "did you mean 'lambda'"},
      {"solve unit.sojourn --reward dwon", "did you mean 'down'"},
      {"solve unit.sojourn --study other", "sweep"},
      {"solve unit.sojourn --study sweep --set mu=1", "varies it"},
      {"solve unit.sojourn --json - --csv -", "both"},
      {"solve unit.sojourn --csv ./unit.sojourn", "project file"},
      {"trace unit.sojourn --until soon", "expected a time"},
      {"trace unit.sojourn --model unti", "did you mean 'unit'"}};
  for (const auto& [arguments, words] : mistakes) {
    expectFailure("sojourn " + arguments, 2, {words});
  }
}

TEST_F(Program, PrintsATableAndWritesBothFiles) {
  const Outcome outcome =
      run("sojourn solve --set mu=9 unit.sojourn --reward up --json r.json --csv r.csv");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.err, "");
  EXPECT_THAT(outcome.out, StartsWith("lambda = 1, mu = 9\n"));
  const auto results = experimentsIn(bytesOf(folder_.path() / "r.json")).at(0).at("results");
  ASSERT_EQ(results.size(), 1U);
  EXPECT_NEAR(results[0]["value"].get<double>(), 9.0 / (1 + 9), 0.02);
  EXPECT_THAT(bytesOf(folder_.path() / "r.csv"),
              HasSubstr("1,9,up,steady_state,,,mean,,," + results[0]["value"].dump()));
}

TEST_F(Program, SolvesEveryExperimentOfAStudy) {
  const auto experiments =
      experimentsIn(run("sojourn solve unit.sojourn --study sweep --reward up --json -").out);
  ASSERT_EQ(experiments.size(), 6U);
  EXPECT_EQ(experiments[5]["globals"].dump(), R"({"lambda":0.3,"mu":2.0})");
  for (const auto& experiment : experiments) {
    const double lambda = experiment["globals"]["lambda"];
    const double mu = experiment["globals"]["mu"];
    EXPECT_NEAR(experiment["results"][0]["value"].get<double>(), mu / (lambda + mu), 0.02);
  }
}

TEST_F(Program, KeepsTheOtherExperimentsWhenOneFails) {
  change("mu = [1, 2]", "mu = [1, -2]");
  expectFailure("sojourn solve unit.sojourn --study sweep --json r.json", 1, {"mu = -2"});
  const auto experiments = experimentsIn(bytesOf(folder_.path() / "r.json"));
  ASSERT_EQ(experiments.size(), 6U);
  for (const auto& experiment : experiments) {
    EXPECT_EQ(experiment.contains("errors"), experiment["globals"]["mu"] == -2);
    EXPECT_EQ(experiment["results"].size(), experiment["globals"]["mu"] == -2 ? 0U : 2U);
  }
}

TEST_F(Program, BlamesABadValueOnTheStudy) {
  change("mu = [1, 2]", R"(mu = ["fast"])");
  expectFailure("sojourn solve unit.sojourn --study sweep", 1, {":38:", "study 'sweep'", "fast"});
}

TEST_F(Program, ASeedGivesTheSameDigitsOnAnyNumberOfThreads) {
  const std::string solve = "sojourn solve unit.sojourn --method simulation --csv - ";
  const std::string first = run(solve + "--threads 1").out;
  EXPECT_EQ(first, run(solve + "--threads 3").out);
  EXPECT_NE(first, run(solve + "--seed 2").out);
}

TEST_F(Program, ACapGivesStatusThree) {
  const Outcome outcome =
      run("sojourn solve unit.sojourn --method simulation --reward down --replications 50");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.out, HasSubstr("NOT CONVERGED"));
}

TEST_F(Program, CtrlCGivesWhatIsDone) {
  const Outcome outcome =
      run(std::string("timeout --preserve-status -s INT 1 ") + endlessSolve + " --json -");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_EQ(experimentsIn(outcome.out).at(0).at("stopped"), true);
}

TEST_F(Program, FindsAUselessOutputBeforeALongSolve) {
  const std::string solve = std::string("timeout -s KILL 30 ") + endlessSolve;
  expectFailure(solve + " --csv missing/r.csv", 1, {"cannot write 'missing/r.csv'"});
  expectFailure(solve + " >/dev/full", 1, {"standard output"});
  expectFailure(solve + " | true", 3, {"stopped"});
}

TEST_F(Program, ChecksWithoutSolving) {
  EXPECT_EQ(run("sojourn check unit.sojourn").out, "unit.sojourn: no errors, 0 warnings\n");
  change("step = 0.1", "step = 0");
  expectFailure("sojourn check unit.sojourn", 1, {"unit.sojourn:38:12: error: study 'sweep'"});
}

TEST_F(Program, TracesClocksAndEfforts) {
  const std::string file = sourcePath("tests/cases/policy/eight_policies.sojourn").string();
  const std::string trace = run("sojourn trace '" + file + "' --frozen-rates").out;
  EXPECT_THAT(trace, HasSubstr("pause: deterministic(1), due at 1, effort 0\n"));
  EXPECT_THAT(trace, testing::ContainsRegex("work_p..: stopped, effort 0.5\n"));
  EXPECT_THAT(trace, testing::ContainsRegex("work_dp.: stopped, effort 0, needs over 0.5\n"));
}

TEST_F(Program, TracesEventByEvent) {
  const std::string trace = run("sojourn trace unit.sojourn --events 2").out;
  EXPECT_THAT(trace, testing::ContainsRegex("start\\) +Up = 1, Down = 0, Log = \\{0, 0\\}\n"));
  EXPECT_THAT(trace, testing::ContainsRegex("repair +Up = 1, Down = 0\nStopped after event 2"));
  EXPECT_NE(trace, run("sojourn trace unit.sojourn --events 2 --seed 2").out);
  EXPECT_THAT(run("sojourn trace unit.sojourn --until 0").out, Not(HasSubstr("fail")));
  EXPECT_THAT(run("sojourn trace unit.sojourn --set mu=0").out, HasSubstr("No further event"));
  expectFailure("sojourn trace unit.sojourn --events 1e15 | head -n 1", 0, {});
}

}  // namespace
}  // namespace sojourn::test
