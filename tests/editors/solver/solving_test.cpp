#include <QApplication>
#include <QClipboard>
#include <QScopeGuard>

#include <gmock/gmock.h>

#include "tests/editors/shell/studio.h"

namespace sojourn::editors {
namespace {

using State = Run::State;
using testing::HasSubstr;

class Solving : public Studio {
 protected:
  void setOption(const QString& name, const QString& value) {
    whenDialogOpens([=, this](QWidget&) {
      fill(name, value);
      press(Qt::Key_Return);
    });
    click("Settings");
  }
};

TEST_F(Solving, ResultsArriveLiveWhileEditingGoesOnAndStopKeepsThem) {
  openCase("markov/finite_queue");
  setOption("Precision", "1e-9");
  click("Solve");
  waitFor(
      [&] { return !run().results().empty() && run().history.of(run().results()[0]).size() >= 3; });
  EXPECT_THAT(textOf("State of the run").toStdString(), HasSubstr("Simulating"));
  EXPECT_TRUE(rowsOf("Table of results").value(0).startsWith("length | at 5 | mean | 1.4"));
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
  setOption("Precision", "1e-9");
  click("Solve");
  openCase("markov/ring");
  EXPECT_EQ(run().state, State::NotStarted);
  EXPECT_TRUE(run().results().empty());
}

TEST_F(Solving, ACapMarksWhatDidNotConverge) {
  openCase("markov/downtime_distribution");
  setOption("Most replications", "200");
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
  setOption("Precision", "0.05");
  solve();
  const QStringList plain = rowsOf("Table of results");
  const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
  QLocale::setDefault(QLocale(QLocale::German));
  restart();
  openCase("markov/finite_queue");
  whenDialogOpens([this](QWidget& dialog) {
    EXPECT_EQ(textOf("Confidence"), "0.95");
    fill("Precision", "0,05");
    press(Qt::Key_Return);
    EXPECT_TRUE(dialog.isVisible());
    fill("Precision", "0.05");
    press(Qt::Key_Return);
  });
  click("Settings");
  clickRow("Project tree", "Globals");
  fill("Value of global 1", "0.800");
  solve();
  EXPECT_EQ(rowsOf("Table of results"), plain);
}

TEST_F(Solving, PlotsAndRowsLeaveTheWindow) {
  openCase("markov/downtime_distribution");
  setOption("Precision", "0.1");
  solve();
  clickRow("Table of results", "mean");
  EXPECT_TRUE(textOf("Plot to show").startsWith("down: mean"));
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
