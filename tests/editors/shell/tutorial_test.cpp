#include <QApplication>
#include <QDir>
#include <QStatusBar>

#include "editors/theme/theme.h"
#include "tests/editors/shell/modelling.h"
#include "tests/support/paths.h"

// Follows docs/tutorial.md. With SOJOURN_PICTURES set to a folder, it takes the manual's pictures.
namespace sojourn::editors {
namespace {

class Tutorial : public Modelling {
 protected:
  void picture(const QString& name) {
    if (const QString folder = qEnvironmentVariable("SOJOURN_PICTURES"); !folder.isEmpty()) {
      checkedProblems();
      // A message about a file that was written names the test's own folder.
      if (window_->statusBar()->currentMessage().contains(folder_.path())) {
        window_->statusBar()->clearMessage();
      }
      ASSERT_TRUE(window_->grab().save(QDir(folder).filePath(name + ".png")));
    }
  }

  void drawQueue() {
    add(Qt::Key_G, gate, "room");
    add(Qt::Key_T, arrive, "arrive");
    add(Qt::Key_P, jobs, "Jobs");
    add(Qt::Key_T, serve, "serve");
    connect(gate, arrive);
    connect(arrive, jobs);
    connect(jobs, serve);
  }

  void defineGlobals() {
    clickRow("Project tree", "Globals");
    click("Add a global");
    type("arrival\n");
    fill("Value of global 1", "0.8");
    click("Add a global");
    type("K\n");
    choose("Type of global 2", "int");
    fill("Value of global 2", "6");
  }

  static constexpr QPoint gate{200, 240};
  static constexpr QPoint arrive{320, 240};
  static constexpr QPoint jobs{460, 240};
  static constexpr QPoint serve{600, 240};
};

TEST_F(Tutorial, AFiniteQueueDrawnFromNothingMatchesItsClosedForm) {
  picture("start");
  click("New project");
  drawQueue();
  defineGlobals();
  picture("tutorial-globals");

  clickRow("Project tree", "model");
  clickCanvas(arrive);
  fill("rate", "arrival");
  picture("tutorial-net");
  clickCanvas(gate);
  fill("Predicate", "Job < K");
  ASSERT_EQ(checkedProblems().size(), 1U);
  EXPECT_TRUE(rowsOf("Problems").first().contains("did you mean 'Jobs'"));
  picture("tutorial-problem");
  fill("Predicate", "Jobs < K");

  click("Add to Rewards");
  fill("Name", "length\n");
  fill("Rate", "Jobs");
  fill("At times", "0 to 40 step 2");
  EXPECT_EQ(checkedProblems(), Diagnostics());
  picture("tutorial-reward");

  solve();
  EXPECT_EQ(textOf("Plot to show"), "Mean of length against time");
  EXPECT_EQ(rowsOf("Table of results").size(), 22);
  picture("tutorial-results");

  answerWithFile(folder_.filePath("queue"));
  chooseFromMenu({"File", "Export", "Results as CSV…"});
  waitFor([&] { return QFile::exists(folder_.filePath("queue.csv")); });
  const CsvRow row = csvRows(contentsOf(folder_.filePath("queue.csv")), "steady_state").value(0);
  const double exact = meanQueueLength(0.8, 6);
  EXPECT_EQ(row["converged"], "true");
  EXPECT_EQ(row["method"], "numerical");
  EXPECT_NEAR(row["value"].toDouble(), exact, 1e-6 * exact);

  click("Add to Studies");
  click("Vary a global");
  fill("Values of global 1", "0.1 to 1.5 step 0.1");
  click("Vary a global");
  fill("Values of global 2", "3, 6, 12");
  waitFor([&] { return textOf("Size of the study") == "45 experiments"; });
  picture("tutorial-study");
  solve();
  choose("Plot to show", "Mean of length, steady state");
  EXPECT_EQ(textOf("Show"), "A curve for each K");
  picture("tutorial-sweep");
}

TEST_F(Tutorial, KanbanSimulatedAgreesWithThePublishedThroughput) {
  // A copy, since runs are kept beside the project.
  const QString file = folder_.filePath("kanban.sojourn");
  write(file, contentsOf(test::sourcePath("resources/examples/kanban.sojourn").c_str()));
  window_->open(file);
  select({"models", "kanban", "activities", "enter"});
  picture("studio");
  applyColorScheme(ColorScheme::Dark);
  picture("studio-dark");
  applyColorScheme(ColorScheme::Light);
  click("Settings");
  click("Simulation");
  // Ciardo and Tilgner's figures.
  for (const auto& [count, published] : {std::pair("1", 0.0925846), std::pair("5", 0.3071248)}) {
    clickRow("Project tree", "Globals");
    fill("Value of global 1", count);
    solve();
    const QStringList cells =
        rowsOf("Table of results").filter("throughput | steady state | mean").value(0).split(" | ");
    ASSERT_EQ(cells.size(), 5) << count;
    const double width =
        cells[4].section(' ', 2).toDouble() - cells[4].section(' ', 0, 0).toDouble();
    EXPECT_LE(width, 0.021 * published);
    EXPECT_NEAR(cells[3].toDouble(), published, width);
  }
}

TEST_F(Tutorial, TheMultiprocessorOpensOnItsTree) {
  click("Fault-tolerant multiprocessor");
  select({"models", "system", "parts", "cluster", "model", "parts", "voters"});
  EXPECT_EQ(textOf("Count"), "cpus");
  EXPECT_EQ(rowsOf("Sharing").size(), 4);
  picture("composition");
}

}  // namespace
}  // namespace sojourn::editors
