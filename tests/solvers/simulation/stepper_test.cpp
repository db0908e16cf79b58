#include "solvers/simulation/stepper.h"

#include <gtest/gtest.h>

#include "tests/support/models.h"

namespace sojourn {
namespace {

Stepper game() {
  return {test::modelOf(R"toml(
    [models.m]
    kind = "san"
    places = { P = 1, Q = 0, R = 0 }
    output_gates.bad.function = "R -= 9;"
    activities.wait = { delay = "deterministic(2)", inputs = { P = 1 }, outputs = { Q = 1 } }
    activities.crash = { delay = "exponential(1e-30)", output_gates = ["bad"] }
    [models.m.activities.sort]
    inputs = { Q = 1 }
    cases = [{ probability = 0.25, outputs = { P = 1 } }, { probability = 0.75, outputs = { R = 1 } }]
  )toml"),
          1};
}

TEST(Stepper, InstantaneousActivitiesGoFirst) {
  Stepper stepper = game();
  EXPECT_EQ(stepper.actions()[0].due, 2);
  EXPECT_EQ(stepper.step().value().time, 2);
  const auto actions = stepper.actions();
  EXPECT_TRUE(actions[1].enabled && !actions[1].canFire);
  EXPECT_EQ(actions[2].caseProbabilities, (std::vector{0.25, 0.75}));
  EXPECT_THROW(stepper.fire(1), ModelError);
}

TEST(Stepper, StepsBackToTheSameMarkingAndTime) {
  Stepper stepper = game();
  stepper.step();
  stepper.fire(2, 1);
  EXPECT_EQ(stepper.marking()[2].value, "1");
  stepper.seek(1);
  EXPECT_EQ(stepper.time(), 2);
  EXPECT_TRUE(stepper.marking()[1].value == "1" && stepper.marking()[1].changed);
  EXPECT_EQ(stepper.marking()[2].value, "0");
}

TEST(Stepper, AnErrorChangesNothing) {
  Stepper stepper = game();
  EXPECT_THROW(stepper.fire(1), ModelError);
  EXPECT_TRUE(stepper.history().empty());
  EXPECT_EQ(stepper.step().value().action, 0);
}

}  // namespace
}  // namespace sojourn
