#include <map>

#include "tests/editors/token_game/debugging.h"

namespace sojourn::editors {
namespace {

using testing::HasSubstr;

TEST_F(Debugging, ASolversErrorOpensTheReplicaJustBeforeItsEventWithTheStudysValues) {
  open(R"toml(format = 1
globals.n = 2
[models.all]
kind = "rep"
model = "unit"
count = "n"
shared = ["Down", "Log"]
[models.unit]
kind = "san"
places = { Up = 1, Down = 0, Log = { type = "int[2]", initial = 0 } }
output_gates.note.function = "Log[Down] = 1; Down++;"
activities.fail = { delay = "exponential(1)", inputs = { Up = 1 }, output_gates = ["note"] }
[rewards.down]
rate = "Down"
instant = [100]
[studies.sizes]
kind = "range"
values = { n = [2, 3] }
)toml",
       "all");
  emit window_->workspace().solveRequested({"studies", "sizes"});
  waitForTheEnd();
  click("Debug");
  waitUntilIdle();
  EXPECT_EQ(editor().modelName(), "unit");
  EXPECT_EQ(textOf("Instance shown"), "all[2]");
  EXPECT_EQ(node("places/Down").content, "2");
  EXPECT_THAT(notice(), testing::AllOf(HasSubstr("just before all[2].fail"), HasSubstr("n = 3")));
  click("Show the Code");
  waitFor([this] { return findWidget("Function") != nullptr; });
}

TEST_F(Debugging, EachKindOfRunTimeErrorIsReachedFromProblems) {
  const std::map<QString, QString> counts = {
      {"negative_marking", "0"}, {"index_range", "3"}, {"negative_rate", "2"}, {"case_sum", "3"}};
  for (const auto& [name, count] : counts) {
    openCase("errors/" + name);
    solve();
    checkedProblems();
    click("Debug It");
    waitUntilIdle();
    EXPECT_EQ(node("places/Count").content, count) << name.toStdString();
    EXPECT_FALSE(game().errors().empty()) << name.toStdString();
  }
}

TEST_F(Debugging, ARewardsErrorOpensTheMarkingInWhichItFails) {
  open(R"toml(format = 1
[models.m]
kind = "san"
places.N = 0
activities.t = { delay = "uniform(1, 2)", outputs = { N = 1 } }
[rewards.ratio]
rate = "10 / (5 - N)"
interval = [[0, 100]]
)toml",
       "m");
  solve();
  click("Debug");
  waitUntilIdle();
  EXPECT_EQ(node("places/N").content, "5");
  EXPECT_THAT(notice(), HasSubstr("reward 'ratio'"));
}

TEST_F(Debugging, AStateSpaceThatFailsLeadsToItsError) {
  openCase("errors/index_range");
  clickRow("Project tree", "State space");
  waitForText("State of the run", "could not be generated");
  click("Debug");
  waitUntilIdle();
  EXPECT_EQ(node("places/Count").content, "3");
  EXPECT_THAT(notice(), HasSubstr("just before step"));
}

TEST_F(Debugging, AGameStopsBeforeItsOwnErrorAndProblemsLeadsBackThere) {
  openCase("errors/index_range");
  show("m");
  press(Qt::Key_F7);
  runUntil("a breakpoint");
  EXPECT_THAT(notice(), HasSubstr("just before step"));
  const double time = game().time();
  click("Step Back");
  EXPECT_TRUE(game().errors().empty());
  click("Debug It");
  EXPECT_EQ(game().time(), time);
  EXPECT_THAT(notice(), HasSubstr("just before step"));
}

}  // namespace
}  // namespace sojourn::editors
