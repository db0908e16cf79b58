#include <QApplication>
#include <QPlainTextEdit>
#include <QUndoStack>

#include "core/formalisms/san/net.h"
#include "core/random/distribution_kind.h"
#include "tests/editors/shell/studio.h"

namespace sojourn::editors {
namespace {

class Inspecting : public Studio {
 protected:
  QStringList underlined(const QString& name) const {
    checkedProblems();
    QStringList words;
    for (const auto& mark : qobject_cast<QPlainTextEdit*>(widget(name))->extraSelections()) {
      words << mark.cursor.selectedText();
    }
    return words;
  }

  void selectInQueue(const ItemPath& item) {
    ItemPath path{"models", "queue"};
    path.insert(path.end(), item.begin(), item.end());
    select(path);
  }
};

TEST_F(Inspecting, ADelayHasNamedParametersOrIsAnExpression) {
  openCase("markov/finite_queue");
  selectInQueue({"activities", "serve"});
  choose("Delay", "Weibull");
  fill("scale", "max(1.5, arrival)");
  EXPECT_EQ(net().activities[1].delay, "weibull(2, max(1.5, arrival))");
  press(QKeySequence::Undo);
  EXPECT_EQ(textOf("scale"), "1.1283791671") << "2 / sqrt(pi), for the mean 1";
  choose("Delay", "Any expression");
  EXPECT_EQ(textOf("Expression"), "weibull(2, 1.1283791671)");
  fill("Expression", "Jobs > 2 ? exponential(3) : exponential(1)");
  EXPECT_EQ(net().activities[1].delay, "Jobs > 2 ? exponential(3) : exponential(1)");
  choose("Timing", "Instantaneous");
  EXPECT_FALSE(net().activities[1].timed);
  EXPECT_EQ(findWidget("Delay"), nullptr);
}

TEST_F(Inspecting, EveryDistributionStartsWithValidParameters) {
  openCase("markov/finite_queue");
  selectInQueue({"activities", "serve"});
  click("Delay");
  press(Qt::Key_Escape);
  for (const DistributionSignature& signature : distributionSignatures()) {
    EXPECT_TRUE(net().activities[1].delay.starts_with(std::string(signature.name) + "("));
    EXPECT_EQ(checkedProblems(), Diagnostics()) << signature.name;
    press(Qt::Key_Down);
  }
}

TEST_F(Inspecting, ErrorsAreUnderlinedWhileTypingAndAClickGoesToThem) {
  openCase("markov/finite_queue");
  selectInQueue({"activities", "serve"});
  choose("Delay", "Erlang");
  fill("rate", "2 * arival");
  EXPECT_EQ(underlined("rate"), QStringList{"arival"});
  EXPECT_EQ(underlined("stages"), QStringList());
  clickRow("Project tree", "Globals");
  clickRow("Problems", "did you mean 'arrival'");
  EXPECT_EQ(QApplication::focusWidget(), widget("rate"));
  type("arrival");
  EXPECT_EQ(net().activities[1].delay, "erlang(2, 2 * arrival)");
  EXPECT_EQ(underlined("rate"), QStringList());
}

TEST_F(Inspecting, NamesInScopeAreCompleted) {
  openCase("markov/structured_places");
  select({"models", "line", "input_gates", "room"});
  fill("Predicate", "");
  const auto complete = [&](const QString& start, Qt::Key key) {
    type(start);
    press(Qt::Key_Down);
    press(key);
  };
  complete("spe", Qt::Key_Return);
  complete("lin", Qt::Key_Tab);
  complete("[0].st", Qt::Key_Return);
  press(Qt::Key_End);
  complete(" < Len", Qt::Key_Tab);
  EXPECT_EQ(net().inputGates[0].predicate, "speed(Line[0].stages) < Length");
}

TEST_F(Inspecting, OneVisitToAFieldIsOneUndoStep) {
  openCase("markov/finite_queue");
  const Project before = project();
  selectInQueue({"input_gates", "room"});
  fill("Function", "if (Jobs > 1) {\nJobs--;\n}");
  EXPECT_EQ(net().inputGates[0].function, "if (Jobs > 1) {\n  Jobs--;\n}");
  press(QKeySequence::Undo);
  EXPECT_EQ(project(), before);
  EXPECT_EQ(textOf("Function"), "");
}

TEST_F(Inspecting, PlacesArcsCasesAndTheModelAreEditedInPlace) {
  openCase("markov/finite_queue");
  fill("Initial code", "Jobs = 1;");
  click("Add initial case");
  fill("Code of initial case 1", "Jobs++;");
  selectInQueue({"places", "Jobs"});
  fill("Tokens", "K - 4");
  selectInQueue({"activities", "arrive", "cases", "0", "outputs", "Jobs"});
  fill("Multiplicity", "2");
  selectInQueue({"activities", "serve"});
  click("Add case");
  fill("Probability of case 1", "0.25");
  fill("Probability of case 2", "0.75");
  fill("Weight", "3");
  EXPECT_EQ(net().initialize, "Jobs = 1;");
  EXPECT_EQ(net().initialCases, (std::vector<san::InitialCase>{{"1", "Jobs++;"}}));
  EXPECT_EQ(net().places[0].initial, "K - 4");
  EXPECT_EQ(net().activities[0].cases[0].outputs[0].multiplicity, "2");
  EXPECT_EQ(net().activities[1].cases, (std::vector<san::Case>{{"0.25"}, {"0.75"}}));
  EXPECT_EQ(net().activities[1].weight, "3");
  click("Remove case 1");
  EXPECT_EQ(net().activities[1].cases.size(), 1U);
  EXPECT_EQ(checkedProblems(), Diagnostics());
}

TEST_F(Inspecting, GatesCanBeReordered) {
  openCase("markov/structured_places");
  window_->workspace().document.edit("", [](Project& edited) {
    edited.models[0].body.get<san::Net>().activities[0].inputGates.push_back({"busy"});
  });
  select({"models", "line", "activities", "arrive"});
  click("Move busy up");
  EXPECT_EQ(namesOf(net().activities[0].inputGates), (std::vector<std::string>{"busy", "room"}));
}

TEST_F(Inspecting, StructsAndArraysHaveAnEditor) {
  openCase("markov/structured_places");
  clickRow("Project tree", "Declarations");
  fill("Name of struct 1", "Task\n");
  click("Add a field");
  fill("Name of field 3 of struct 1", "cost\n");
  choose("Type of field 3 of struct 1", "double");
  fill("Array size of field 3 of struct 1", "2, K\n");
  EXPECT_TRUE(
      textOf("Declarations")
          .startsWith(
              "struct Task { short kind; short stages; double cost[2][K]; };\ndouble speed"));
  clickRow("Project tree", "line");
  select({"models", "line", "places", "Line"});
  EXPECT_EQ(textOf("Type"), "Task");
  fill("Array size", "K + 1");
  EXPECT_EQ(net().places[1].type, "Task[K + 1]");
  EXPECT_EQ(checkedProblems(), Diagnostics());
}

TEST_F(Inspecting, RewardsPickImpulsesFromActivitiesAndCases) {
  openCase("markov/structured_places");
  click("Add to Rewards");
  click("Add an impulse");
  choose("Impulse 1", "arrive, case 2");
  click("Add an impulse");
  click("Steady state");
  fill("Total over", "0 to 1, 1 to K");
  click("Variance");
  fill("Distribution at", "0 to 2 step 0.5, 9");
  const RewardDefinition expected{.name = "reward",
                                  .impulses = {{"arrive.2", "1"}, {"arrive", "1"}},
                                  .interval = {{"0", "1"}, {"1", "K"}},
                                  .variance = true,
                                  .cdf = {NumberRange{"0", "2", "0.5"}, "9"}};
  EXPECT_EQ(project().rewards.back(), expected);
  EXPECT_EQ(checkedProblems(), Diagnostics());
}

TEST_F(Inspecting, ADecimalCommaIsAProblemAndNeverAnotherNumber) {
  openCase("markov/finite_queue");
  const auto expectQuestioned = [&](const QString& field) {
    fill(field, "1,5");
    EXPECT_TRUE(hasErrors(checkedProblems())) << field.toStdString();
    press(QKeySequence::Undo);
  };
  selectInQueue({"activities", "serve"});
  expectQuestioned("rate");
  expectQuestioned("Weight");
  choose("Delay", "Hypoexponential");
  expectQuestioned("rate1");
  clickRow("Project tree", "Globals");
  expectQuestioned("Value of global 1");
  clickRow("Project tree", "length");
  expectQuestioned("At times");
  expectQuestioned("Rate");
}

}  // namespace
}  // namespace sojourn::editors
