#include "solvers/simulation/analysis/closed_set.h"

#include <gtest/gtest.h>

#include "solvers/simulation/trajectory/trajectory.h"
#include "tests/support/models.h"
#include "tests/support/random_net.h"

namespace sojourn {
namespace {

std::vector<Slot> markingOf(Trajectory& trajectory) {
  return {trajectory.engine().state().begin(), trajectory.engine().state().end()};
}

TEST(ClosedSet, HoldsAllThatFollowsInRandomNets) {
  int frozen = 0;
  for (std::uint32_t seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = instantiate(test::modelOf(
        test::RandomNet(seed).modelText() + "\n[rewards.r]\nsteady_state = true\nrate = '1'\n"));
    const Plan plan(instance, Purpose::Pilot);
    const std::vector<bool> all(instance.initial.size(), true);
    Trajectory trajectory(plan);
    trajectory.restart(RandomStream(seed));
    trajectory.advance(Moment::at(HUGE_VAL), 20);
    ClosedSet earlier(instance, markingOf(trajectory), all);
    for (int event = 0; event < 200 && trajectory.step(Moment::at(HUGE_VAL)); ++event) {
      ASSERT_TRUE(earlier.mayComplete(trajectory.latest().action));
      ASSERT_TRUE(earlier.admits(markingOf(trajectory)));
    }
    ClosedSet later(instance, markingOf(trajectory), all);
    EXPECT_FALSE(earlier.isDisjointFrom(later));
    frozen += earlier.isFrozen(0) ? 1 : 0;
  }
  EXPECT_GT(frozen, 0);
}

}  // namespace
}  // namespace sojourn
