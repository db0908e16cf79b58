#include "editors/san/starters.h"

#include <QMenu>
#include <cmath>

#include "core/lowering/lower.h"
#include "solvers/solve.h"
#include "tests/editors/san/drawing_fixture.h"

namespace sojourn::editors {
namespace {

class Starting : public Drawing {
 protected:
  void insert(const QString& text) {
    for (QAction* entry : editor_->findChild<QAction*>("starters")->menu()->actions()) {
      if (entry->text() == text) {
        entry->trigger();
        return;
      }
    }
    FAIL() << text.toStdString();
  }

  void expectValue(const std::string& reward, double truth) const {
    Diagnostics warnings;
    const Result result =
        solve(lowerProject(document_->project(), {.rewards = {reward}}, warnings), {})
            .results.at(0);
    EXPECT_TRUE(result.converged) << reward;
    EXPECT_NEAR(result.value, truth, 1e-6 * truth) << reward;
  }
};

TEST_F(Starting, TwoOutOfThreeIsBinomial) {
  open();
  insert("k out of n");
  constexpr double down = 0.001 / 0.101;
  expectValue("unavailability", 3 * down * down * (1 - down) + down * down * down);
  expectValue("time_to_failure", (5 * 0.001 + 0.1) / (6 * 0.001 * 0.001));
}

TEST_F(Starting, AStandbyPairFailsAsItsFirstStepEquationsSay) {
  open();
  insert("Standby with Switch-Over");
  // T0 = 1/λ + c T1, and T1 = (1 + μ T0) / (λ + μ).
  expectValue("time_to_failure", (1 / 0.001 + 0.95 / 0.101) / (1 - 0.95 * 0.1 / 0.101));
}

TEST_F(Starting, TheCrewsAreABirthAndDeathChain) {
  open();
  insert("Repair Crew");
  double weight = 1;
  double total = 1;
  double up = 5;
  for (int failed = 1; failed <= 5; ++failed) {
    weight *= (6 - failed) * 0.02 / (std::min(failed, 2) * 0.1);
    total += weight;
    up += (5 - failed) * weight;
  }
  expectValue("machines_up", up / total);
  expectValue("crew_utilisation", up / total * 0.02 / 0.1 / 2);
}

TEST_F(Starting, TheChannelRenewsAtEachProofTest) {
  open();
  insert("Proof-Tested Channel");
  constexpr double rate = 1e-5;
  constexpr double mending = 0.125;
  constexpr double interval = 8760;
  // A period begins working or in repair, and a repair outlasts it with probability e^-1095.
  const double lasts = std::exp(-rate * interval);
  const double lastsMended = lasts * mending / (mending - rate);
  const double working = lastsMended / (1 - lasts + lastsMended);
  const double upTime = (working * (1 - lasts) + (1 - working) * (1 - lastsMended)) / rate;
  expectValue("pfd", 1 - upTime / interval);
}

TEST_F(Starting, TheQueueIsGeometric) {
  open();
  insert("Queue");
  expectValue("loss", 0.2 * std::pow(0.8, 10) / (1 - std::pow(0.8, 11)));
}

TEST_F(Starting, AllFitInOneNetTwiceWithoutTouchingAndUndoOneByOne) {
  openSquare();
  const Project before = document_->project();
  for (int round = 0; round < 2; ++round) {
    for (const Starter& starter : starters()) {
      const QRectF earlier = scene().bounds();
      insert(starter.text);
      for (const ItemPath& added : editor_->selection()) {
        EXPECT_GT(scene().node(scene().find(added).index).body.top(), earlier.bottom());
      }
    }
  }
  EXPECT_FALSE(hasErrors(checkProject(document_->project())));
  EXPECT_EQ(document_->project().globals.size(), 2 * (4 + 5 + 4 + 3 + 4));
  EXPECT_EQ(findNamed(document_->project().rewards, "loss2")->rate, "Room2 == 0");
  EXPECT_EQ(findNamed(net().activities, "serve2")->delay,
            "exponential(min(Jobs2, servers2) * service_rate2)");
  for (std::size_t i = 0; i < 2 * starters().size(); ++i) {
    undo();
  }
  EXPECT_EQ(document_->project(), before);
}

TEST_F(Starting, APlaceOffersTheTimeUntilItIsEmptyOrMarked) {
  open(R"toml(places = { Up = 2, Down = 0 }
activities.fail = { delay = "exponential(4)", inputs = { Up = 1 }, outputs = { Down = 1 } }
)toml");
  choose(at("places/Up"), "Measure Time Until Empty");
  choose(at("places/Down"), "Measure Time Until Marked");
  choose(at("places/Up"), "Measure Probability of Being Empty");
  expectValue("empty_Up", 1);
  expectValue("until_empty_Up", 0.5);
  expectValue("until_marked_Down", 0.25);
}

}  // namespace
}  // namespace sojourn::editors
