#include <gmock/gmock.h>

#include "core/formalisms/formalisms.h"
#include "core/project_file/project_file.h"
#include "core/renaming/rename.h"
#include "solvers/api/sojourn.h"
#include "solvers/methods.h"
#include "solvers/option_table.h"
#include "solvers/output/json.h"
#include "solvers/output/table.h"
#include "solvers/report/report.h"
#include "tests/extending/averaging_solver.h"
#include "tests/extending/jumps_formalism.h"
#include "tests/solvers/study/studies.h"
#include "tests/support/models.h"
#include "tests/support/scratch_folder.h"

// A solver that the source folders know nothing of, on a formalism that they know nothing of.
namespace sojourn {
namespace {

using testing::AllOf;
using testing::HasSubstr;

// Of two units, 2 lambda / (lambda + 3) are down.
const std::string twoUnits = R"toml(
[globals]
lambda = 1.0

[models.unit]
kind = "jumps"
jumps.fail = { from = 0, to = 1, delay = "exponential(lambda)" }
jumps.mend = { from = 1, to = 0, delay = "exponential(3)" }

[models.pair]
kind = "join"
parts = { a = "unit", b = "unit" }

[rewards.down]
rate = "sum(unit, State)"
steady_state = true
)toml";

const std::string savedSolver = R"toml(
[studies.s]
kind = "range"
values = { lambda = [1, 2, 3] }

[solvers.mine]
study = "s"
method = "averaging"
sweeps = 5000
)toml";

class OutsideSolver : public testing::Test {
  FormalismRegistration formalism_{jumps::Chain::formalism()};
  SolverRegistration solver_{averaging::averagingSolver(), "numerical"};
};

TEST(OutsideSolversName, IsKnownOnlyWhileItIsRegistered) {
  {
    const SolverRegistration registration(averaging::averagingSolver(), "numerical");
    EXPECT_NO_THROW(withOptions({}, {{"method", "averaging"}, {"sweeps", "1e3"}}));
    EXPECT_THROW(withOptions({}, {{"sweeps", "many"}}), ModelError);
  }
  EXPECT_THROW(withOptions({}, {{"method", "averaging"}}), ModelError);
  EXPECT_THROW(parseProject("format = 1\nsolvers.mine.sweeps = 5", solverOptionKeys()), ModelError);
}

TEST_F(OutsideSolver, IsSavedStudiedKeptAndReported) {
  const test::ScratchFolder folder;
  const auto file = folder.path() / "pair.sojourn";
  Project written = test::projectOf(twoUnits + savedSolver);
  rename(written, {"globals", "lambda"}, "wear");
  rename(written, {"solvers", "mine"}, "ours");
  saveProject(written, file);
  const Project project = loadProject(file, solverOptionKeys()).project;
  const RunPlan plan = planRun(project, requestOf(project, "ours"));
  ASSERT_FALSE(solveRun(plan, {}, {}, {RunLog::start(file, plan).get()}).stopped);

  const KeptRun kept = loadRun(listRuns(file).at(0).file);
  EXPECT_EQ(kept.header.request.options.own.at("sweeps"), "5000");
  ASSERT_EQ(kept.results.experiments.size(), 3U);
  for (const Experiment& experiment : kept.results.experiments) {
    const double wear = test::globalOf(experiment, "wear");
    EXPECT_EQ(experiment.method, "averaging");
    EXPECT_NEAR(experiment.results.at(0).value, 2 * wear / (wear + 3), 1e-6);
  }
  const auto showsItsTable =
      AllOf(HasSubstr("Extremes"), HasSubstr("greatest rate"), HasSubstr("2.000000"));
  EXPECT_THAT(formatReport({.project = project, .runs = {{.run = kept}}}),
              AllOf(showsItsTable, HasSubstr("sweeps 5000")));
  EXPECT_THAT(formatRunJson(kept.results), showsItsTable);
  EXPECT_THAT(formatTable(kept.results.experiments), showsItsTable);
}

TEST_F(OutsideSolver, TakesItsTurnInTheAutomaticChoice) {
  EXPECT_EQ(test::solveText(twoUnits, {}).method, "averaging");
  const Experiment inTime = test::solveText(twoUnits + "instant = [1]", {});
  EXPECT_EQ(inTime.method, "numerical");
  EXPECT_THAT(inTime.explanation, HasSubstr("No averaging: "));
  const Experiment cutShort = test::solveText(twoUnits, withOptions({}, {{"sweeps", "1"}}));
  EXPECT_EQ(cutShort.method, "numerical");
  EXPECT_THAT(cutShort.explanation, HasSubstr("the bounds have not met"));
}

TEST_F(OutsideSolver, AgreesWithEveryMethodThroughTheLibrary) {
  for (const Solver& solver : solvers()) {
    const auto solved = api::solveText("format = 1\n" + twoUnits,
                                       {.options = {{"method", std::string(solver.name)}}});
    const api::Result& result = solved.at(0).results.at(0);
    EXPECT_EQ(solved[0].method, solver.name);
    EXPECT_TRUE(result.converged) << solver.name;
    EXPECT_NEAR(result.value, 0.5,
                solver.isStatistical ? result.high - result.low : solver.precision)
        << solver.name;
  }
}

TEST_F(OutsideSolver, GivesDerivatives) {
  const RunResults run =
      test::runStudy(twoUnits + "[studies.s]\nkind = 'sensitivity'", {.method = "averaging"});
  EXPECT_NEAR(run.analysis.sensitivities.at(0).derivative.value, 6.0 / 16, 1e-3 * 6 / 16);
}

}  // namespace
}  // namespace sojourn
