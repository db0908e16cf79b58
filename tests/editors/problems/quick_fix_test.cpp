#include <QLineEdit>
#include <QTest>

#include "core/formalisms/composition/composition.h"
#include "tests/editors/shell/modelling.h"

namespace sojourn::editors {
namespace {

class Fixing : public Modelling {
 protected:
  void openNet(const QByteArray& items) {
    write(folder_.filePath("m.sojourn"),
          "format = 1\n[models.m]\nkind = 'san'\nplaces = { Jobs = 1 }\n" + items);
    window_->open(folder_.filePath("m.sojourn"));
    ASSERT_FALSE(checkedProblems().empty());
  }

  void fix(const QString& text) {
    checkedProblems();
    click(text);
  }

  // All answers but the last must be refused.
  void fixAnswering(const QString& text, const QStringList& answers) {
    checkedProblems();
    whenDialogOpens([answers](QWidget& dialog) {
      auto* line = dialog.findChild<QLineEdit*>();
      for (const QString& answer : answers) {
        EXPECT_TRUE(dialog.isVisible()) << answer.toStdString();
        line->setText(answer);
        QTest::keyClick(line, Qt::Key_Return);
      }
    });
    click(text);
  }
};

TEST_F(Fixing, AGlobalIsAddedWithTheValueThatTheUserGives) {
  openNet("activities.a = { delay = 'exponential(mu / 2)', inputs = { Jobs = 1 } }");
  const Project before = project();
  fixAnswering("Add the global mu", {"", "0,5", "3"});
  EXPECT_EQ(project().globals, (std::vector<Global>{{"mu", "double", "3"}}));
  EXPECT_EQ(checkedProblems(), Diagnostics());
  press(QKeySequence::Undo);
  EXPECT_EQ(project(), before);
}

TEST_F(Fixing, TheFirstFixIsANearNameOfTheModelButNoNearFunction) {
  openNet("activities.a = { delay = 'exponential(cov * Job)', inputs = { Jobs = 1 } }");
  fixAnswering("Add the global cov", {"0.9"});
  fix("Change to Jobs");
  EXPECT_EQ(net().activities[0].delay, "exponential(cov * Jobs)");
}

TEST_F(Fixing, AGlobalIsWholeWhereItMustBeAndComesBeforeItsUser) {
  write(folder_.filePath("p.sojourn"), R"toml(format = 1
globals = { mu = "1 / mttr" }
[models.p]
kind = "pepa"
source = "P = (a, mu).Q; Q = (b, back).P; P"
[models.m]
kind = "san"
places.Turn = "7 % size"
)toml");
  window_->open(folder_.filePath("p.sojourn"));
  fixAnswering("Add the global mttr", {"8"});
  fixAnswering("Add the global back", {"0.5"});
  fixAnswering("Add the global size", {"4"});
  EXPECT_EQ(namesOf(project().globals), (std::vector<std::string>{"mttr", "mu", "back", "size"}));
  EXPECT_EQ(project().globals[0].type, "double");
  EXPECT_EQ(project().globals[3].type, "int");
  EXPECT_FALSE(hasErrors(checkedProblems()));
}

TEST_F(Fixing, CodeIsMendedWhereTheProblemIs) {
  openNet(R"toml(
activities.a = { delay = "exponential(1 / 3)", output_gates = ["g"] }
output_gates.g.function = "Jbos = 1; Jobs = 0 Jobs++;"
)toml");
  fix("Add the semicolon");
  fix("Change to Jobs");
  fix("Keep the fraction");
  EXPECT_EQ(net().outputGates[0].function, "Jobs = 1; Jobs = 0; Jobs++;");
  EXPECT_EQ(net().activities[0].delay, "exponential(1.0 / 3)");
  EXPECT_EQ(checkedProblems(), Diagnostics());
}

TEST_F(Fixing, AnArcToNothingIsRedirectedGivenItsPlaceOrRemoved) {
  openNet("activities.a = { delay = 'exponential(1)', inputs = { Job = 1 } }");
  fix("Change to Jobs");
  EXPECT_EQ(namesOf(net().activities[0].inputs), std::vector<std::string>{"Jobs"});
  press(QKeySequence::Undo);
  checkedProblems();
  pick("Other fixes", {"Add the place Job"});
  EXPECT_EQ(namesOf(net().places), (std::vector<std::string>{"Jobs", "Job"}));
  press(QKeySequence::Undo);
  checkedProblems();
  pick("Other fixes", {"Remove the arcs to Job"});
  EXPECT_TRUE(net().activities[0].inputs.empty());
  EXPECT_FALSE(hasErrors(checkedProblems()));
}

TEST_F(Fixing, APlaceThatTwoPartsHaveIsShared) {
  openNet(R"toml(
activities.serve = { delay = "exponential(1)", inputs = { Jobs = 1 } }
[models.source]
kind = "san"
places = { Jobs = 1 }
activities.send = { delay = "exponential(1)", outputs = { Jobs = 1 } }
[models.both]
kind = "join"
parts = { a = "source", b = "m" }
)toml");
  fix("Share Jobs");
  EXPECT_EQ(project().models[2].body.get<composition::Join>().shared.at(0).members.size(), 2U);
  EXPECT_EQ(checkedProblems(), Diagnostics());
}

TEST_F(Fixing, AFixThatWouldSpoilTheFileIsRefused) {
  openNet("activities.a = { delay = 'exponential(1)', inputs = { Job = 1, Jobs = 1 } }");
  const Project before = project();
  fix("Change to Jobs");
  EXPECT_EQ(project(), before);
  EXPECT_TRUE(textOf("Notice").contains("cannot be done here"));
}

TEST_F(Fixing, CasesGatesRewardsAndSolversAreMended) {
  openNet(R"toml(
input_gates.idle.predicate = "Jobs > 0"
activities.serve = { delay = "exponential(1)", cases = [{ probability = 0.9 }, { probability = 0.5 }] }
[rewards.length]
rate = "Jobs"
[rewards.served]
impulses = { serv = "1" }
interval = [[5, 1]]
[solvers.s]
rewards = ["lenght"]
)toml");
  for (const char* text : {"Give the last case 0.1", "Remove the gate", "Measure the steady state",
                           "Change to serve", "Swap the two", "Change to length"}) {
    fix(text);
  }
  EXPECT_EQ(checkedProblems(), Diagnostics());
}

}  // namespace
}  // namespace sojourn::editors
