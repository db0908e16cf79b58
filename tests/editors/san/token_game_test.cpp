#include "editors/token_game/token_game.h"

#include <QLabel>
#include <QSlider>
#include <QTest>
#include <QTreeWidget>
#include <QUndoStack>

#include <gmock/gmock.h>

#include "tests/editors/san/drawing_fixture.h"

namespace sojourn::editors {
namespace {

using testing::HasSubstr;

const char* const branching = R"toml(places = { A = 2, B = 0, C = 0 }
[models.m.activities.t]
delay = "exponential(1)"
inputs = { A = 1 }
cases = [{ probability = 0.999, outputs = { B = 1 } }, { probability = 0.001, outputs = { C = 1 } }]
)toml";

TEST_F(Drawing, FiresWhatIsLitAndStepsBack) {
  openSquare();
  clickButton("token-game");
  EXPECT_TRUE(node("activities/t").lit);
  click(at("activities/t"));
  EXPECT_EQ(node("places/A").content, "0");
  EXPECT_EQ(node("places/B").content, "1");
  EXPECT_FALSE(node("activities/t").lit);
  EXPECT_EQ(editor_->findChild<QTreeWidget*>("game-marking")->topLevelItem(1)->text(1), "1");

  clickButton("game-step-back");
  EXPECT_EQ(node("places/A").content, "1");
  click(at("activities/t"));
  key(Qt::Key_F7);
  EXPECT_EQ(node("places/A").content, "1");
  EXPECT_FALSE(node("activities/u").lit);
  EXPECT_EQ(document_->undoStack()->count(), 0);
}

TEST_F(Drawing, ShowsClocksAndEfforts) {
  open(R"toml(places = { Paused = 0 }
activities.work = { delay = "deterministic(4)", inhibitors = { Paused = 1 }, policy = "prs" }
activities.pause = { delay = "deterministic(1)", inhibitors = { Paused = 1 }, outputs = { Paused = 1 } }
)toml");
  clickButton("token-game");
  const auto* clocks = editor_->findChild<QTreeWidget*>("game-clocks");
  EXPECT_EQ(clocks->topLevelItem(0)->text(1).toStdString(), "due at 4");
  clickButton("game-step");
  ASSERT_EQ(clocks->topLevelItemCount(), 2);
  EXPECT_EQ(clocks->topLevelItem(1)->text(1).toStdString(), "25 %");
}

TEST_F(Drawing, ChoosesACaseOnTheNetOrInTheList) {
  open(branching);
  clickButton("token-game");
  click(at("activities/t/cases/1"));
  auto* moves = editor_->findChild<QTreeWidget*>("game-moves");
  QTest::mouseClick(moves->viewport(), Qt::LeftButton, {},
                    moves->visualItemRect(moves->topLevelItem(2)).center());
  EXPECT_EQ(node("places/C").content, "2");
  EXPECT_THAT(editor_->game().notice().toStdString(), HasSubstr("Nothing can fire"));
  clickButton("game-restart");
  EXPECT_EQ(node("places/A").content, "2");
}

TEST_F(Drawing, PlaysFixedDelaysByTheClock) {
  open("places.A = 3\nactivities.t = { delay = 'deterministic(2.5)', inputs = { A = 1 } }\n");
  clickButton("token-game");
  QTest::keyClick(editor_->findChild<QSlider*>("game-speed"), Qt::Key_End);
  clickButton("game-play");
  ASSERT_TRUE(QTest::qWaitFor([&] { return !editor_->game().playing(); }));
  EXPECT_EQ(editor_->game().time(), 7.5);
  EXPECT_EQ(node("places/A").content, "0");
}

TEST_F(Drawing, SurvivesEditsAndUndoDuringAGame) {
  openSquare();
  const Project before = document_->project();
  clickButton("token-game");
  click(at("activities/t"));
  drag(at("places/B"), {400, 300});
  EXPECT_EQ(node("places/B").content, "1") << "moving an item does not end the game";
  EXPECT_EQ(net().places[1].initial, "0");

  key(Qt::Key_Plus);
  EXPECT_EQ(net().places[1].initial, "1");
  EXPECT_TRUE(editor_->game().history().empty());
  clickButton("game-play");
  click(at("places/A"));
  key(Qt::Key_Delete);
  EXPECT_FALSE(editor_->game().canStep()) << "t's delay still names A";
  document_->undoStack()->setIndex(0);
  EXPECT_EQ(document_->project(), before);
  EXPECT_TRUE(node("activities/t").lit);
}

TEST_F(Drawing, ReportsCodeThatFailsDuringAGame) {
  open(
      "places.A = 0\noutput_gates.g.function = 'A--;'\n"
      "activities.t = { delay = 'exponential(1)', output_gates = ['g'] }\n");
  Diagnostics reported;
  QObject::connect(editor_.get(), &CanvasEditor::runFailed,
                   [&](const Diagnostics& diagnostics) { reported = diagnostics; });
  clickButton("token-game");
  click(at("activities/t"));
  ASSERT_FALSE(reported.empty());
  EXPECT_TRUE(isWithin(reported[0].path, path("output_gates/g")));
  EXPECT_EQ(node("places/A").content, "0");
}

// No locale need be installed: Qt knows its own.
TEST_F(Drawing, KeepsNumbersUnderADecimalCommaLocale) {
  const QLocale usual;
  QLocale::setDefault(QLocale::German);
  open("places.A = 1\nactivities.t = { delay = 'deterministic(1.5)', inputs = { A = 1 } }\n");
  click(at("activities/t"));
  key(Qt::Key_C);
  doubleClick(at("activities/t/cases/0"));
  type("0.500\r");
  clickButton("token-game");
  clickButton("game-step");
  QLocale::setDefault(usual);
  EXPECT_EQ(net().activities[0].cases[0].probability, "0.500");
  EXPECT_EQ(editor_->findChild<QLabel*>("game-clock")->text(), "Time 1.5, event 1");
}

}  // namespace
}  // namespace sojourn::editors
