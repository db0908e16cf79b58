#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QTest>
#include <QToolButton>

#include "core/formalisms/composition/composition.h"
#include "editors/diagram_results/item_readout.h"
#include "tests/editors/san/drawing_fixture.h"

namespace sojourn::editors {
namespace {

// Up with probability 3/4, and at time t with 3/4 + exp(-4t)/4.
const std::string failingUnit = R"toml(places = { Up = 1, Down = 0, Failed = 0 }
activities.fail = { delay = "exponential(1)", inputs = { Up = 1 }, outputs = { Down = 1, Failed = 1 } }
activities.mend = { delay = "exponential(3)", inputs = { Down = 1, Failed = 1 }, outputs = { Up = 1 } }
)toml";
const std::string fourUnits = R"toml([models.farm]
kind = "rep"
model = "m"
count = 4
shared = ["Failed"]
)toml";

class DiagramResults : public Drawing {
 protected:
  template <typename Widget>
  Widget& part(const QString& name) const {
    for (Widget* child : editor_->findChildren<Widget*>()) {
      if (child->accessibleName() == name) {
        return *child;
      }
    }
    throw std::runtime_error(name.toStdString());
  }

  std::string state() const { return part<QLabel>("State of the results").text().toStdString(); }
  std::string readout(const QString& item) const { return node(item).readout.toStdString(); }

  void waitForResults() const {
    ASSERT_TRUE(QTest::qWaitFor([this] { return state() != "Solving…"; }, 60'000));
  }
};

TEST_F(DiagramResults, EveryItemShowsItsSteadyStateWithNoRewardDefined) {
  open(failingUnit);
  const Project before = document_->project();
  clickButton("results");
  waitForResults();
  EXPECT_EQ(readout("places/Up"), "75 %");
  EXPECT_NEAR(node("places/Up").gauge.value_or(0), 0.75, 1e-9);
  EXPECT_EQ(readout("activities/mend"), "0.75");
  EXPECT_EQ(document_->project(), before);
  clickButton("results");
  EXPECT_EQ(readout("places/Up"), "");
}

TEST_F(DiagramResults, TheSliderGoesThroughTime) {
  open(failingUnit);
  clickButton("results");
  QTest::keyClick(&part<QComboBox>("Time of the results"), Qt::Key_Down);
  auto& until = part<QLineEdit>("Last time");
  until.selectAll();
  QTest::keyClicks(&until, "0.5\r");
  waitForResults();
  EXPECT_NEAR(node("places/Up").gauge.value_or(0), 0.75 + std::exp(-2) / 4, 1e-6);
  auto& slider = part<QSlider>("Time shown");
  QTest::keyClick(&slider, Qt::Key_Home);
  EXPECT_EQ(readout("places/Up"), "100 %");
  QTest::keyClick(&slider, Qt::Key_PageUp);
  EXPECT_NEAR(node("places/Up").gauge.value_or(0), 0.75 + std::exp(-0.2) / 4, 1e-6);
  // 3/4 + (exp(-0.16) - exp(-0.2)) / 0.16 from 0.04 to 0.05.
  EXPECT_EQ(readout("activities/fail"), "0.959");

  until.selectAll();
  QTest::keyClicks(&until, "-1\r");
  EXPECT_EQ(readout("places/Up"), "");
  EXPECT_EQ(state(), "Give a time above 0, as a number or an expression of globals.");
}

TEST_F(DiagramResults, AnEditTakesThemAwayAtOnceButAMoveDoesNot) {
  open(failingUnit);
  clickButton("results");
  waitForResults();
  drag(at("places/Up"), at("places/Up") + QPointF(0, 140));
  EXPECT_EQ(readout("places/Up"), "75 %");
  type("+");
  EXPECT_EQ(readout("places/Up"), "");
  waitForResults();
  // Of 0, 1 and 2 tokens in the ratio 1 : 3 : 9.
  EXPECT_EQ(readout("places/Up"), "1.62 · 92.3 %");

  document_->edit("Spoil", [](Project& project) {
    findBody<san::Net>(project, "m")->activities[0].delay = "exponential(nothing)";
  });
  waitForResults();
  EXPECT_EQ(readout("places/Up"), "");
  EXPECT_NE(state().find("'nothing'"), std::string::npos);
}

TEST_F(DiagramResults, APartShowsTheMeanOverItsInstancesAndMarksWhatIsShared) {
  open(failingUnit + fourUnits);
  EXPECT_TRUE(node("places/Failed").shared);
  EXPECT_FALSE(node("places/Up").shared);
  clickButton("results");
  waitForResults();
  EXPECT_EQ(readout("places/Up"), "75 %");
  EXPECT_EQ(readout("activities/fail"), "0.75");
  EXPECT_EQ(readout("places/Failed"), "1 · 68.4 %");  // 1 - (3/4)^4

  document_->edit("Share", [](Project& project) {
    findBody<composition::Rep>(project, "farm")->shared = {"Down"};
  });
  EXPECT_FALSE(node("places/Failed").shared);
  EXPECT_TRUE(node("places/Down").shared);
}

TEST_F(DiagramResults, APlaceThatIsOnlyPassedUpIsSharedOnceSomethingMeetsIt) {
  const std::string passed = failingUnit + R"toml([models.box]
kind = "join"
parts = { unit = "m" }
shared.Out = ["unit.Down"]
)toml";
  open(passed);
  EXPECT_FALSE(node("places/Down").shared);
  open(passed + "[models.boxes]\nkind = \"rep\"\nmodel = \"box\"\ncount = 2\nshared = [\"Out\"]\n");
  EXPECT_TRUE(node("places/Down").toolTip.endsWith("Shared in: boxes"));
}

TEST(ItemReadout, ShowsNoDigitThatTheErrorDoesNotSupportAndNoFalseCertainty) {
  const auto known = [](double value, double error, bool converged = true) {
    return Result{
        .value = value, .low = value - error, .high = value + error, .converged = converged};
  };
  EXPECT_EQ(shortValue(known(1234.5, 1e-9)), "1230");
  EXPECT_EQ(shortValue(known(2.345, 0.2)), "2.3");
  EXPECT_EQ(shortValue(known(2.345, 0.2, false)), "2.3?");
  EXPECT_EQ(shortValue(known(2.5e-9, 1e-15)), "2.5e-09");
  EXPECT_EQ(shortPercentage(known(0.99999712, 1e-12)), "99.99971 %");
  EXPECT_EQ(shortPercentage(known(0.9996, 0.01)), "≈ 100 %");
  EXPECT_EQ(shortPercentage(known(0, 0, false)), "0 %?");
}

}  // namespace
}  // namespace sojourn::editors
