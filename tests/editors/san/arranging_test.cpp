#include <QTest>
#include <QUndoStack>
#include <QWheelEvent>

#include <gmock/gmock.h>

#include "editors/canvas/geometry.h"
#include "editors/document/names.h"
#include "tests/editors/san/drawing_fixture.h"

namespace sojourn::editors {
namespace {

using testing::ElementsAre;
using testing::UnorderedElementsAre;

TEST_F(Drawing, MovesWithAndWithoutSnapping) {
  openSquare();
  drag(at("places/A"), {47, 152});
  EXPECT_EQ(net().places[0].placement.position, (Point{40, 160}));
  drag(at("places/A"), {57, 173}, Qt::AltModifier);
  EXPECT_EQ(net().places[0].placement.position, (Point{57, 173}));
  drag(at("places/B"), {301, 177});
  EXPECT_EQ(net().places[1].placement.position, (Point{300, 173})) << "in line with A";
}

TEST_F(Drawing, TellsADoubleClickFromAQuickSecondDrag) {
  openSquare();
  int activations = 0;
  QObject::connect(editor_.get(), &CanvasEditor::activated, [&] { ++activations; });
  click({100, 100});
  pressAgain({100, 100});
  release({40, 160});
  EXPECT_EQ(at("places/A"), QPointF(40, 160));
  EXPECT_EQ(activations, 0);
  doubleClick(at("places/A"));
  EXPECT_EQ(activations, 1);
}

TEST_F(Drawing, AbandonsADragOnEscapeOrUndo) {
  openSquare();
  press(at("places/A"));
  hover({200, 200});
  key(Qt::Key_Escape);
  release({200, 200});
  EXPECT_EQ(at("places/A"), QPointF(100, 100));

  choose({200, 200}, "Add Place");
  press(at("places/P1"));
  hover({220, 240});
  undo();
  hover({240, 240});
  release({240, 240});
  EXPECT_TRUE(document_->undoStack()->isClean());
}

TEST_F(Drawing, SelectsByRubberBandAndMovesTogether) {
  openSquare();
  drag(at("activities/t/inputs/A"), {200, 60});
  drag({40, 20}, {380, 160});
  EXPECT_THAT(editor_->selection(), UnorderedElementsAre(path("places/A"), path("activities/t"),
                                                         path("activities/t/inputs/A")));
  drag(at("places/A"), {120, 140});
  key(Qt::Key_Right);
  key(Qt::Key_Down, Qt::ShiftModifier);
  EXPECT_EQ(at("activities/t"), QPointF(340, 141));
  EXPECT_THAT(net().activities[0].inputs[0].bends, ElementsAre(Point{240, 101}));
  click(at("places/A"), Qt::ShiftModifier);
  EXPECT_FALSE(node("places/A").selected);
  EXPECT_TRUE(node("activities/t").selected);
}

TEST_F(Drawing, AddsMovesAndRemovesBends) {
  openSquare();
  const auto bends = [this] { return net().activities[0].inputs[0].bends; };
  drag(at("activities/t/inputs/A"), {240, 20});
  drag((QPointF(240, 20) + at("places/A")) / 2, {140, 20});
  EXPECT_THAT(bends(), ElementsAre(Point{140, 20}, Point{240, 20}));
  doubleClick({140, 20});
  EXPECT_THAT(bends(), ElementsAre(Point{240, 20}));
  drag({240, 20}, {200, 100});
  EXPECT_TRUE(bends().empty());
}

TEST_F(Drawing, MovesAndResetsALabel) {
  openSquare();
  drag(scene().node(0).label.center(), {60, 60});
  EXPECT_EQ(net().places[0].placement.labelOffset, (Point{-40, -40}));
  key(Qt::Key_S);
  EXPECT_FALSE(net().places[0].placement.labelOffset);
}

TEST_F(Drawing, RotatesAlignsAndDistributes) {
  open(
      "places = { A = 0, B = 0 }\nactivities.t = {}\n[layout.m]\n"
      "places = { A = [100, 100], B = [400, 180] }\nactivities.t = [160, 240]\n");
  key(Qt::Key_A, Qt::ControlModifier);
  key(Qt::Key_R);
  trigger("align-top");
  trigger("distribute-across");
  EXPECT_EQ(net().activities[0].placement, (Placement{Point{250, 100}, {}, 90}));
  EXPECT_EQ(net().places[1].placement, (Placement{Point{400, 100}}));
}

TEST_F(Drawing, WritesMovesAndResizesANote) {
  open();
  key(Qt::Key_N);
  click({100, 100});
  type("one <b>");
  key(Qt::Key_Return, Qt::ShiftModifier);
  type("two\r");
  drag({130, 110}, {170, 150});
  drag({299, 150}, {400, 150});
  EXPECT_THAT(net().notes, ElementsAre(Note{"one <b>\ntwo", {140, 140}, 260}));
}

TEST_F(Drawing, RenamesInPlaceAndRefusesATakenName) {
  openSquare();
  doubleClick(scene().node(0).label.center());
  type("B\r");
  EXPECT_THAT(view().message().toStdString(), testing::HasSubstr("taken"));
  type("usy\r");
  EXPECT_EQ(net().activities[0].delay, "exponential(Busy)");
  EXPECT_THAT(editor_->selection(), ElementsAre(path("places/Busy")));
  key(Qt::Key_F2);
  type("Other");
  key(Qt::Key_Escape);
  EXPECT_EQ(net().places[0].name, "Busy");
}

TEST_F(Drawing, FollowsARenamedModel) {
  openSquare();
  renameItem(*document_, {"models", "m"}, "line");
  EXPECT_EQ(editor_->modelName(), "line");
  EXPECT_EQ(scene().diagram().nodes.size(), 4U);
  undo();
  EXPECT_EQ(editor_->modelName(), "m");
}

TEST_F(Drawing, ZoomsToTheCursorPansAndFits) {
  openSquare();
  const QPointF cursor = view().toWidget(at("places/B"));
  QWheelEvent wheel(cursor, view().mapToGlobal(cursor), {}, {0, 960}, {}, Qt::ControlModifier,
                    Qt::NoScrollPhase, false);
  QApplication::sendEvent(&view(), &wheel);
  EXPECT_GT(view().zoom(), 4);
  EXPECT_LT(lengthOf(view().toWidget(at("places/B")) - cursor), 1e-6);

  QTest::mousePress(&view(), Qt::MiddleButton, {}, {500, 300});
  QTest::mouseRelease(&view(), Qt::MiddleButton, {}, {450, 330});
  EXPECT_LT(lengthOf(view().toWidget(at("places/B")) - cursor - QPointF(-50, 30)), 1e-6);
  EXPECT_FALSE(view().visibleArea().contains(scene().bounds()));
  key(Qt::Key_F);
  EXPECT_TRUE(view().visibleArea().contains(scene().bounds()));
}

TEST_F(Drawing, ANetThatWouldFitOnlyWithoutItsNamesOpensLarger) {
  open("places = { A = 0, B = 0 }\n[layout.m]\nplaces = { A = [0, 0], B = [3200, 0] }");
  EXPECT_GT(view().zoom(), 0.5);
  key(Qt::Key_F);
  EXPECT_LT(view().zoom(), 0.35);
  EXPECT_TRUE(view().visibleArea().contains(scene().bounds()));
}

TEST_F(Drawing, FindsByNameThenByCode) {
  openSquare();
  view().panBy({5000, 0});
  key(Qt::Key_F, Qt::ControlModifier);
  type("determ");
  EXPECT_THAT(editor_->selection(), ElementsAre(path("activities/u")));
  EXPECT_TRUE(view().visibleArea().contains(at("activities/u")));
  key(Qt::Key_A, Qt::ControlModifier);
  type("a");
  EXPECT_THAT(editor_->selection(), ElementsAre(path("places/A")));
  key(Qt::Key_Return);
  EXPECT_THAT(editor_->selection(), ElementsAre(path("activities/t")));
  key(Qt::Key_Escape);
  EXPECT_TRUE(view().hasFocus());
}

TEST_F(Drawing, BadgesAndRevealsTheItemAtFault) {
  openSquare();
  editor_->setDiagnostics({{Severity::Warning, "odd", path("activities/u/delay")},
                           {Severity::Error, "bad", path("activities/t/outputs/B")}});
  const ItemPath arc = path("activities/t/cases/0/outputs/B");
  EXPECT_EQ(node("activities/u").badge, Severity::Warning);
  EXPECT_EQ(scene().item(scene().find(arc)).badge, Severity::Error);
  editor_->reveal(path("activities/t/outputs/B"));
  EXPECT_THAT(editor_->selection(), ElementsAre(arc));
  editor_->setDiagnostics({});
  EXPECT_FALSE(node("activities/u").badge);
}

TEST_F(Drawing, LaysOutAFileWithoutModifyingIt) {
  open("places = { A = 1, B = 0 }\nactivities.t = { inputs = { A = 1 }, outputs = { B = 1 } }\n");
  const Project opened = document_->project();
  const QPointF a = at("places/A");
  const QPointF b = at("places/B");
  EXPECT_LT(a.x(), at("activities/t").x());
  click(b);
  key(Qt::Key_Minus);
  EXPECT_TRUE(document_->undoStack()->isClean());

  drag(a, a + QPointF(0, 100));
  EXPECT_EQ(net().places[1].placement.position, (Point{b.x(), b.y()}));
  undo();
  EXPECT_EQ(document_->project(), opened);
  EXPECT_EQ(at("places/A"), a);
}

TEST_F(Drawing, LaysOutOnRequestAsOneStep) {
  openSquare();
  const Project before = document_->project();
  clickButton("auto-layout");
  EXPECT_LT(at("activities/t").x(), at("places/B").x());
  undo();
  EXPECT_EQ(document_->project(), before);
}

}  // namespace
}  // namespace sojourn::editors
