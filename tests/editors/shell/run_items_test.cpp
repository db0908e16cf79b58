#include <QApplication>
#include <QComboBox>
#include <QTreeView>

#include "tests/editors/results/plotting.h"

// Studies, connected models and solvers in the project tree and the tool bar.
namespace sojourn::editors {
namespace {

constexpr auto items = R"toml(
[studies.sweep]
kind = "range"
values = { K = [3, 6] }
connection = "loop"
[connections.loop]
kind = "sequence"
feeds.arrival = { reward = "length", measure = "steady_state", solver = "inner" }
[solvers.outer]
study = "sweep"
[solvers.inner]
method = "numerical"
[solvers.direct]
connection = "loop"
)toml";

class RunItems : public Plotting {
 protected:
  void pressOn(const QString& row, const QKeySequence& keys) {
    clickRow("Project tree", row);
    widget("Project tree")->setFocus();
    press(keys);
  }

  void renameRow(const QString& row, const QString& name) {
    pressOn(row, Qt::Key_F2);
    type(name + "\n");
  }
};

TEST_F(RunItems, RenamingRewritesEveryReferenceAndTheToolBar) {
  openWith("markov/finite_queue", items);
  const Project before = project();
  ASSERT_EQ(checkedProblems(), Diagnostics());
  renameRow("sweep", "sizes");
  renameRow("loop", "ring");
  renameRow("inner", "exact");
  renameRow("outer", "nightly");
  EXPECT_EQ(project().solvers.at(0).study, "sizes");
  EXPECT_EQ(project().studies.at(0).connection, "ring");
  EXPECT_EQ(project().solvers.at(2).connection, "ring");
  EXPECT_EQ(project().connections.at(0).feeds.at(0).solver, "exact");
  EXPECT_EQ(textOf("Study to solve"), "sizes");
  EXPECT_EQ(textOf("Solver to use"), "nightly");
  EXPECT_EQ(checkedProblems(), Diagnostics());

  renameRow("nightly", "exact");
  EXPECT_THAT(said("Notice"), testing::HasSubstr("is taken"));
  for (int i = 0; i < 4; ++i) {
    press(QKeySequence::Undo);
  }
  EXPECT_EQ(project(), before);
}

TEST_F(RunItems, RemovingOneMarksItsUsesAndCanBeUndone) {
  openWith("markov/finite_queue", items);
  const Project before = project();
  pressOn("outer", QKeySequence::Delete);
  EXPECT_EQ(textOf("Solver to use"), "Automatic");
  EXPECT_EQ(textOf("Study to solve"), "sweep");
  EXPECT_EQ(checkedProblems(), Diagnostics());
  press(QKeySequence::Undo);
  for (const QString name : {"sweep", "loop", "inner"}) {
    pressOn(name, QKeySequence::Delete);
    EXPECT_FALSE(rowsOf("Project tree").contains(name));
    EXPECT_TRUE(hasErrors(checkedProblems())) << qPrintable(name);
    EXPECT_FALSE(rowsOf("Problems").filter("'" + name + "'").isEmpty()) << qPrintable(name);
    press(QKeySequence::Undo);
    EXPECT_EQ(project(), before);
  }
}

TEST_F(RunItems, OpeningAStudyChoosesItUnlessAnotherIsChosen) {
  openWith("markov/finite_queue",
           "[studies.few]\nkind = 'range'\nvalues = { K = [3, 6] }\n"
           "[studies.many]\nkind = 'range'\nvalues = { K = [3, 6, 9] }\n");
  EXPECT_EQ(textOf("Study to solve"), "No study");
  clickRow("Project tree", "few");
  clickRow("Project tree", "many");
  EXPECT_EQ(textOf("Study to solve"), "few");

  click("Values of global 1");
  type(", arr");
  ASSERT_NE(QApplication::activePopupWidget(), nullptr);
  emit window_->workspace().openRequested({"results"});
  EXPECT_EQ(QApplication::activePopupWidget(), nullptr) << "the names stay over another page";
}

TEST_F(RunItems, LongNamesAreShownInFull) {
  const QByteArray name = "redundant_controller_study";
  openWith("markov/finite_queue", "[studies." + name + "]\nkind = 'range'\n");
  clickRow("Project tree", name);
  const auto* tree = qobject_cast<QTreeView*>(widget("Project tree"));
  const int text = tree->fontMetrics().horizontalAdvance(name);
  EXPECT_GT(tree->visualRect(tree->currentIndex()).width(), text + tree->iconSize().width());
  const auto* box = qobject_cast<QComboBox*>(widget("Study to solve"));
  EXPECT_GT(box->width(), text + 2 * box->iconSize().width());
}

}  // namespace
}  // namespace sojourn::editors
