#include <random>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "solvers/simulation/trajectory/trajectory.h"
#include "tests/support/models.h"

namespace sojourn {
namespace {

// Tokens go round a ring and jump at random, by arcs, gates, cases and rates of every sort.
std::string ringNet(int places, std::mt19937& random) {
  std::string text = "[models.m]\nkind = 'san'\n";
  const auto any = [&] { return random() % places; };
  for (int i = 0; i < places; ++i) {
    text += fmt::format(
        "places.P{0} = {1}\n"
        "activities.on{0} = {{ delay = 'exponential({2})', inputs.P{0} = 1, outputs.P{3} = 1 }}\n"
        "input_gates.g{0} = {{ predicate = 'P{0} > 1 && P{4} != 2', function = 'P{0} -= 2;' }}\n"
        "activities.jump{0} = {{ delay = 'exponential(0.7)', input_gates = ['g{0}'], cases = ["
        "{{ probability = 0.25, outputs.P{5} = 2 }}, "
        "{{ probability = 0.75, outputs.P{6} = 2 }}] }}\n",
        i, random() % 4, i % 3 == 0 ? fmt::format("1 + P{}", any()) : "1.5", (i + 1) % places,
        any(), any(), any());
  }
  return text + "[rewards.r]\nrate = 'P0 * P1'\nimpulses.on1 = 'P2'\ninterval = [[0, 1e9]]";
}

TEST(EventTables, TakeTheSamePathAsRunningTheCode) {
  std::mt19937 random(1);
  for (const int places : {3, 4, 7, 16, 40, 300}) {
    const Instance instance = instantiate(test::modelOf(ringNet(places, random)));
    const Plan plan(instance, Purpose::Transient);
    ASSERT_FALSE(plan.tables.eventOf(1, 1).shifts.empty());
    Trajectory quick(plan);
    Trajectory plain(plan);
    for (const std::uint64_t events : {3000, 1, 2, 500}) {
      quick.restart(RandomStream(events));
      plain.restart(RandomStream(events));
      quick.advance(Moment::at(HUGE_VAL), events);
      while (plain.events() < events && plain.step(Moment::at(HUGE_VAL))) {
      }
      EXPECT_EQ(quick.events(), events);
      EXPECT_EQ(quick.now().value(), plain.now().value());
      EXPECT_EQ(quick.meter(0).earned, plain.meter(0).earned);
      EXPECT_TRUE(std::ranges::equal(quick.engine().state(), plain.engine().state()));
    }
  }
}

TEST(EventTables, LeaveAnOverflowToTheCode) {
  const std::string text = R"toml(
    [models.m]
    kind = "san"
    places = { A = 0, B = 0, C = { type = "char", initial = 120 } }
    activities.count = { delay = "exponential(1)", outputs = { A = 1, B = 1, C = 1 } }
    [rewards]
    r = { rate = "A", instant = [1000] })toml";
  EXPECT_THAT(test::solveError(text, {.method = "simulation"}),
              testing::AllOf(testing::HasSubstr("128"), testing::HasSubstr("A = 8")));
}

}  // namespace
}  // namespace sojourn
