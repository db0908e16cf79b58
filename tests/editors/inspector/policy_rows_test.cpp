#include <QApplication>
#include <QClipboard>

#include "core/formalisms/san/net.h"
#include "editors/inspector/pasted_table.h"
#include "tests/editors/shell/studio.h"

namespace sojourn::editors {
namespace {

class Timing : public Studio {
 protected:
  void SetUp() override {
    Studio::SetUp();
    openCase("markov/finite_queue");
    select({"models", "queue", "activities", "serve"});
  }

  const san::Activity& serve() const { return net().activities[1]; }
};

TEST_F(Timing, ADelayShowsItsMomentsAndIsEnteredByThem) {
  choose("Delay", "Gamma");
  EXPECT_EQ(textOf("Moments"), "Mean 1, variance 0.5");
  fill("Coefficient of variation", "0.5\n");
  fill("Mean delay", "2 * 5\n");
  EXPECT_EQ(serve().delay, "gamma(4, 2.5)");
  choose("Delay", "Uniform");
  fill("Coefficient of variation", "3\n");
  EXPECT_EQ(serve().delay, "uniform(0, 20)");
  EXPECT_NE(findWidget("Density"), nullptr);
  fill("high", "Jobs");
  EXPECT_EQ(findWidget("Density"), nullptr);
  EXPECT_EQ(findWidget("Mean delay"), nullptr);
}

TEST_F(Timing, ATableIsPastedFromASpreadsheet) {
  choose("Delay", "Empirical table");
  QApplication::clipboard()->setText("hours\tcount\r\n4\t1\r\n1.5\t2\r\n4\t1\r\n");
  click("Paste table");
  EXPECT_EQ(serve().delay, "empirical({1.5, 4}, {2, 2})");
  EXPECT_EQ(textOf("Moments"), "Mean 2.75, variance 1.5625");
  EXPECT_EQ(checkedProblems(), Diagnostics());
}

TEST(PastedTable, NamesTheRowThatIsNotUnderstood) {
  EXPECT_EQ(readPastedTable("2\n1\n2").arguments, (std::vector<std::string>{"{1, 2}", "{1, 2}"}));
  EXPECT_EQ(readPastedTable("1,5;2\r\n1,250;3").arguments,
            (std::vector<std::string>{"{1.25, 1.5}", "{3, 2}"}));
  for (const char* text : {"1\n1,500", "1\n-2", "1\t1\n2", "1\nnan", "1\t1\n\t2", "h\n1\t2\t3"}) {
    EXPECT_TRUE(readPastedTable(text).problem.startsWith("Row 2")) << text;
  }
  EXPECT_FALSE(readPastedTable("").problem.isEmpty());
}

TEST_F(Timing, APolicyIsPickedOrTyped) {
  EXPECT_EQ(findWidget("Effort"), nullptr);
  choose("Policy", "prs: resume");
  EXPECT_EQ(serve().policy, "prs");
  EXPECT_TRUE(textOf("Meaning of the policy").contains("only the rest"));
  fill("Effort", "uniform(0, 1)");
  choose("Policy", "Depends on the marking");
  fill("Policy expression", "Jobs > 1 ? pri : PPD");
  fill("Interrupt", "Jobs > old(Jobs)");
  EXPECT_EQ(serve().policy, "Jobs > 1 ? pri : PPD");
  EXPECT_EQ(checkedProblems(), Diagnostics());
  choose("Timing", "Instantaneous");
  EXPECT_EQ(checkedProblems(), Diagnostics());
  EXPECT_EQ(findWidget("Policy"), nullptr);
}

TEST_F(Timing, GroupsAreMadeNestedAndRemoved) {
  choose("Group", "New group");
  choose("Selection", "Variable");
  select({"models", "queue", "activities", "arrive"});
  choose("Group", "group1");
  clickCanvas({5, 5});
  fill("Name of group 1", "route\n");
  choose("Group around group 1", "New group");
  fill("Weight of group 1", "3");
  const san::Group inner{"route", {"serve", "arrive"}, san::Selection::Variable, "", "3"};
  EXPECT_EQ(net().groups, (std::vector<san::Group>{inner, {"group1", {"route"}}}));
  EXPECT_EQ(checkedProblems(), Diagnostics());
  click("Remove group 1");
  EXPECT_EQ(net().groups, (std::vector<san::Group>{{"group1"}}));
}

TEST_F(Studio, AnArrayCanBeUnordered) {
  openCase("markov/structured_places");
  select({"models", "line", "places", "Line"});
  click("Unordered");
  EXPECT_EQ(net().places[1].type, "unordered Job[K]");
  EXPECT_EQ(textOf("Type"), "Job");
  EXPECT_EQ(checkedProblems(), Diagnostics());
  fill("Array size", "2");
  EXPECT_EQ(net().places[1].type, "unordered Job[2]");
  clickRow("Project tree", "Declarations");
  fill("Array size of field 1 of struct 1", "2\n");
  choose("Type of field 1 of struct 1", "unordered short");
  EXPECT_TRUE(textOf("Declarations").startsWith("struct Job { unordered short kind[2];"));
}

}  // namespace
}  // namespace sojourn::editors
