#include <QApplication>
#include <QTest>

#include "core/formalisms/composition/composition.h"
#include "core/lowering/lower.h"
#include "core/random/distribution.h"
#include "editors/inspector/delay_formulas.h"
#include "editors/reward/range_hint.h"
#include "tests/editors/shell/studio.h"

namespace sojourn::editors {
namespace {

class KeepingWhatWasTyped : public Studio {
 protected:
  void SetUp() override {
    Studio::SetUp();
    openCase("markov/finite_queue");
    select({"models", "queue", "activities", "arrive"});
  }

  const Code& delay() const { return net().activities[0].delay; }
};

TEST_F(KeepingWhatWasTyped, EnterAndTabLeaveANewNameAlone) {
  for (const Qt::Key key : {Qt::Key_Tab, Qt::Key_Return}) {
    fill("rate", "");
    type("c");
    ASSERT_NE(QApplication::activePopupWidget(), nullptr);
    press(key);
    EXPECT_EQ(delay(), "exponential(c)");
    EXPECT_EQ(QApplication::activePopupWidget(), nullptr);
    EXPECT_FALSE(widget("rate")->hasFocus());
  }
  select({"models", "queue", "input_gates", "room"});
  fill("Function", "");
  type("Jobs = J\n;");
  EXPECT_EQ(net().inputGates[0].function, "Jobs = J\n;");
}

TEST_F(KeepingWhatWasTyped, AnOpenListOfNamesSwallowsNoClickAndNoShortcut) {
  fill("rate", "");
  type("c");
  press(QKeySequence::Undo);
  EXPECT_EQ(delay(), "exponential(arrival)");

  fill("rate", "");
  type("c");
  QWidget* list = QApplication::activePopupWidget();
  ASSERT_NE(list, nullptr);
  const QWidget* name = widget("Name");
  const QPoint at = name->mapToGlobal(name->rect().center());
  QTest::mousePress(list, Qt::LeftButton, {}, list->mapFromGlobal(at));
  settle();
  QTest::mouseRelease(window_->windowHandle(), Qt::LeftButton, {}, window_->mapFromGlobal(at));
  EXPECT_TRUE(name->hasFocus());
  press(QKeySequence::Undo);
  EXPECT_EQ(delay(), "exponential(arrival)") << "a name's field leaves Undo to the document";
}

TEST_F(KeepingWhatWasTyped, EveryKindOfDelayKeepsTheMeanAsAFormula) {
  fill("rate", "2 * arrival");
  click("Delay");
  press(Qt::Key_Escape);
  for (const DistributionSignature& signature : distributionSignatures()) {
    ASSERT_TRUE(delay().starts_with(signature.name));
    Project faster = project();
    faster.globals[0].value = "5.0";
    EXPECT_NEAR(constantDistribution(faster, delay()).value().mean(), 0.1, 1e-10) << delay();
    press(Qt::Key_Down);
  }
  choose("Delay", "Exponential");
  EXPECT_EQ(delay(), "exponential(2 * arrival)");
}

TEST_F(KeepingWhatWasTyped, AFormerDelayComesBackAfterOtherWork) {
  choose("Delay", "Weibull");
  EXPECT_EQ(delay(), "weibull(2, 1.0 / arrival / tgamma(1 + 0.5))");
  fill("shape", "1.5");
  fill("scale", "K");
  choose("Delay", "Deterministic");
  select({"models", "queue", "places", "Jobs"});
  select({"models", "queue", "activities", "arrive"});
  choose("Delay", "Weibull");
  EXPECT_EQ(delay(), "weibull(1.5, K)");

  choose("Delay", "Any expression");
  fill("Expression", "Jobs > 1 ? exponential(1) : uniform(1, 2)");
  choose("Delay", "Erlang");
  EXPECT_TRUE(textOf("Note on the delay").contains("could not be kept"));
  click("Back to the former delay");
  EXPECT_EQ(delay(), "Jobs > 1 ? exponential(1) : uniform(1, 2)");
  choose("Timing", "Instantaneous");
  choose("Timing", "Timed");
  EXPECT_EQ(delay(), "Jobs > 1 ? exponential(1) : uniform(1, 2)");
}

TEST_F(KeepingWhatWasTyped, ASynchronisedActionGetsItsDelayBack) {
  window_->workspace().document.edit("", [](Project& edited) {
    edited.models.push_back(
        {.name = "both",
         .body =
             composition::Join{.graph = true,
                               .parts = {{"a", "queue"}, {"b", "queue"}},
                               .synchronized = {{"go", {"a.serve", "b.serve"}, "erlang(K, 3)"}}}});
  });
  clickRow("Project tree", "both");
  select({"models", "both", "synchronized", "go"});
  choose("Timing", "Instantaneous");
  choose("Timing", "Timed");
  EXPECT_EQ(project().models[1].body.get<composition::Join>().synchronized[0].delay,
            "erlang(K, 3)");
}

TEST_F(KeepingWhatWasTyped, ATypedMeanAsksBeforeItReplacesAGlobal) {
  EXPECT_EQ(textOf("Mean delay"), "1.0 / arrival");
  fill("Mean delay", "4\n");
  EXPECT_EQ(delay(), "exponential(arrival)");
  EXPECT_TRUE(textOf("Question about the delay").contains("arrival"));
  click("Set arrival to 0.25");
  EXPECT_EQ(project().globals[0].value, "0.25");
  EXPECT_EQ(delay(), "exponential(arrival)");
  EXPECT_EQ(findWidget("Question about the delay"), nullptr);

  fill("Mean delay", "1 / K\n");
  EXPECT_EQ(delay(), "exponential(K)");
  fill("Mean delay", "K\n");
  EXPECT_EQ(delay(), "exponential(1.0 / K)");
  choose("Delay", "Gamma");
  fill("Coefficient of variation", "0.5\n");
  EXPECT_EQ(delay(), "gamma(4, 0.25 * K)");
  fill("Mean delay", "8\n");
  click("Use the number here");
  EXPECT_EQ(delay(), "gamma(4, 2)");
}

TEST_F(KeepingWhatWasTyped, AStudyGetsItsValuesBackWithItsKind) {
  click("Add to Studies");
  click("Vary K");
  type("2 to 5");
  const StudyDefinition range = project().studies.at(0);
  EXPECT_EQ(std::get<RangeStudy>(range.body).values,
            (std::vector<VariedGlobal>{{"K", {NumberRange{"2", "5", "1"}}}}));
  choose("Kind", "Set: a table of experiments");
  choose("Kind", "Range: every combination of values");
  EXPECT_EQ(project().studies.at(0), range);
}

TEST_F(KeepingWhatWasTyped, ARangeInAnotherSpellingIsPointedOut) {
  clickRow("Project tree", "length");
  EXPECT_EQ(findWidget("Write it as a range"), nullptr);
  fill("At times", "0..1000");
  click("Write it as a range");
  EXPECT_EQ(textOf("At times"), "0 to 1000");
  fill("Total over", "0:24");
  checkedProblems();
  click("Write the range with “to”");
  EXPECT_EQ(project().rewards[0].interval, (std::vector<NumberPair>{{"0", "24"}}));
  click("Add to Studies");
  click("Vary arrival");
  type("0.1-0.6");
  click("Write it as a range");
  EXPECT_EQ(textOf("Values of global 1"), "0.1 to 0.6 step 0.05");
  EXPECT_EQ(checkedProblems(), Diagnostics());
}

TEST(RangeSpellings, AreToldFromArithmetic) {
  EXPECT_EQ(withRangesRespelled("5, 0:10:100, 1 ... K step 2", RangeKind::Stepped),
            "5, 0 to 100 step 10, 1 to K step 2");
  for (const char* text : {"1e-3", "1-0.01", "K-1", "1-p", "a ? 1 : 2", "0 to 5", "-1", "1.5"}) {
    EXPECT_EQ(withRangesRespelled(text, RangeKind::Stepped), std::nullopt) << text;
  }
}

TEST(DelayFormulas, GiveTheMeanOfEachDistribution) {
  const Project project{.globals = {{"n", "int", "3"}, {"x", "double", "0.4"}}};
  for (const char* code : {"exponential(n)",
                           "exponential(n / 2)",
                           "exponential(1 / x)",
                           "deterministic(n + x)",
                           "uniform(x, n)",
                           "erlang(n, 2)",
                           "gamma(n, x)",
                           "weibull(n, 7)",
                           "normal(n, n * n)",
                           "lognormal(x, n)",
                           "triangular(0, x, n)",
                           "beta(n, 2)",
                           "hyperexponential(n, 2, x)",
                           "hypoexponential(n, 2)",
                           "pareto(n, 2)",
                           "conditional_weibull(2, n, 2 * n)",
                           "geometric(x)",
                           "binomial(n, x)",
                           "negative_binomial(n, x)",
                           "empirical({x, n}, {n, 1})"}) {
    const PlainDelay delay = PlainDelay::of(code).value();
    EXPECT_NEAR(evaluateConstant(project, meanOf(delay, project).value().code()),
                constantDistribution(project, code).value().mean(), 1e-10)
        << code;
    const Code fitted = withMean(delay, Product::of("2 * x", project), project).value().code();
    EXPECT_NEAR(constantDistribution(project, fitted).value().mean(), 0.8, 1e-10) << fitted;
  }
}

}  // namespace
}  // namespace sojourn::editors
