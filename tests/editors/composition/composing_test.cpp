#include <QProcess>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>
#include <QTest>
#include <QToolButton>
#include <QUndoStack>
#include <cmath>

#include <gmock/gmock.h>

#include "core/formalisms/composition/composition.h"
#include "core/formalisms/san/net.h"
#include "core/renaming/removal.h"
#include "editors/canvas/canvas_view.h"
#include "editors/composition/composition_editor.h"
#include "editors/token_game/token_game.h"
#include "editors/translation/text_of.h"
#include "tests/editors/shell/modelling.h"
#include "tests/support/paths.h"

namespace sojourn::editors {
namespace {

using composition::Join;
using composition::Rep;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr auto machines = R"toml(format = 1
[models.unit]
kind = "san"
places = { Up = 1, Failed = 0, Log = { type = "int[2]", initial = 0 } }
activities.fail = { delay = "exponential(1)", inputs = { Up = 1 }, outputs = { Failed = 1 } }
activities.mend = { delay = "exponential(3)", inhibitors = { Up = 1 }, inputs = { Failed = 1 }, outputs = { Up = 1 } }
[models.alarm]
kind = "san"
places = { Failed = 0, Armed = 2 }
activities.ring = { delay = "exponential(5)", inputs = { Failed = 1 }, outputs = { Failed = 1 } }
[rewards.rings]
model = "alarm"
impulses = { ring = 1 }
steady_state = true
[rewards.up]
model = "unit"
rate = "Up"
steady_state = true
)toml";

class Composing : public Modelling {
 protected:
  void open(const QByteArray& text) {
    write(folder_.filePath("a.sojourn"), text);
    window_->open(folder_.filePath("a.sojourn"));
    settle();
  }

  static QString exampleFile(const std::string& name) {
    return test::sourcePath("resources/examples/" + name + ".sojourn").c_str();
  }

  // A Join or a graph called "system" or "graph", of a unit and an alarm.
  void compose(const QString& kind) {
    open(machines);
    chooseFromMenu({"Project", kind});
    pick("Add Part", {"unit"});
    pick("Add Part", {"alarm"});
  }

  CompositionEditor& editor() const {
    QWidget* outer = widget("Diagram");
    while (qobject_cast<CompositionEditor*>(outer) == nullptr) {
      outer = outer->parentWidget();
    }
    return *qobject_cast<CompositionEditor*>(outer);
  }

  const Join& join() const { return *findBody<Join>(project(), editor().modelName()); }

  ItemPath idOf(const QString& within) const {
    ItemPath id = {"models", editor().modelName()};
    for (const QString& key : within.split('/', Qt::SkipEmptyParts)) {
      id.push_back(key.toStdString());
    }
    return id;
  }

  const Node& node(const QString& within) const {
    const Hit hit = editor().canvas().scene().find(idOf(within));
    return editor().canvas().scene().diagram().nodes.at(hit.onNode() ? hit.index : SIZE_MAX);
  }

  QPoint at(const QString& within) const {
    return editor().view().toWidget(node(within).position).toPoint();
  }

  // The window may simulate, so the result is judged by its own interval.
  void expectResult(const std::string& reward, double truth) const {
    const auto found = std::ranges::find(run().results(), reward, &Result::reward);
    ASSERT_NE(found, run().results().end());
    const double width = found->high - found->low;
    EXPECT_LE(width, 0.021 * truth);
    EXPECT_NEAR(found->value, truth, width + 1e-9);
  }
};

TEST_F(Composing, ARepUnderAJoinSharesAPlaceAndIsSolved) {
  compose("New Join");
  clickCanvas(at("parts/unit"));
  click("Replicate");
  fill("Count", "3");
  clickCanvas(at(""));
  EXPECT_THAT(said("Sharing hint"), HasSubstr("unit offers only what its replicas share"));
  clickCanvas(at("parts/unit"));
  clickCell("Failed", 1);
  clickCanvas(at(""));
  EXPECT_THAT(said("Sharing hint"), HasSubstr("Ticks in a row"));
  clickCell("Failed", 1);
  clickCell("Failed", 2);
  EXPECT_EQ(*findBody<Rep>(project(), "unit_rep"), (Rep{"unit", "3", {"Failed"}}));
  EXPECT_THAT(join().shared.at(0).members, ElementsAre("unit.Failed", "alarm.Failed"));
  EXPECT_EQ(node("parts/unit").content, "Rep × 3");
  EXPECT_FALSE(hasErrors(checkedProblems()));
  solve();
  // Each unit is up 3/4 of the time, and the alarm rings while any is down.
  expectResult("up", 3 * 0.75);
  expectResult("rings", 5 * (1 - std::pow(0.75, 3)));
  window_->workspace().document.undoStack()->setIndex(0);
  EXPECT_EQ(namesOf(project().models), std::vector<std::string>({"unit", "alarm"}));
  EXPECT_EQ(project().rewards[1].rate, "Up");
}

TEST_F(Composing, ANewRepTakesNoModelThatARewardMeasures) {
  openCase("markov/finite_queue");
  chooseFromMenu({"Project", "New Rep"});
  EXPECT_EQ(findBody<Rep>(project(), "replicas")->model, "");
  EXPECT_EQ(widget("Copies of")->property("count"), 1) << "no blank line among the models";
}

TEST_F(Composing, APartFollowsTheNameOfItsModel) {
  compose("New Join");
  click("Share all of the same name");
  const Project before = project();
  clickRow("Project tree", "alarm");
  fill("Name", "bell\n");
  const Join& system = *findBody<Join>(project(), "system");
  EXPECT_THAT(namesOf(system.parts), ElementsAre("unit", "bell"));
  EXPECT_THAT(system.shared.at(0).members, ElementsAre("unit.Failed", "bell.Failed"));
  EXPECT_FALSE(hasErrors(checkedProblems()));
  press(QKeySequence::Undo);
  EXPECT_EQ(project(), before);
}

TEST_F(Composing, ANewPartGivesItsNameToItsBlankModel) {
  compose("New Join");
  pick("Add Part", {"New Activity Network"});
  fill("Name", "power\n");
  EXPECT_EQ(project().models.back().name, "power");
  EXPECT_EQ(findBody<Join>(project(), "system")->parts.back().model, "power");
  EXPECT_EQ(findBody<Join>(project(), "system")->parts.back().name, "power");
}

TEST_F(Composing, ATickMovesNoRowFromUnderTheNextTick) {
  compose("New Join");
  const auto variables = [this] {
    return textsOf(rowsOf("Sharing"), [](const QString& row) { return row.section(" | ", 0, 0); });
  };
  const QStringList before = variables();
  ASSERT_GT(before.indexOf("Failed"), 0);
  for (const int part : {1, 2, 1, 2}) {
    clickCell("Failed", part);
    EXPECT_EQ(variables(), before);
  }
}

TEST_F(Composing, TheTableSharesNamesakesAndPiecesAndShowsMismatches) {
  compose("New Join");
  click("Share all of the same name");
  EXPECT_THAT(namesOf(join().shared), ElementsAre("Failed"));
  pick("Share a piece", {"unit", "Log", "Log[1]"});
  EXPECT_THAT(join().shared.at(1).members, ElementsAre("unit.Log[1]"));
  clickCell("Log_1", 0);
  pick("Add member", {"alarm", "Armed"});
  EXPECT_THAT(textOf("Sharing problem").toStdString(),
              HasSubstr("'unit.Log[1]' and 'alarm.Armed' differ"));
  checkedProblems();
  EXPECT_EQ(node("").badge, Severity::Error);
  clickCell("Log_1", 2);
  EXPECT_EQ(findWidget("Sharing problem"), nullptr);
  EXPECT_FALSE(hasErrors(checkedProblems()));
}

TEST_F(Composing, AGraphIsConnectedByDraggingAndKeepsItsPositions) {
  compose("New Graph");
  const QPoint free = at("parts/alarm") + QPoint(200, -60);
  dragOnCanvas(at("parts/alarm"), free);
  EXPECT_LT((at("parts/alarm") - free).manhattanLength(), 25);
  EXPECT_EQ(join().parts[1].placement.position->x, node("parts/alarm").position.x());
  dragOnCanvas(at("parts/unit"), at("parts/alarm"));
  EXPECT_THAT(join().shared.at(0).members, ElementsAre("unit.Failed", "alarm.Failed"));
  dragOnCanvas(at("parts/unit"), at("parts/alarm"));
  EXPECT_THAT(editor().view().message().toStdString(), HasSubstr("no free variable"));
  press(QKeySequence::SelectAll);
  press(Qt::CTRL | Qt::Key_D);
  EXPECT_THAT(join().shared.at(1).members, ElementsAre("unit2.Failed", "alarm2.Failed"));
  select(idOf("parts/alarm"));
  press(Qt::Key_Delete);
  EXPECT_THAT(join().shared.at(0).members, ElementsAre("unit.Failed"));
  EXPECT_FALSE(hasErrors(checkedProblems()));
}

TEST_F(Composing, ComputedVariablesAndSynchronisedActionsAreEdited) {
  compose("New Join");
  clickCanvas(at(""));
  pick("Compute a variable", {"alarm.Failed"});
  fill("Value of alarm.Failed", "unit.Failed");
  EXPECT_TRUE(hasErrors(checkedProblems())) << "ring writes it";
  fill("Inverse of alarm.Failed", "unit.Failed = value;");
  EXPECT_FALSE(hasErrors(checkedProblems()));
  click("Add Synchronised Action");
  pick("Add member", {"unit.mend"});
  dragOnCanvas(at("synchronized/together"), at("parts/alarm"));
  EXPECT_THAT(join().synchronized.at(0).members, ElementsAre("unit.mend", "alarm.ring"));
  select(idOf("synchronized/together"));
  choose("Timing", "Instantaneous");
  EXPECT_EQ(join().synchronized[0].delay, "");
}

TEST_F(Composing, APartIsReplacedOpenedAndFlagged) {
  compose("New Join");
  pick("Replace With", {"unit"});
  EXPECT_EQ(join().parts[1].model, "unit");
  window_->workspace().document.edit(
      "", [](Project& project) { findBody<san::Net>(project, "unit")->initialize = "?"; });
  checkedProblems();
  EXPECT_EQ(node("parts/alarm").badge, Severity::Error);
  CanvasView& view = editor().view();
  const QPoint box = at("parts/alarm");
  QTest::mouseDClick(&view, Qt::LeftButton, {}, box);
  QTest::mouseRelease(&view, Qt::LeftButton, {}, box);
  EXPECT_EQ(textOf("Name"), "unit");
  EXPECT_FALSE(view.isVisible());
}

TEST_F(Composing, TheGameListsInstancesAndCopesWithThousands) {
  open(contentsOf(exampleFile("workers")).replace("n = 8", "n = 3000"));
  press(Qt::Key_F7);
  clickRow("Can fire", "workers[2].fail");
  clickCanvas(at("model"));
  auto* panes = qobject_cast<QTabBar*>(widget("Panes of the debugger"));
  QTest::mouseClick(panes, Qt::LeftButton, {}, panes->tabRect(4).center());
  const QAbstractItemModel& rows = *qobject_cast<QTableView*>(widget("Instances"))->model();
  EXPECT_EQ(rows.rowCount(), 3000);
  EXPECT_EQ(rows.index(2, 1).data().toString(), "Working = 0,  Me = 2");
  EXPECT_THAT(rowsOf("Variable").front().toStdString(), HasSubstr("Load | {1, 1, 0, 2, 1"));
  EXPECT_TRUE(node("model").fresh);
  EXPECT_EQ(rowsOf("Can fire").back(), "and 2499 more");
  window_->workspace().document.edit("",
                                     [](Project& project) { project.globals[0].value = "60000"; });
  EXPECT_THAT(editor().game().notice().toStdString(), HasSubstr("at most 50000 instances"));
}

TEST_F(Composing, DiagramsAreExportedFromTheWindowAndTheCommandLine) {
  open(contentsOf(exampleFile("multiprocessor")));
  answerWithFile(folder_.filePath("tree.svg"));
  chooseFromMenu({"File", "Export", "Diagram as SVG…"});
  EXPECT_TRUE(contentsOf(folder_.filePath("tree.svg")).contains(">Rep × cpus<"));
  EXPECT_EQ(QProcess::execute(test::programPath("sojourn").c_str(),
                              {"export", exampleFile("ring"), "--model", "ring", "--to", "svg",
                               "-o", folder_.filePath("ring.svg")}),
            0);
  EXPECT_TRUE(contentsOf(folder_.filePath("ring.svg")).contains(">Down5<"));
}

TEST_F(Composing, TheNotePageEditsNotesOfNetsAndGraphs) {
  open(contentsOf(exampleFile("ring")));
  for (const std::string model : {"ring", "station"}) {
    const ItemPath note = {"models", model, "notes", "0"};
    emit window_->workspace().openRequested(note);
    select(note);
    const std::string before = findNote(project(), note)->text;
    EXPECT_EQ(textOf("Text").toStdString(), before);
    fill("Text", "Two\nlines");
    EXPECT_EQ(findNote(project(), note)->text, "Two\nlines");
    press(QKeySequence::Undo);
    EXPECT_EQ(findNote(project(), note)->text, before);
  }
}

}  // namespace
}  // namespace sojourn::editors
