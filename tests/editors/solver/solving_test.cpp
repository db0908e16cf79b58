#include <QApplication>
#include <QClipboard>
#include <QScopeGuard>

#include "core/formalisms/san/net.h"
#include "tests/editors/results/plotting.h"

namespace sojourn::editors {
namespace {

using State = Run::State;
using testing::HasSubstr;

class Solving : public Plotting {
 protected:
  void simulateWith(const QString& option, const QString& value) {
    click("Settings");
    click("Simulation");
    fill(option, value);
  }
};

TEST_F(Solving, WithNothingConfiguredItSaysWhatItChoseAndWhy) {
  openCase("markov/finite_queue");
  solve();
  EXPECT_THAT(said("Messages of the run"), HasSubstr("Chose numerical solution: every delay is"));
  const QStringList cells = rowsOf("Table of results").value(0).split(" | ");
  EXPECT_NEAR(cells.value(3).toDouble(), meanQueueLength(0.8, 6), 1e-6);
  EXPECT_THAT(cells.value(4).toStdString(), testing::MatchesRegex("± [0-9.]+e-[0-9]+"));

  openCase("errors/not_markovian");
  solve();
  EXPECT_THAT(said("Messages of the run"), testing::ContainsRegex("Chose .*weibull"));
  EXPECT_EQ(findWidget("Details of the run"), nullptr);
  click("Details");
  EXPECT_THAT(said("Details of the run"), HasSubstr("Methods: "));
}

TEST_F(Solving, AMethodThatDoesNotApplyIsGreyedOutWithTheReason) {
  openCase("errors/not_markovian");
  click("Settings");
  waitForText("About Numerical solution", "weibull");
  EXPECT_FALSE(widget("Numerical solution")->isEnabled());
  click("Simulation");
  EXPECT_FALSE(widget("Linear method")->isEnabled());
  EXPECT_TRUE(widget("Seed")->isEnabled());
  window_->workspace().document.edit("Mend", [](Project& project) {
    project.models[0].body.get<san::Net>().activities[0].delay = "exponential(1)";
  });
  waitFor([&] { return widget("Numerical solution")->isEnabled(); });
}

TEST_F(Solving, GeneralDelaysAreSolvedByTheMethodThatFitsThem) {
  openCase("nonmarkov/concurrent");
  click("Settings");
  waitForText("About Regenerative solution", "enabled together");
  EXPECT_FALSE(widget("Regenerative solution")->isEnabled());
  click("Discretized solution");
  EXPECT_TRUE(widget("Coarsest step")->isEnabled());
  solve();
  EXPECT_NEAR(rowsOf("Table of results").value(0).split(" | ").value(3).toDouble(), 25.0 / 12,
              1e-3);
}

TEST_F(Solving, ASolverIsSavedWithTheProjectAndChosenWhenItOpens) {
  const QString file = openCase("markov/kanban");
  click("Settings");
  fill("Name", "sweeps\n");
  choose("Linear method", "jacobi");
  fill("Most iterations", "3");
  press(QKeySequence::Save);
  restart();
  window_->open(file);
  EXPECT_EQ(textOf("Solver to use"), "sweeps");
  solve();
  EXPECT_THAT(said("State of the run"), HasSubstr("did not converge"));
  EXPECT_TRUE(chart().series.at(0).points.at(0).unconverged);
  choose("Solver to use", "Automatic");
  solve();
  EXPECT_THAT(said("State of the run"), HasSubstr("Solved by numerical"));
}

TEST_F(Solving, ALongSolutionShowsItsStatesAndItsResidual) {
  openCase("markov/kanban");
  clickRow("Project tree", "Globals");
  fill("Value of global 1", "4");
  click("Settings");
  choose("Linear method", "jacobi");
  click("Solve");
  waitForText("State of the run", "residual");
  waitFor([&] { return findWidget("Plot") != nullptr; });
  EXPECT_EQ(chart().yLabel, "Residual");
  click("Stop");
  waitForTheEnd();
  EXPECT_THAT(said("State of the run"), HasSubstr("454,475 states"));
}

TEST_F(Solving, ResultsArriveLiveWhileEditingGoesOnAndStopKeepsThem) {
  openCase("markov/finite_queue");
  simulateWith("Precision", "1e-9");
  click("Solve");
  waitFor(
      [&] { return !run().results().empty() && run().history.of(run().results()[0]).size() >= 3; });
  waitFor([&] {
    const QStringList rows = rowsOf("Table of results");
    return rows.filter("length | at 5 | mean | 1.4").size() == 1 &&
           rows.filter("length | steady state | mean | 2.1").size() == 1;
  });
  EXPECT_THAT(textOf("State of the run").toStdString(), HasSubstr("Simulating"));
  EXPECT_EQ(findWidget("Out of date"), nullptr);

  clickRow("Project tree", "Globals");
  fill("Value of global 2", "1");
  EXPECT_EQ(run().state, State::Running);
  click("Stop");
  waitFor([&] { return !run().active(); });
  clickRow("Project tree", "Results");
  EXPECT_THAT(textOf("State of the run").toStdString(), HasSubstr("Stopped"));
  EXPECT_EQ(rowsOf("Table of results").filter("Not converged").size(), 6);
  EXPECT_GT(run().results()[0].value, 1) << "the run keeps the capacity that it began with";
  EXPECT_NE(findWidget("Out of date"), nullptr);
  press(QKeySequence::Undo);
  EXPECT_EQ(findWidget("Out of date"), nullptr);
}

TEST_F(Solving, OpeningAnotherProjectAbandonsTheRun) {
  openCase("markov/finite_queue");
  simulateWith("Precision", "1e-9");
  press(QKeySequence::Save);
  click("Solve");
  openCase("markov/ring");
  EXPECT_EQ(run().state, State::NotStarted);
  EXPECT_TRUE(run().results().empty());
}

TEST_F(Solving, ACapMarksWhatDidNotConverge) {
  openCase("markov/downtime_distribution");
  simulateWith("Most replications", "200");
  solve();
  EXPECT_EQ(run().experiments.at(0).replications, 200U);
  EXPECT_THAT(textOf("State of the run").toStdString(), HasSubstr("did not converge"));
  EXPECT_FALSE(rowsOf("Table of results").filter("Not converged").isEmpty());
}

TEST_F(Solving, AProjectWithoutRewardsOffersToAddOne) {
  click("New project");
  click("Solve");
  click("Add a Reward");
  EXPECT_EQ(textOf("Name"), "reward");
}

TEST_F(Solving, ADecimalCommaLocaleChangesNoNumber) {
  openCase("markov/finite_queue");
  simulateWith("Precision", "0.05");
  solve();
  const QStringList plain = rowsOf("Table of results");
  const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
  QLocale::setDefault(QLocale(QLocale::German));
  restart();
  openCase("markov/finite_queue");
  simulateWith("Precision", "0,05");
  EXPECT_TRUE(hasErrors(checkedProblems()));
  click("Solve");
  EXPECT_FALSE(run().active());
  fill("Precision", "0.05");
  clickRow("Project tree", "Globals");
  fill("Value of global 1", "0.800");
  solve();
  EXPECT_EQ(rowsOf("Table of results"), plain);
}

TEST_F(Solving, PlotsAndRowsLeaveTheWindow) {
  openCase("markov/downtime_distribution");
  simulateWith("Precision", "0.1");
  solve();
  choose("Plot to show", "Distribution of total down");
  clickRow("Table of results", "mean");
  EXPECT_EQ(textOf("Plot to show"), "Single values: Mean totals");
  press(QKeySequence::Copy);
  EXPECT_TRUE(QApplication::clipboard()->text().startsWith("down\tover [0, 2]\tmean\t0."));
  choose("Plot to show", "Distribution of total down");
  click("Log x");
  click("Log y");
  answerWithFile(folder_.filePath("plot.png"));
  chooseFromMenu({"File", "Export", "Plot as PNG…"});
  EXPECT_EQ(QImage(folder_.filePath("plot.png")).size(), QSize(1920, 1260));
  answerWithFile(folder_.filePath("plot.pdf"));
  chooseFromMenu({"File", "Export", "Plot as PDF…"});
  EXPECT_TRUE(contentsOf(folder_.filePath("plot.pdf")).startsWith("%PDF"));
}

struct BadInput {
  const char* file;
  const char* item;
  bool duringRun;
};

class BadInputInTheWindow : public Studio, public testing::WithParamInterface<BadInput> {};

TEST_P(BadInputInTheWindow, IsNamedAndTheProjectKept) {
  openCase(QString("errors/") + GetParam().file);
  const Project before = project();
  solve();
  ASSERT_EQ(run().state, State::Failed);
  const std::string message = textOf("Messages of the run").toStdString();
  EXPECT_THAT(message, HasSubstr(GetParam().item));
  checkedProblems();
  const QString problem = rowsOf("Problems").value(0);
  EXPECT_THAT(problem.toStdString(), HasSubstr(GetParam().item));
  EXPECT_EQ(problem.contains("in the marking"), GetParam().duringRun) << message;
  clickRow("Problems", problem);
  EXPECT_NE(findWidget("Inspector"), nullptr);
  EXPECT_EQ(project(), before);
  EXPECT_TRUE(widget("Solve")->isEnabled());
}

INSTANTIATE_TEST_SUITE_P(Errors, BadInputInTheWindow,
                         testing::Values(BadInput{"case_sum", "step", true},
                                         BadInput{"divide_by_zero", "share", true},
                                         BadInput{"endless_gate", "spin", true},
                                         BadInput{"index_range", "fill", true},
                                         BadInput{"misspelt_name", "room", false},
                                         BadInput{"negative_marking", "drain", true},
                                         BadInput{"negative_rate", "step", true},
                                         BadInput{"timeless_trap", "ping", true}),
                         [](const auto& each) { return std::string(each.param.file); });

}  // namespace
}  // namespace sojourn::editors
