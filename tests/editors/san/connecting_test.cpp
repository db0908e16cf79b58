#include <QUndoStack>

#include <gmock/gmock.h>

#include "core/formalisms/san/net.h"
#include "editors/canvas/geometry.h"
#include "tests/editors/san/drawing_fixture.h"

namespace sojourn::editors {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST_F(Drawing, AddsEveryKindOfItemOnTheGrid) {
  open();
  double x = 83;
  for (const char* tool :
       {"place", "extended-place", "timed", "instantaneous", "input-gate", "output-gate"}) {
    clickButton(QString("tool-") + tool);
    click({x, 97});
    x += 100;
  }
  EXPECT_THAT(namesOf(net().places), ElementsAre("P1", "E1"));
  EXPECT_EQ(net().places[0].placement.position, (Point{80, 100}));
  EXPECT_NE(net().places[1].type, "");
  EXPECT_TRUE(net().activities.at(0).timed);
  EXPECT_FALSE(net().activities.at(1).timed);
  EXPECT_EQ(net().inputGates.size() + net().outputGates.size(), 2U);
  EXPECT_THAT(editor_->selection(), ElementsAre(path("output_gates/OG1")));
}

TEST_F(Drawing, ConnectsByHandleByDroppingAndByTheArcTool) {
  openSquare();
  drag(at("places/B") - QPointF(31, 0), at("activities/u"));
  EXPECT_THAT(namesOf(net().activities[1].inputs), ElementsAre("B"));

  drag(at("activities/u"), at("places/A"));
  EXPECT_THAT(namesOf(net().activities[1].cases[0].outputs), ElementsAre("A"));
  EXPECT_EQ(at("activities/u"), QPointF(100, 300));

  key(Qt::Key_A);
  drag(at("places/A"), at("activities/t"));
  EXPECT_EQ(net().activities[0].inputs[0].multiplicity, "2");
}

TEST_F(Drawing, ConnectsByClicksWithBends) {
  openSquare();
  key(Qt::Key_H);
  for (const QPointF point : {at("places/B"), QPointF(402, 298), {400, 100}, at("activities/t")}) {
    click(point);
  }
  EXPECT_THAT(net().activities[0].inhibitors,
              ElementsAre(san::Arc{"B", "1", {{400, 300}, {400, 100}}}));
}

TEST_F(Drawing, MakesTheNextItemWhereALinkEndsOnEmptyCanvas) {
  openSquare();
  drag(at("places/B") + QPointF(31, 0), {460, 300});
  EXPECT_EQ(at("activities/T1"), QPointF(460, 300));
  EXPECT_THAT(namesOf(net().activities.back().inputs), ElementsAre("B"));
  EXPECT_EQ(document_->undoStack()->count(), 1);
}

TEST_F(Drawing, SaysWhyALinkIsIllegal) {
  openSquare();
  key(Qt::Key_A);
  drag(at("places/A"), at("places/B"));
  EXPECT_THAT(view().message().toStdString(), HasSubstr("Two places"));
  drag(at("activities/t"), at("activities/u"));
  EXPECT_THAT(view().message().toStdString(), HasSubstr("Two activities"));
  key(Qt::Key_H);
  drag(at("activities/u"), at("places/A"));
  EXPECT_THAT(view().message().toStdString(), HasSubstr("from a place"));
  EXPECT_EQ(document_->undoStack()->count(), 0);
}

TEST_F(Drawing, AddsConnectsAndDeletesCases) {
  openSquare();
  click(at("activities/t"));
  key(Qt::Key_C);
  drag(at("activities/t"), at("places/A"));
  EXPECT_THAT(view().message().toStdString(), HasSubstr("several cases"));
  drag(at("activities/t/cases/1"), at("places/A"));
  doubleClick(at("activities/t/cases/1"));
  type("1 - p\r");
  EXPECT_EQ(net().activities[0].cases.at(1), (san::Case{"1 - p", {{"A"}}}));

  click(at("activities/t/cases/0"));
  key(Qt::Key_Delete);
  EXPECT_THAT(net().activities[0].cases, ElementsAre(san::Case{"", {{"A"}}}));
}

TEST_F(Drawing, LeadsAnArcFromACaseRoundItsBar) {
  openSquare();
  choose(at("activities/t"), "Add Case");
  drag(at("activities/t/cases/1"), at("places/A"));
  const QRectF bar = scene().node(scene().find(path("activities/t")).index).body;
  const QPolygonF line =
      scene().edge(scene().find(path("activities/t/cases/1/outputs/A")).index).line;
  for (qsizetype i = 1; i < line.size(); ++i) {
    EXPECT_FALSE(crosses({line[i - 1], line[i]}, bar));
  }
}

TEST_F(Drawing, GivesEmptyGatesStarterCode) {
  openSquare();
  choose({20, 200}, "Add Input Gate");
  choose({200, 400}, "Add Output Gate");
  key(Qt::Key_A);
  drag(at("places/A"), at("input_gates/IG1"));
  drag(at("places/B"), at("input_gates/IG1"));
  drag(at("input_gates/IG1"), at("activities/u"));
  drag(at("activities/u"), at("output_gates/OG1"));
  drag(at("output_gates/OG1"), at("places/B"));
  EXPECT_EQ(net().inputGates[0].predicate, "A > 0");
  EXPECT_EQ(net().outputGates[0].function, "B += 1;");
  EXPECT_THAT(namesOf(net().activities[1].inputGates), ElementsAre("IG1"));
  EXPECT_THAT(namesOf(net().activities[1].cases[0].outputGates), ElementsAre("OG1"));
}

TEST_F(Drawing, SetsMultiplicitiesAndTokens) {
  openSquare();
  doubleClick(at("activities/t/inputs/A"));
  type("K\r");
  EXPECT_EQ(net().activities[0].inputs[0].multiplicity, "K");
  click(at("places/B"));
  type("++-");
  EXPECT_EQ(net().places[1].initial, "1");
  choose(at("activities/t/inputs/A"), "Make Inhibitor Arc");
  EXPECT_THAT(net().activities[0].inhibitors, ElementsAre(san::Arc{"A", "K"}));
  EXPECT_TRUE(net().activities[0].inputs.empty());
}

TEST_F(Drawing, DrawsWithTheKeyboardAlone) {
  open();
  type("p\r\rt\r\r");
  key(Qt::Key_Escape);
  key(Qt::Key_Left, Qt::ControlModifier);
  key(Qt::Key_Right, Qt::ControlModifier | Qt::ShiftModifier);
  key(Qt::Key_L);
  EXPECT_THAT(namesOf(net().activities.at(0).inputs), ElementsAre("P1"));
}

TEST_F(Drawing, ShowsAnArcWhosePlaceIsMissing) {
  open("activities.t.inputs = { Gone = 1 }\n");
  EXPECT_EQ(node("places/Gone").tone, Tone::Missing);
  click(at("activities/t/inputs/Gone"));
  key(Qt::Key_Delete);
  EXPECT_TRUE(net().activities[0].inputs.empty());
  EXPECT_EQ(scene().diagram().nodes.size(), 1U);
}

TEST_F(Drawing, KeepsOppositeArcsApart) {
  openSquare();
  drag(at("activities/t"), at("places/A"));
  for (const char* arc : {"activities/t/inputs/A", "activities/t/cases/0/outputs/A"}) {
    click(at(arc));
    EXPECT_THAT(editor_->selection(), ElementsAre(path(arc)));
  }
}

TEST_F(Drawing, AddsRewardsFromTheContextMenu) {
  openSquare();
  std::vector<ItemPath> added;
  QObject::connect(editor_.get(), &CanvasEditor::rewardAdded,
                   [&](const ItemPath& reward) { added.push_back(reward); });
  choose(at("places/B"), "Measure Mean Marking");
  choose(at("places/B"), "Measure Probability of Being Marked");
  choose(at("activities/t"), "Measure Throughput");
  const std::vector<RewardDefinition>& rewards = document_->project().rewards;
  ASSERT_EQ(rewards.size(), 3U);
  EXPECT_EQ(rewards[0].rate, "B");
  EXPECT_EQ(rewards[1].rate, "B > 0");
  EXPECT_THAT(rewards[2].impulses, ElementsAre(NamedCode{"t", "1"}));
  EXPECT_EQ(added.back(), (ItemPath{"rewards", "throughput_t"}));
}

TEST_F(Drawing, MeasuresAPartOnItsTopModel) {
  open("places.A = 1\n[models.farm]\nkind = \"rep\"\nmodel = \"m\"\ncount = 3\n");
  choose(at("places/A"), "Measure Mean Marking");
  EXPECT_EQ(document_->project().rewards.at(0).rate, "sum(m, A)");
}

}  // namespace
}  // namespace sojourn::editors
