#include <QHeaderView>
#include <QProcess>
#include <QTableView>
#include <QTest>
#include <QTreeWidget>

#include "core/project_file/project_file.h"
#include "solvers/results/version.h"
#include "tests/editors/results/plotting.h"

namespace sojourn::editors {
namespace {

constexpr auto sweep = R"([studies.sweep]
kind = "range"
values = { arrival = [0.2, 0.4, 0.6] }
[solvers.exact]
study = "sweep"
description = "<script>alert(1)</script>"
)";

using KeptRunsInTheWindow = Plotting;

TEST_F(KeptRunsInTheWindow, AreListedMarkedStaleOverlaidAndDeleted) {
  const QString file = openWith("markov/finite_queue", sweep);
  solve();
  restart();
  window_->open(file);
  clickRow("Project tree", "Results");
  waitForText("State of the run", "Solved 3 experiments");
  EXPECT_TRUE(rowsOf("Kept runs").value(0).endsWith("Current"));

  clickRow("Project tree", "Globals");
  fill("Value of global 2", "2");
  solve();
  EXPECT_TRUE(rowsOf("Kept runs").value(1).endsWith("Out of date"));
  choose("Plot to show", "Mean of length, steady state");
  auto* list = qobject_cast<QTreeWidget*>(widget("Kept runs"));
  const QRect box = list->visualRect(list->model()->index(1, 4));
  QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, {box.left() + 10, box.center().y()});
  waitFor([&] { return chart().series.size() == 2; });
  EXPECT_EQ(chart().series[1].name, "run 1");
  EXPECT_NEAR(chart().series[0].points.at(2).y.value, meanQueueLength(0.6, 2), 1e-6);
  EXPECT_NEAR(chart().series[1].points.at(2).y.value, meanQueueLength(0.6, 6), 1e-6);

  clickRow("Kept runs", "Out of date");
  waitFor([&] { return findWidget("Out of date") != nullptr; });
  answer(QMessageBox::Yes);
  press(QKeySequence::Delete);
  EXPECT_EQ(rowsOf("Kept runs").size(), 1);
  EXPECT_EQ(listRuns(file.toStdString()).size(), 1U);
}

TEST_F(KeptRunsInTheWindow, OfAnotherVersionAreMarked) {
  const QString file = openWith("markov/finite_queue", sweep);
  solve();
  const QString kept = QString::fromStdString(run().file);
  restart();
  write(kept, contentsOf(kept).replace(programVersion().c_str(), "0.9.0"));
  window_->open(file);
  clickRow("Project tree", "Results");
  waitForText("State of the run", "Solved 3 experiments");
  EXPECT_TRUE(rowsOf("Kept runs").value(0).endsWith("From version 0.9.0"));
}

TEST_F(KeptRunsInTheWindow, RunsOfAnUnsavedProjectMoveBesideItsFile) {
  chooseFromMenu({"File", "New Project"});
  window_->workspace().document.edit("Fill", [](Project& project) {
    project = loadProject(caseFile("markov/finite_queue").toStdString()).project;
  });
  solve();
  answerWithFile(folder_.filePath("queue.sojourn"));
  press(QKeySequence::Save);
  waitFor([&] { return listRuns(folder_.filePath("queue.sojourn").toStdString()).size() == 1; });
  EXPECT_TRUE(std::filesystem::exists(run().file));
}

TEST_F(KeptRunsInTheWindow, AClickOnAHeadingSortsByValue) {
  openWith("markov/finite_queue", sweep);
  solve();
  click("Only what is plotted");
  const QHeaderView& header =
      *qobject_cast<QTableView*>(widget("Table of results"))->horizontalHeader();
  const auto values = [&] {
    std::vector<double> all;
    for (const QString& row : rowsOf("Table of results")) {
      all.push_back(row.section(" | ", 5, 5).toDouble());
    }
    return all;
  };
  EXPECT_FALSE(std::ranges::is_sorted(values()));
  QTest::mouseClick(header.viewport(), Qt::LeftButton, {},
                    {header.sectionViewportPosition(5) + 12, 8});
  EXPECT_TRUE(std::ranges::is_sorted(values()));
  EXPECT_GT(values().back(), 1);
}

TEST_F(KeptRunsInTheWindow, AGlobalWithOneValueGoesToTheTablesEnd) {
  openWith("markov/finite_queue", R"([studies.sweep]
kind = "range"
values = { K = [5], arrival = [0.2, 0.4] }
[solvers.exact]
study = "sweep"
)");
  solve();
  EXPECT_TRUE(rowsOf("Table of results").value(0).startsWith("1 | 0.2 | "));
  EXPECT_TRUE(rowsOf("Table of results").value(0).endsWith(" | 5"));
}

TEST_F(KeptRunsInTheWindow, TheReportHoldsTheDiagramAndThePlotsAsOnTheCommandLine) {
  const QString file = openWith("markov/finite_queue", sweep);
  solve();
  const QByteArray page = exported({"Report…"}, "report.html");
  EXPECT_EQ(page.count("<img"), 1 + 6) << "the net, and a plot for each quantity";
  EXPECT_FALSE(page.contains("<script"));

  const QString program = QCoreApplication::applicationDirPath() + "/sojourn";
  EXPECT_EQ(QProcess::execute(
                program, {"report", file, "--solver", "exact", "-o", folder_.filePath("cli.html")}),
            0);
  EXPECT_EQ(contentsOf(folder_.filePath("cli.html")).count("<img"), 1 + 6);
}

}  // namespace
}  // namespace sojourn::editors
