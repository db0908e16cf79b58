#include <QAbstractButton>
#include <QApplication>
#include <QTest>
#include <QTreeWidget>

#include "core/project_file/project_file.h"
#include "editors/shell/application.h"
#include "tests/editors/results/plotting.h"

namespace sojourn::editors {
namespace {

using ComparingRuns = Plotting;

TEST_F(ComparingRuns, ANamedRunIsComparedInWordsAndInAColumn) {
  const QString file = openCase("markov/finite_queue");
  solve();
  clickRow("Kept runs", "all rewards");
  press(Qt::Key_F2);
  type("light load\n");
  waitFor([&] { return run().header.name == "light load"; });
  EXPECT_EQ(listRuns(file.toStdString()).at(0).header.name, "light load");

  window_->workspace().document.edit("Change", [](Project& edited) {
    edited.globals[0].value = "1.5";
    edited.models[0].body.get<san::Net>().activities[1].delay = "exponential(2)";
  });
  solve();
  auto* list = qobject_cast<QTreeWidget*>(widget("Kept runs"));
  const QRect box = list->visualRect(list->model()->index(1, 4));
  QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, {box.left() + 10, box.center().y()});
  waitForText("What differs", "light load");
  EXPECT_EQ(
      textOf("What differs"),
      "From light load to this run: arrival: 0.8 → 1.5; model 'queue', activity 'serve', delay: "
      "exponential(1) → exponential(2)");
  EXPECT_EQ(chart().series.at(1).name, "light load");
  const QString difference = rowsOf("Table of results").value(0).section(" | ", 5, 5);
  const double error = difference.section(" ± ", 1).toDouble();
  EXPECT_NEAR(difference.section(" ± ", 0, 0).toDouble(),
              meanQueueLength(0.75, 6) - meanQueueLength(0.8, 6), error);
  EXPECT_LT(error, 2e-4);
}

class RunsWithoutAFile : public Plotting {
 protected:
  void SetUp() override {
    Plotting::SetUp();
    click("Sizing a buffer");
    solve();
    ASSERT_FALSE(window_->isWindowModified());
  }
};

TEST_F(RunsWithoutAFile, AreNotLostOnClosingWithoutAQuestion) {
  answer(QMessageBox::Cancel);
  EXPECT_FALSE(window_->close());
  whenDialogOpens([this](QWidget& dialog) {
    auto& box = dynamic_cast<QMessageBox&>(dialog);
    EXPECT_TRUE(box.text().contains("its runs"));
    QTest::mouseClick(box.button(QMessageBox::Save), Qt::LeftButton);
    answerWithFile(folder_.filePath("buffer.sojourn"));
  });
  // Opening discards what is still unsaved, before any event is handled.
  openCase("markov/ring");
  EXPECT_EQ(listRuns(folder_.filePath("buffer.sojourn").toStdString()).size(), 1U);
  EXPECT_TRUE(window_->workspace().solver.keptRuns().empty());
}

TEST_F(RunsWithoutAFile, LeaveNothingBehindWhenTheyAreGivenUp) {
  const std::filesystem::path kept = run().file;
  ASSERT_TRUE(std::filesystem::exists(kept));
  answer(QMessageBox::Discard);
  EXPECT_TRUE(window_->close());
  restart();
  EXPECT_EQ(findWidget("Recover"), nullptr);
  EXPECT_FALSE(std::filesystem::exists(kept.parent_path()));
}

TEST_F(RunsWithoutAFile, AreRecoveredWithTheirProject) {
  const std::filesystem::path kept = run().file;
  emit qobject_cast<Application*>(QApplication::instance())->terminating();
  restart();
  click("Recover");
  clickRow("Project tree", "Results");
  waitForText("State of the run", "Solved 44 experiments");
  EXPECT_TRUE(rowsOf("Kept runs").value(0).endsWith("Current"));
  EXPECT_FALSE(std::filesystem::exists(kept.parent_path()));
}

}  // namespace
}  // namespace sojourn::editors
