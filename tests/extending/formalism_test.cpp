#include <cmath>
#include <stdexcept>

#include <gmock/gmock.h>

#include "core/exchange/exporters.h"
#include "core/exchange/importers.h"
#include "core/files/atomic_file.h"
#include "core/formalisms/formalisms.h"
#include "core/project/patch.h"
#include "core/project_file/meaning.h"
#include "core/project_file/project_file.h"
#include "core/renaming/free_names.h"
#include "core/renaming/rename.h"
#include "solvers/report/report.h"
#include "tests/extending/jumps_formalism.h"
#include "tests/solvers/study/studies.h"
#include "tests/support/models.h"
#include "tests/support/scratch_folder.h"

// A formalism that the source folders know nothing of, taken through all that a model can do.
namespace sojourn {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

// It is down for lambda / (lambda + mu) = 1/4 of the time.
const std::string unit = R"toml(
[globals]
lambda = 1.0
mu = 3.0

[models.unit]
kind = "jumps"

[models.unit.jumps]
# It wears out.
fail = { from = 0, to = 1, delay = "exponential(lambda)" }
mend = { from = 1, to = 0, delay = "exponential(mu)" }
)toml";

const std::string down = R"toml(
[rewards.down]
rate = "State"
steady_state = true
)toml";

// Two units fail together and are mended apart. A cycle takes 1/lambda + 1/(2 mu) + 1/mu = 3/2.
const std::string pair = R"toml(
[models.pair]
kind = "join"
parts = { a = "unit", b = "unit" }
synchronized.shock = { members = ["a.fail", "b.fail"], delay = "exponential(lambda)" }

[rewards.both_up]
rate = "a.State + b.State == 0"
steady_state = true

[rewards.failures]
impulses = { "unit.fail" = "1" }
steady_state = true

[rewards.units_down]
rate = "sum(unit, State)"
steady_state = true
)toml";

const std::string study = R"toml(
[studies.s]
kind = "range"
values = { lambda = [1, 2, 3] }
)toml";

double longRun(const Project& project, const std::string& reward) {
  const RunResults run = solveRun(planRun(project, {}));
  return test::resultOf(run.experiments.at(0), reward, Measure::SteadyState).value;
}

class OutsideFormalism : public testing::Test {
  FormalismRegistration registration_{jumps::Chain::formalism()};
};

TEST(OutsideFormalismsKind, IsKnownOnlyWhileItIsRegistered) {
  {
    const FormalismRegistration registration(jumps::Chain::formalism());
    EXPECT_EQ(test::problemsOf(unit), "");
    EXPECT_THROW(FormalismRegistration{jumps::Chain::formalism()}, std::invalid_argument);
  }
  EXPECT_THROW(test::projectOf(unit), ModelError);
}

TEST_F(OutsideFormalism, IsSavedAndReopenedWithItsComments) {
  const Project project = test::projectOf(unit + pair);
  const test::ScratchFolder folder;
  saveProject(project, folder.path() / "pair.sojourn");
  const Project reopened = loadProject(folder.path() / "pair.sojourn").project;
  EXPECT_TRUE(reopened == project);
  const jumps::Jump& fail = reopened.models[0].body.get<jumps::Chain>().jumps.at(0);
  EXPECT_EQ(fail.delay, "exponential(lambda)");
  EXPECT_EQ(fail.comments.at({}).above, std::vector<std::string>{"# It wears out."});
}

TEST_F(OutsideFormalism, AnEditChangesTheHashAndIsUndone) {
  const Project before = test::projectOf(unit);
  Project after = before;
  Code& delay = after.models[0].body.get<jumps::Chain>().jumps[0].delay;
  delay = "exponential( lambda ) // Only the spacing.";
  EXPECT_EQ(hashOfMeaning(after), hashOfMeaning(before));
  delay = "exponential(2 * lambda)";
  EXPECT_NE(hashOfMeaning(after), hashOfMeaning(before));
  Patch(before, after).apply(after, Patch::Direction::Backwards);
  EXPECT_TRUE(after == before);
}

TEST_F(OutsideFormalism, ItsErrorsAndSlipsNameTheJump) {
  EXPECT_THAT(
      test::problemsOf(unit + R"x(rest = { from = 0, to = 2, delay = "exponential(nu)" })x"),
      AllOf(HasSubstr("error: model 'unit', jump 'rest', delay"), HasSubstr("'nu'")));
  EXPECT_THAT(test::problemsOf(unit + R"x(rest = { from = 7, to = 0, delay = "exponential(1)" })x"),
              HasSubstr("jump 'rest': this activity can never be enabled"));
}

TEST_F(OutsideFormalism, SharesItsStateWithANetInAJoin) {
  // A second crew doubles the rate of mending: down for 1 / (1 + 6).
  const Project project = test::projectOf(unit + down + R"toml(
[models.crew]
kind = "san"
places.State = { type = "int" }
input_gates.broken = { predicate = "State == 1", function = "State = 0;" }
activities.help = { delay = "exponential(mu)", input_gates = ["broken"] }

[models.plant]
kind = "join"
parts = { unit = "unit", crew = "crew" }
shared.State = ["unit.State", "crew.State"]
)toml");
  EXPECT_NEAR(longRun(project, "down"), 1.0 / 7, 1e-9);
}

TEST_F(OutsideFormalism, IsSynchronisedInAJoinAndEarnsImpulses) {
  const Project project = test::projectOf(unit + pair);
  EXPECT_NEAR(longRun(project, "both_up"), 2.0 / 3, 1e-9);
  EXPECT_NEAR(longRun(project, "failures"), 4.0 / 3, 1e-9);
}

TEST_F(OutsideFormalism, IsReplicatedAndLumped) {
  const Experiment solved = test::solveText(unit + R"toml(
[models.farm]
kind = "rep"
model = "unit"
count = 10

[rewards.down]
rate = "sum(unit, State)"
steady_state = true
)toml",
                                            {});
  EXPECT_NEAR(solved.results.at(0).value, 10.0 / 4, 1e-8);
  EXPECT_EQ(solved.states, 11U);
}

TEST_F(OutsideFormalism, FollowsTheRenamingOfAGlobalAJumpAndTheModel) {
  Project project = test::projectOf(unit + pair + study);
  rename(project, {"globals", "lambda"}, "wear");
  rename(project, {"models", "unit", "jumps", "fail"}, "crash");
  rename(project, {"models", "unit"}, "pump");
  EXPECT_THAT(formatProject(project),
              AllOf(Not(HasSubstr("lambda")), Not(HasSubstr(".fail\"")), Not(HasSubstr("\"unit")),
                    HasSubstr("# It wears out.\ncrash = "), HasSubstr("\"pump.crash\"")));
  EXPECT_EQ(uniqueName(project, {"models", "pump", "jumps"}, "crash"), "crash2");
  project.studies.clear();
  EXPECT_NEAR(longRun(project, "failures"), 4.0 / 3, 1e-9);
  EXPECT_NEAR(longRun(project, "units_down"), (2.0 / 6 + 1.0 / 3) / 1.5, 1e-9);
}

TEST_F(OutsideFormalism, IsStudiedAndReported) {
  const RunResults run = test::runStudy(unit + down + study);
  ASSERT_EQ(run.experiments.size(), 3U);
  for (const Experiment& experiment : run.experiments) {
    const double lambda = test::globalOf(experiment, "lambda");
    EXPECT_NEAR(experiment.results.at(0).value, lambda / (lambda + 3), 1e-9);
  }
  EXPECT_THAT(formatReport({.project = test::projectOf(unit + down + study),
                            .runs = {{.run = {.results = run}}}}),
              AllOf(HasSubstr("unit (jumps)"), HasSubstr("exponential(mu)"), HasSubstr(">0.4")));
}

TEST_F(OutsideFormalism, EachExportKeepsItsResultOrRefusesIt) {
  const Project project = test::projectOf(unit + down);
  const test::ScratchFolder folder;
  for (const Exporter& exporter : exporters()) {
    SCOPED_TRACE(exporter.kind);
    const auto file = folder.path() / ("unit" + std::string(exporter.extension));
    try {
      writeFileAtomically(file, exporter.write(project, "unit", {}).text);
    } catch (const ModelError& refusal) {
      EXPECT_NE(exporter.kind, "jani") << "JANI can say all that was lowered";
      EXPECT_THAT(refusal.what(), HasSubstr("model 'unit'"));
      continue;
    }
    EXPECT_NEAR(longRun(loadOrImport(file), "down"), 0.25, 1e-9);
  }
}

TEST_F(OutsideFormalism, IsSolvedInTimeAsAMarkovChain) {
  const Experiment solved = test::solveText(unit + down + "instant = [0.5]", {});
  EXPECT_NEAR(test::resultOf(solved, "down", Measure::Instant).value, (1 - std::exp(-2.0)) / 4,
              1e-7);
}

// In an alternating renewal process only the means of the delays decide the long run.
TEST_F(OutsideFormalism, IsSolvedByEveryMethod) {
  for (const std::string method :
       {"auto", "numerical", "regenerative", "discretized", "simulation"}) {
    std::string text = unit + down;
    if (method != "numerical") {
      const std::string mending = "exponential(mu)";
      text.replace(text.find(mending), mending.size(), "deterministic(1 / mu)");
    }
    const bool isStatistical = method == "simulation";
    const Result result =
        test::solveText(text, {.method = method, .precision = isStatistical ? 2e-2 : 1e-5})
            .results.at(0);
    EXPECT_TRUE(result.converged);
    EXPECT_TRUE(isStatistical ? test::agrees(result, 0.25) : std::abs(result.value - 0.25) < 1e-5)
        << method << " gave " << result.value;
  }
}

}  // namespace
}  // namespace sojourn
