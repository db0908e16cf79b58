#include <QClipboard>
#include <QGuiApplication>
#include <QTest>
#include <QUndoStack>

#include <gmock/gmock.h>

#include "core/formalisms/san/net.h"
#include "core/project_file/project_file.h"
#include "tests/editors/san/drawing_fixture.h"

namespace sojourn::editors {
namespace {

using testing::ElementsAre;

TEST_F(Drawing, PastesTheArcsBetweenCopiedItemsAndNoOthers) {
  openSquare();
  click(at("places/A"));
  click(at("activities/t"), Qt::ShiftModifier);
  key(Qt::Key_C, Qt::ControlModifier);
  hover({200, 400});
  key(Qt::Key_V, Qt::ControlModifier);
  const san::Activity& copy = net().activities.at(2);
  EXPECT_THAT(namesOf(copy.inputs), ElementsAre("A2"));
  EXPECT_TRUE(copy.cases[0].outputs.empty());
  EXPECT_EQ(copy.delay, "exponential(A2)");
  EXPECT_EQ(at("places/A2"), QPointF(100, 400));
  EXPECT_EQ(net().activities[0].delay, "exponential(A)");
}

TEST_F(Drawing, DuplicatesBesideTheOriginal) {
  openSquare();
  click(at("places/A"));
  key(Qt::Key_D, Qt::ControlModifier);
  EXPECT_NE(at("places/A2"), at("places/A"));
  EXPECT_THAT(editor_->selection(), ElementsAre(path("places/A2")));
}

TEST_F(Drawing, CutsFromOneModelAndPastesIntoAnother) {
  openSquare();
  const san::Net original = net();
  document_->edit("", [](Project& project) {
    project.models.push_back({"other", "", san::Net()});
  });
  key(Qt::Key_A, Qt::ControlModifier);
  key(Qt::Key_X, Qt::ControlModifier);
  EXPECT_EQ(net(), san::Net());
  SanEditor other(*document_, "other");
  other.show();
  ASSERT_TRUE(QTest::qWaitForWindowActive(&other));
  QEvent leave(QEvent::Leave);
  QApplication::sendEvent(&other.view(), &leave);
  other.setFocus();
  key(Qt::Key_V, Qt::ControlModifier);
  EXPECT_EQ(net("other"), original);
}

TEST_F(Drawing, IgnoresALoneArcAndForeignText) {
  openSquare();
  for (const char* text : {"", "hello", "format = 1", "format = 1\n[models.x]\nkind = 3"}) {
    QGuiApplication::clipboard()->setText(text);
    click(at("activities/t/inputs/A"));
    key(Qt::Key_C, Qt::ControlModifier);
    key(Qt::Key_X, Qt::ControlModifier);
    key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_FALSE(view().message().isEmpty());
  }
  EXPECT_EQ(document_->undoStack()->count(), 0);
}

TEST_F(Drawing, SavesAndReopensAfterDeletingAPlaceThatCodeNames) {
  openSquare();
  click(at("places/A"));
  key(Qt::Key_Delete);
  EXPECT_TRUE(net().activities[0].inputs.empty());
  EXPECT_EQ(net().activities[0].delay, "exponential(A)");
  EXPECT_EQ(parseProject(formatProject(document_->project())).project, document_->project());
}

}  // namespace
}  // namespace sojourn::editors
