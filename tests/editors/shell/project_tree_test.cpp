
#include <QApplication>
#include <QLabel>
#include <QPointer>
#include <QTabWidget>
#include <QTest>

#include "core/formalisms/san/net.h"
#include "tests/editors/shell/studio.h"

namespace sojourn::editors {
namespace {

class Shell : public Studio {
 protected:
  void focusTree() {
    for (int panel = 0; panel < 4 && !widget("Project tree")->hasFocus(); ++panel) {
      press(Qt::Key_F6);
    }
  }

  QStringList tabTitles() const {
    QStringList titles;
    const auto* tabs = window_->findChild<QTabWidget*>();
    for (int i = 0; i < tabs->count(); ++i) {
      titles << tabs->tabText(i);
    }
    return titles;
  }
};

TEST_F(Shell, TabsFollowRenamingDeletingAndUndo) {
  openCase("markov/finite_queue");
  clickRow("Project tree", "length");
  ASSERT_TRUE(widget("Project tree")->hasFocus()) << "or the keys would edit the reward's code";
  press(Qt::Key_F2);
  type("size\n");
  EXPECT_EQ(tabTitles(), QStringList({"queue", "size"}));
  EXPECT_EQ(textOf("Name"), "size");
  press(QKeySequence::Delete);
  EXPECT_TRUE(project().rewards.empty());
  EXPECT_EQ(tabTitles(), QStringList{"queue"});
  press(QKeySequence::Undo);
  press(QKeySequence::Undo);
  EXPECT_TRUE(rowsOf("Project tree").contains("length"));
  EXPECT_FALSE(window_->isWindowModified());
}

TEST_F(Shell, TheClickThatEndsARenamingStillCounts) {
  openCase("markov/finite_queue");
  clickRow("Project tree", "length");
  const std::size_t studies = project().studies.size();
  fill("Name", "size");
  const QPointer<QWidget> add = widget("Add to Studies");
  add->setFocus();
  QTest::mousePress(add, Qt::LeftButton);
  QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
  ASSERT_EQ(project().rewards.at(0).name, "size");
  ASSERT_TRUE(add && add->isVisible());
  QTest::mouseRelease(add, Qt::LeftButton);
  EXPECT_EQ(project().studies.size(), studies + 1);
}

TEST_F(Shell, ASecondModelLeavesTheRewardsOnTheFirst) {
  openCase("markov/finite_queue");
  chooseFromMenu({"Project", "New Activity Network"});
  EXPECT_EQ(tabTitles(), QStringList({"queue", "model"}));
  EXPECT_FALSE(hasErrors(checkedProblems()));
  clickRow("Project tree", "length");
  EXPECT_EQ(textOf("Model"), "queue");
}

TEST_F(Shell, LettersInAnOpenMenuDoNotReachTheCanvas) {
  openCase("markov/finite_queue");
  select({"models", "queue", "activities", "serve"});
  const san::Net before = net();
  press(Qt::ALT | Qt::Key_P);
  press(Qt::Key_R);
  EXPECT_EQ(project().rewards.size(), 2U);
  EXPECT_EQ(net(), before);
}

TEST_F(Shell, ANameThatWillNotDoIsExplained) {
  openCase("markov/finite_queue");
  clickRow("Project tree", "queue");
  focusTree();
  press(Qt::Key_F2);
  type("while\n");
  EXPECT_TRUE(textOf("Notice").contains("keyword"));
  EXPECT_TRUE(rowsOf("Project tree").contains("queue"));
}

TEST_F(Shell, EveryFieldHasAnAccessibleNameAndCanBeReachedByTab) {
  openCase("markov/structured_places");
  select({"models", "line", "activities", "arrive"});
  for (const char* page : {"line", "Project", "Globals", "Declarations", "length"}) {
    clickRow("Project tree", page);
    QSet<QWidget*> reached;
    while (!reached.contains(QApplication::focusWidget())) {
      reached << QApplication::focusWidget();
      const bool tabIndents = QApplication::focusWidget()->accessibleName() == "Declarations";
      press(tabIndents ? Qt::Key_Escape : Qt::Key_Tab);
    }
    for (QWidget* field : window_->centralWidget()->findChildren<QWidget*>()) {
      if (field->isVisible() && field->isEnabled() && field->focusProxy() == nullptr &&
          field->focusPolicy() >= Qt::StrongFocus) {
        EXPECT_TRUE(reached.contains(field)) << page << field->accessibleName().toStdString();
        EXPECT_FALSE(field->accessibleName().isEmpty()) << page << field->metaObject()->className();
      }
    }
  }
}

TEST_F(Shell, TheUsersTextIsNeverMarkup) {
  write(folder_.filePath("<b>.sojourn"), "format = 1\n\"<i>x\" = 1\n");

  window_->open(folder_.filePath("<b>.sojourn"));
  EXPECT_TRUE(textOf("Notice").contains("<i>x"));
  EXPECT_EQ(qobject_cast<QLabel*>(widget("Notice"))->textFormat(), Qt::PlainText);
}

}  // namespace
}  // namespace sojourn::editors
