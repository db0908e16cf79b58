#include <QAccessible>
#include <QAction>
#include <QApplication>
#include <QSettings>
#include <QUndoStack>

#include "core/lowering/lower.h"
#include "tests/editors/san/drawing_fixture.h"

namespace sojourn::editors {
namespace {

using Placing = Drawing;

// Its letters are the keys of six tools.
constexpr const char* toolKeys = "pigeonT";

TEST_F(Placing, WhatIsTypedNextIsTheNameHoweverTheItemWasPlaced) {
  open();
  type("p");
  click({100, 100});
  type(QString(toolKeys) + "1\r");
  EXPECT_EQ(view().tool().id, "place");
  key(Qt::Key_Return);
  type(QString(toolKeys) + "2\r");
  key(Qt::Key_Escape);
  choose({100, 300}, "Add Input Gate");
  view().window()->activateWindow();
  QApplication::processEvents();
  type(QString(toolKeys) + "3\r");
  hover({125, 300});
  drag({128, 300}, {300, 300});
  type(QString(toolKeys) + "4\r");

  EXPECT_EQ(namesOf(net().places), (std::vector<std::string>{"pigeonT1", "pigeonT2"}));
  EXPECT_EQ(namesOf(net().inputGates), std::vector<std::string>{"pigeonT3"});
  EXPECT_EQ(namesOf(net().activities), std::vector<std::string>{"pigeonT4"});
  EXPECT_EQ(scene().diagram().nodes.size(), 4);
}

TEST_F(Placing, ClickingOnKeepsTheNameTypedSoFarOrTheGivenOne) {
  open();
  type("p");
  click({100, 100});
  type("Up");
  view().setFocus(Qt::MouseFocusReason);
  click({300, 100});
  view().setFocus(Qt::MouseFocusReason);
  click({500, 100});
  key(Qt::Key_Escape);
  EXPECT_EQ(namesOf(net().places), (std::vector<std::string>{"Up", "P1", "P2"}));
}

TEST_F(Placing, EscapePutsTheToolDownAndAStrayInstantaneousActivityIsWarnedOf) {
  open("places.Up = 1\n");
  type("i");
  click({400, 300});
  key(Qt::Key_Escape);
  key(Qt::Key_Return);
  ASSERT_EQ(net().activities.size(), 1);
  const Diagnostics problems = checkProject(document_->project());
  ASSERT_EQ(problems.size(), 1);
  EXPECT_EQ(problems[0].path, path("activities/I1"));
  drag(at("places/Up"), at("activities/I1"));
  EXPECT_TRUE(checkProject(document_->project()).empty());
}

TEST_F(Placing, AnActivityWithCasesTurnsToItsFirstInput) {
  open(R"toml(places.Up = 1
activities.t.cases = [{ probability = 0.5 }, { probability = 0.5 }]
[layout.m]
places.Up = [400, 100]
activities.t = [100, 100]
)toml");
  drag(at("places/Up"), at("activities/t"));
  EXPECT_EQ(node("activities/t").rotation, 180);
}

TEST_F(Placing, TheNameStaysOpenWhileThePanelsAroundItMove) {
  open();
  type("p");
  click({100, 100});
  type("Do");
  editor_->resize(600, 500);
  view().panBy({30, 0});
  type("wn\r");
  EXPECT_EQ(namesOf(net().places), std::vector<std::string>{"Down"});
}

TEST_F(Placing, UndoTakesAnItemBackWhileItsNameIsOpenAndUntouched) {
  open();
  QAction* undoing = document_->undoStack()->createUndoAction(editor_.get());
  undoing->setShortcut(QKeySequence::Undo);
  editor_->addAction(undoing);
  type("p");
  click({100, 100});
  key(Qt::Key_Z, Qt::ControlModifier);
  EXPECT_TRUE(net().places.empty());
}

TEST_F(Placing, KeysAloneDrawANetWithCasesAndChangeItsArcs) {
  open();
  type("p\rUp\rt\rfail\rp\rDown\r");
  key(Qt::Key_Escape);
  key(Qt::Key_Left, Qt::ControlModifier);
  key(Qt::Key_Left, Qt::ControlModifier);
  key(Qt::Key_Right, Qt::ControlModifier | Qt::ShiftModifier);
  type("l");
  key(Qt::Key_PageDown);
  key(Qt::Key_Right, Qt::ControlModifier);
  type("c");
  key(Qt::Key_PageDown);
  key(Qt::Key_PageDown);
  key(Qt::Key_Right, Qt::ControlModifier | Qt::ShiftModifier);
  type("l+");

  const san::Activity& fail = net().activities.at(0);
  EXPECT_EQ(namesOf(fail.inputs), std::vector<std::string>{"Up"});
  ASSERT_EQ(fail.cases.size(), 2);
  ASSERT_EQ(namesOf(fail.cases[1].outputs), std::vector<std::string>{"Down"});
  EXPECT_EQ(fail.cases[1].outputs[0].multiplicity, "2");
}

TEST_F(Placing, PageDownGoesRoundEveryLineOfAnItem) {
  openSquare();
  click(at("activities/t"));
  for (const char* next :
       {"activities/t/inputs/A", "activities/t/cases/0/outputs/B", "activities/t"}) {
    key(Qt::Key_PageDown);
    EXPECT_EQ(editor_->selection(), std::vector<ItemPath>{path(next)});
  }
  key(Qt::Key_PageUp);
  key(Qt::Key_Delete);
  EXPECT_TRUE(net().activities[0].cases[0].outputs.empty());
}

TEST_F(Placing, AScreenReaderFindsReadsAndSelectsTheItems) {
  openSquare();
  QAccessibleInterface* canvas = QAccessible::queryAccessibleInterface(&view());
  const auto named = [&](const QString& name) -> QAccessibleInterface* {
    for (int i = 0; i < canvas->childCount(); ++i) {
      if (canvas->child(i)->text(QAccessible::Name) == name) {
        EXPECT_EQ(canvas->indexOfChild(canvas->child(i)), i);
        return canvas->child(i);
      }
    }
    return nullptr;
  };
  QAccessibleInterface* place = named("A, Place");
  ASSERT_NE(place, nullptr);
  ASSERT_NE(named("Arc from A to t"), nullptr);
  EXPECT_TRUE(
      named("u, Timed Activity")->text(QAccessible::Description).contains("deterministic(2)"));
  EXPECT_EQ(place->text(QAccessible::Value), "1");
  const QPoint centre = view().mapToGlobal(view().toWidget(at("places/A"))).toPoint();
  EXPECT_TRUE(place->rect().contains(centre));
  EXPECT_EQ(canvas->childAt(centre.x(), centre.y()), place);

  place->actionInterface()->doAction(QAccessibleActionInterface::setFocusAction());
  EXPECT_EQ(canvas->focusChild(), place);
  EXPECT_TRUE(place->state().selected);
  key(Qt::Key_Delete);
  EXPECT_EQ(named("A, Place"), nullptr);
  undo();
  EXPECT_NE(named("Arc from A to t"), nullptr);
}

TEST_F(Placing, DashedLinesCanBeLimitedToTheSelection) {
  QSettings().clear();
  open(R"toml(places = { A = 1, B = 0 }
input_gates = { g = { predicate = "A > 0" }, h = { predicate = "B > 0" } }
)toml");
  const auto shown = [&] {
    return std::ranges::count_if(scene().diagram().edges,
                                 [&](const Edge& edge) { return scene().shows(edge); });
  };
  const QImage all = view().grab().toImage();
  EXPECT_EQ(shown(), 2);
  trigger("limit-lines");
  EXPECT_EQ(shown(), 0);
  EXPECT_NE(view().grab().toImage(), all);
  click(at("input_gates/g"));
  EXPECT_EQ(shown(), 1);
  QSettings().clear();
}

}  // namespace
}  // namespace sojourn::editors
