#include <QAbstractScrollArea>

#include "core/formalisms/composition/composition.h"
#include "tests/editors/token_game/debugging.h"
#include "tests/support/paths.h"

namespace sojourn::editors {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsSupersetOf;

// Three faults: `low` compares the wrong way, the station does not share Spares, and `repair` does
// not give the crew back.
constexpr auto faultyStation = R"toml(format = 1
globals.stock = 2
[models.station]
kind = "join"
parts = { pumps = "pumps", depot = "depot" }
[models.pumps]
kind = "rep"
model = "pump"
count = 2
shared = ["Crew", "Spares"]
[models.pump]
kind = "san"
places = { Running = 1, Failed = 0, InRepair = 0, Crew = 1, Spares = 0 }
activities.fail = { delay = "exponential(0.1)", inputs = { Running = 1 }, outputs = { Failed = 1 } }
activities.begin = { inputs = { Failed = 1, Crew = 1, Spares = 1 }, outputs = { InRepair = 1 }, weight = 1 }
activities.repair = { delay = "exponential(1)", inputs = { InRepair = 1 }, outputs = { Running = 1 } }
[models.depot]
kind = "san"
places = { Open = 1, Spares = 0 }
input_gates.low.predicate = "Open == 1 && Spares > stock"
activities.deliver = { delay = "exponential(0.5)", input_gates = ["low"], outputs = { Spares = 1 } }
[rewards.running]
rate = "sum(pump, Running)"
steady_state = true
)toml";

// Replica i takes a step each i + 1 units of time.
constexpr auto steadyWalkers = R"toml(format = 1
[models.all]
kind = "rep"
model = "walker"
count = 3
shared = ["Total"]
index = "Me"
[models.walker]
kind = "san"
places = { Own = 0, Total = 0, Me = { type = "int", initial = 0 } }
activities.walk = { delay = "deterministic(Me + 1)", outputs = { Own = 1, Total = 1 } }
[rewards.steps]
model = "all"
impulses = { "walker.walk" = "1" }
steady_state = true
)toml";

TEST_F(Debugging, ThreePlantedFaultsAreFoundAndMended) {
  open(faultyStation, "station");
  clickCanvas({20, 20});
  press(Qt::Key_F7);
  EXPECT_TRUE(editor().view().visibleArea().contains(editor().canvas().scene().bounds()));
  runUntil("a time", "1000");
  EXPECT_EQ(notice(), "Nothing can fire in this marking.");

  // The wrong predicate.
  EXPECT_THAT(rowsOf("Reasons"),
              Contains("depot.deliver | Not enabled: Spares > stock is false, as Spares = 0, "
                       "stock = 2"));
  clickRow("Reasons", "depot.deliver");
  clickRow("Reasons", "Gate low: Open == 1 && Spares > stock is false");
  press(Qt::Key_Down);
  press(Qt::Key_Return);
  waitFor([this] { return findWidget("Predicate") != nullptr && widget("Predicate")->hasFocus(); });
  type("Spares < stock");
  waitFor([this] { return game().session() != nullptr; });
  EXPECT_EQ(textOf("Predicate"), "Open == 1 && Spares < stock");
  if (QApplication::activePopupWidget() != nullptr) {
    press(Qt::Key_Escape);
  }

  // The missing share.
  click("Show the Whole Model");
  runUntil("a time", "1000");
  doubleClick(&editor().view(), at("parts/pumps/model"));
  ASSERT_EQ(editor().modelName(), "pump");
  clickCanvas(at("activities/begin"));
  EXPECT_THAT(rowsOf("Reasons"),
              IsSupersetOf({"begin | Not enabled: Spares holds 0, and the arc needs 1",
                            "Spares is not shared with depot.Spares = 2"}));
  EXPECT_THAT(
      editor().seat().blamed(),
      testing::ElementsAre(ItemPath{"models", "pump", "activities", "begin", "inputs", "Spares"}));
  click("Show the Whole Model");
  openPane("Sharing");
  clickCell("Spares", 1);
  if (findBody<composition::Join>(project(), "station")->shared.at(0).members.size() < 2) {
    clickCell("Spares", 2);
  }

  // The missing arc.
  runUntil("a time", "1000");
  EXPECT_EQ(notice(), "Nothing can fire in this marking.");
  show("pump");
  EXPECT_THAT(rowsOf("Reasons"),
              IsSupersetOf({"begin | Not enabled: Crew holds 0, and the arc needs 1",
                            "Crew is changed only by begin"}));
  clickCanvas(at("activities/repair"));
  connect(at("activities/repair"), at("places/Crew"));

  runUntil("a time", "1000");
  EXPECT_EQ(notice(), "This is the marking at time 1000.");
}

TEST_F(Debugging, RunsUntilATimeAConditionOrAnActivity) {
  open(steadyWalkers, "all");
  press(Qt::Key_F7);
  runUntil("a time", "6.5");
  EXPECT_EQ(rowsOf("Variable"),
            QStringList({"Total | 11", "all[0]", "    Own | 6", "    Me | 0", "all[1]",
                         "    Own | 3", "    Me | 1", "all[2]", "    Own | 2", "    Me | 2"}));
  runUntil("a condition", "sum(walker, Own >= 4) == 3");
  EXPECT_EQ(game().time(), 12);

  clickRow("Variable", "all[2]");
  EXPECT_EQ(textOf("Instance shown"), "all[2]");
  EXPECT_EQ(node("places/Own").content, "4");
  runUntil("an activity", "walk");
  EXPECT_EQ(notice(), "all[2].walk has completed.");
  EXPECT_EQ(game().time(), 15);
  choose("Instance shown", "all[1]");
  EXPECT_EQ(node("places/Own").content, "7");
  clickCanvas(at("activities/walk"));
  EXPECT_EQ(node("places/Own").content, "8");

  runUntil("a condition", "Onw > 1");
  EXPECT_THAT(said("Problem with the run"), HasSubstr("did you mean 'Own'"));
  runUntil("a time", "-1");
  EXPECT_THAT(said("Problem with the run"), HasSubstr("0 or more"));
}

TEST_F(Debugging, AMemberOfASynchronisedActionWaitsForItsPartnerAndThenFiresBoth) {
  open(R"toml(format = 1
[models.pair]
kind = "join"
parts = { left = "side", right = "side" }
synchronized.meet = { members = ["left.go", "right.go"], delay = "exponential(1)" }
[models.side]
kind = "san"
places = { Idle = 1, Ready = 0, Won = 0, Lost = 0 }
activities.wake = { delay = "exponential(1)", inputs = { Idle = 1 }, outputs = { Ready = 1 } }
[models.side.activities.go]
inputs = { Ready = 1 }
cases = [{ probability = 0.999, outputs = { Won = 1 } }, { probability = 0.001, outputs = { Lost = 1 } }]
[models.other]
kind = "san"
)toml",
       "pair");
  press(Qt::Key_F7);
  doubleClick(&editor().view(), at("parts/right"));
  EXPECT_EQ(textOf("Instance shown"), "right");
  clickCanvas(at("activities/wake"));
  EXPECT_THAT(rowsOf("Reasons"),
              Contains("go | Waits for left.go: Ready holds 0, and the arc needs 1"));
  window_->workspace().document.edit("",
                                     [](Project& edited) { edited.models[2].description = "x"; });
  EXPECT_EQ(game().position(), 1U) << "a model outside the game may be edited";

  clickRow("Can fire", "left.wake");
  ASSERT_TRUE(node("activities/go").lit);
  emit editor().view().litItemPressed(node("activities/go").ports.at(1).id);
  EXPECT_EQ(node("places/Lost").content, "1");
  choose("Instance shown", "left");
  EXPECT_EQ(node("places/Won").content, "1");
}

TEST_F(Debugging, TheContextMenuRunsWatchesAndSetsABreakpointThatStopsPlay) {
  open(steadyWalkers, "walker");
  press(Qt::Key_F7);
  const auto chooseOn = [this](const QString& item, const QString& entry) {
    QContextMenuEvent event(QContextMenuEvent::Mouse, at(item),
                            editor().view().mapToGlobal(at(item)));
    QApplication::sendEvent(&editor().view(), &event);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    const QList<QAction*> entries = menu->actions();
    const auto found = std::ranges::find(entries, entry, &QAction::text);
    ASSERT_NE(found, entries.end()) << entry.toStdString();
    clickInMenu(menu, menu->actionGeometry(*found).center());
    waitUntilIdle();
  };
  chooseOn("activities/walk", "Run Until It Completes");
  chooseOn("places/Own", "Watch");
  EXPECT_EQ(rowsOf("Expression"), QStringList{"Own | 1"});
  chooseOn("activities/walk", "Add Breakpoint");
  click("Play");
  EXPECT_FALSE(game().playing());
  EXPECT_EQ(notice(), "Breakpoint: walk has completed.");
}

TEST_F(Debugging, AnEndlessRunLeavesTheWindowFreeAndStops) {
  open(steadyWalkers, "all");
  press(Qt::Key_F7);
  fill("Condition to run until", "Total < 0\n");
  ASSERT_TRUE(game().running());
  const std::uint64_t events = game().session()->events();
  openPane("Timeline");
  waitFor([&] { return game().session()->events() > events; });
  press(Qt::Key_F8);
  EXPECT_FALSE(game().running());

  press(Qt::Key_F8);
  EXPECT_TRUE(game().running());
  press(QKeySequence::Close);
  waitFor([this] { return !game().started(); });
}

TEST_F(Debugging, BreakpointsAreDrawnStopARunAndFollowARenaming) {
  open(steadyWalkers, "walker");
  EXPECT_FALSE(hasBreakpointMark("activities/walk"));
  clickCanvas(at("activities/walk"));
  press(Qt::Key_F9);
  EXPECT_TRUE(hasBreakpointMark("activities/walk"));
  press(Qt::Key_F2);
  type("stride\n");

  show("all");
  press(Qt::Key_F7);
  runUntil("a time", "100");
  EXPECT_EQ(notice(), "Breakpoint: all[0].stride has completed.");

  show("walker");
  openPane("Breakpoints");
  clickRow("Breakpoint", "stride");
  fill("Add a condition to stop at", "Own ==\n");
  EXPECT_NE(findWidget("Problem with the expression"), nullptr);
  fill("Add a condition to stop at", "Own == 3 && Me == 1\n");
  EXPECT_TRUE(hasBreakpointMark("places/Own"));
  EXPECT_FALSE(hasBreakpointMark("places/Total"));
  runUntil("a breakpoint");
  EXPECT_EQ(game().time(), 6);
  EXPECT_EQ(textOf("Instance shown"), "all[1]");

  clickCanvas(at("places/Own"));
  press(Qt::Key_F2);
  type("Mine\n");
  openPane("Breakpoints");
  clickRow("Breakpoint", "Mine == 3 && Me == 1");
  press(Qt::Key_Delete);
  EXPECT_EQ(game().breakpoints().size(), 1U);
  EXPECT_EQ(project().models.size(), 2U);
}

TEST_F(Debugging, WatchesAndRewardsFollowTheTimeline) {
  open(steadyWalkers, "all");
  press(Qt::Key_F7);
  runUntil("a time", "6.5");
  openPane("Watches");
  fill("Add an expression to watch", "2 * Total\n");
  fill("Add an expression to watch", "1 / Total\n");
  EXPECT_EQ(game().session()->events(), 11U) << "a new watch does not start the game again";
  EXPECT_THAT(rowsOf("Expression"), IsSupersetOf({"2 * Total | 22", "    earned | 11"}));

  openPane("Timeline");
  QWidget* lanes = qobject_cast<QAbstractScrollArea*>(widget("Timeline"))->viewport();
  QTest::mousePress(lanes, Qt::LeftButton, {}, {lanes->width() - 2, 60});
  EXPECT_EQ(game().time(), 7) << "the run has looked one event ahead";
  QTest::mouseMove(lanes, {lanes->width() * 2 / 3, 60});
  const double scrubbed = game().time();
  EXPECT_TRUE(scrubbed > 0 && scrubbed < 6) << scrubbed;
  QTest::mouseRelease(lanes, Qt::LeftButton, {}, {lanes->width() * 2 / 3, 60});
  press(Qt::Key_Home);
  EXPECT_THAT(rowsOf("Expression").at(1).toStdString(), HasSubstr("zero"));
  press(Qt::Key_Right);
  EXPECT_THAT(rowsOf("Expression"), IsSupersetOf({"2 * Total | 2", "    earned | 1"}));

  openPane("History");
  EXPECT_EQ(rowsOf("Event").back(), "all[0].walk | 1 | Total: 0 → 1,  Own: 0 → 1");
  clickRow("Event", "Total: 10 → 11");
  EXPECT_EQ(game().time(), 6);
}

TEST_F(Debugging, APepaModelSaysWhichComponentIsNotReady) {
  open(contentsOf(test::sourcePath("resources/examples/pepa_clients.sojourn").c_str()), "system");
  chooseFromMenu({"Solve", "Token Game"});
  EXPECT_THAT(rowsOf("Reasons"),
              Contains("serve | Not enabled: no component offers (serve, infty), as Waiting = 0"));
  runUntil("a condition", "count(Waiting) == 2");
  EXPECT_THAT(rowsOf("Variable"), Contains("Waiting | 2"));
  runUntil("an activity", "log");
  EXPECT_EQ(notice(), "log has completed.");
}

TEST_F(Debugging, AGrowingStateSpaceNamesWhatGrows) {
  open(R"toml(format = 1
[models.m]
kind = "san"
places = { Jobs = 0, Busy = 0 }
activities.arrive = { delay = "exponential(1)", outputs = { Jobs = 1 } }
activities.take = { delay = "exponential(1)", inputs = { Jobs = 1 }, inhibitors = { Busy = 1 }, outputs = { Busy = 1 } }
activities.done = { delay = "exponential(1)", inputs = { Busy = 1 } }
[rewards.jobs]
rate = "Jobs"
steady_state = true
[solvers.exact]
method = "numerical"
)toml",
       "m");
  const auto expectJobsAlone = [this] {
    waitFor([this] {
      return findWidget("Messages of the run") != nullptr &&
             textOf("Messages of the run").contains("Still growing: Jobs");
    });
    EXPECT_THAT(said("Messages of the run"), testing::Not(HasSubstr("Busy")));
  };
  clickRow("Project tree", "State space");
  expectJobsAlone();
  press(QKeySequence::Close);
  press(Qt::Key_F5);
  expectJobsAlone();
  press(Qt::SHIFT | Qt::Key_F5);
}

}  // namespace
}  // namespace sojourn::editors
