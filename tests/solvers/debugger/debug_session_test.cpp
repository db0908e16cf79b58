#include "solvers/debugger/debug_session.h"

#include <random>

#include <gmock/gmock.h>

#include "tests/support/models.h"

namespace sojourn::debugger {
namespace {

// Replica i takes a step each i + 1 units of time.
constexpr auto walkers = R"toml(
[models.all]
kind = "rep"
model = "walker"
count = 3
shared = ["Total"]
index = "Me"
[models.walker]
kind = "san"
places = { Own = 0, Total = 0, Me = { type = "int", initial = 0 } }
activities.walk = { delay = "deterministic(Me + 1)", outputs = { Own = 1, Total = 1 } }
[rewards.area]
rate = "sum(walker, Me == 0 ? Own : 0)"
impulses = { "walker.walk" = "10" }
steady_state = true
[rewards.third]
first_time = "sum(walker, Me == 2 && Own > 0) > 0"
[rewards.misspelt]
rate = "Totl"
steady_state = true
)toml";

DebugSession sessionOf(const char* text, const std::string& model) {
  return {{test::projectOf(text), model}, {1}};
}

Halt runTo(DebugSession& session, const Goal& goal, const std::vector<Breakpoint>& points = {}) {
  EXPECT_EQ(session.aim(goal, points), "");
  std::optional<Halt> halt;
  while (!halt) {
    halt = session.advance();
  }
  return *halt;
}

TEST(DebugSession, RunsUntilATimeForthAndBack) {
  DebugSession session = sessionOf(walkers, "all");
  runTo(session, {.time = 6.5});
  EXPECT_EQ(session.events(), 6 + 3 + 2);
  runTo(session, {.time = 2});
  EXPECT_EQ(session.events(), 2 + 1);
}

TEST(DebugSession, StopsWhereAConditionBecomesTrueInEachInstance) {
  DebugSession session = sessionOf(walkers, "all");
  const std::vector<Breakpoint> points = {{.model = "walker", .condition = "Own >= 5"},
                                          {"walker", "walk", "", false}};
  for (const std::uint32_t replica : {0, 1, 2}) {
    const Halt halt = runTo(session, {}, points);
    EXPECT_EQ(halt.reason, Halt::Reason::Breakpoint);
    EXPECT_EQ(halt.instance, 1 + replica);
    EXPECT_EQ(session.stepper().time(), 5 * (replica + 1));
  }
}

TEST(DebugSession, RunsUntilOneReplicasActivity) {
  DebugSession session = sessionOf(walkers, "all");
  EXPECT_EQ(runTo(session, {Breakpoint{"walker", "walk"}, 3}).reason, Halt::Reason::Goal);
  EXPECT_EQ(session.stepper().time(), 3);
}

TEST(DebugSession, RefusesABadConditionAndStopsAtOneThatFails) {
  DebugSession session = sessionOf(walkers, "all");
  const auto goal = [](const char* code) { return Goal{Breakpoint{"all", "", code}}; };
  EXPECT_THAT(session.aim(goal("Totl > 1"), {}), testing::HasSubstr("did you mean 'Total'"));
  EXPECT_THAT(session.aim(goal("Total = 1"), {}), testing::HasSubstr("'==' compares"));
  EXPECT_THAT(session.aim({}, {{"walker", "", "Gone > 0"}}),
              testing::HasSubstr("breakpoint 'Gone > 0'"));
  EXPECT_NE(session.aim(goal("Total++ > 1"), {}), "");
  EXPECT_EQ(runTo(session, goal("1 / (Total - 4) > 9")).reason, Halt::Reason::ConditionFault);
  EXPECT_EQ(session.events(), 4);
}

TEST(DebugSession, RewardsFollowThePositionAndABrokenOneStopsNoOther) {
  DebugSession session = sessionOf(walkers, "all");
  runTo(session, {.time = 4.5});
  std::vector<RewardReading> rewards = session.rewards().readings(session.stepper());
  ASSERT_EQ(rewards.size(), 3);
  EXPECT_EQ(rewards[0].rate, 4);
  EXPECT_EQ(rewards[0].earned, (0 + 1 + 2 + 3) + 10 * (4 + 2 + 1));
  EXPECT_EQ(rewards[1].firstTime, 3);
  EXPECT_FALSE(rewards[2].errors.empty());

  session.seek(1);
  session.fire(0);
  rewards = session.rewards().readings(session.stepper());
  EXPECT_EQ(rewards[0].earned, 20);
  EXPECT_EQ(rewards[1].firstTime, std::nullopt);
}

TEST(DebugSession, ALongRunForgetsItsBeginningButNotWhatItEarned) {
  DebugSession session = sessionOf(R"toml(
    [models.m]
    kind = "san"
    places.N = 0
    activities.tick = { delay = "deterministic(1)", outputs = { N = 1 } }
    [rewards.ticks]
    impulses = { tick = "1" }
    steady_state = true)toml",
                                   "m");
  runTo(session, {.events = Stepper::mostKept + 10});
  EXPECT_LT(session.stepper().history().size(), Stepper::mostKept);
  session.seek(3);
  const auto events = static_cast<double>(session.events());
  EXPECT_EQ(session.stepper().time(), events);
  EXPECT_EQ(session.stepper().state()[0].integer, session.events());
  EXPECT_EQ(session.rewards().readings(session.stepper())[0].earned, events);
}

TEST(DebugSession, GoingToAnyPositionGivesTheMarkingAndClocksThatWereThere) {
  DebugSession session = sessionOf(R"toml(
    [models.m]
    kind = "san"
    initial_cases = [{ probability = 0.5, function = "A = 1;" }, { probability = 0.5, function = "A = 2;" }]
    places = { A = 0, B = 0, C = 0, Off = 0 }
    activities.go = { delay = "weibull(2, 1)", inputs = { A = 1 }, inhibitors = { Off = 1 }, outputs = { B = 1 }, policy = "prs" }
    activities.sort = { inputs = { B = 1 }, cases = [{ probability = 0.5, outputs = { A = 1 } }, { probability = 0.5, outputs = { C = 1 } }] }
    activities.back = { delay = "exponential(C)", inputs = { C = 1 }, outputs = { A = 1 } }
    activities.off = { delay = "exponential(1)", inhibitors = { Off = 1 }, outputs = { Off = 1 } }
    activities.on = { delay = "uniform(0, 1)", inputs = { Off = 1 } })toml",
                                   "m");
  const auto now = [&] {
    const Stepper& stepper = session.stepper();
    return std::tuple(std::vector(stepper.state().begin(), stepper.state().end()), stepper.time(),
                      stepper.actions()[0].due, stepper.actions()[4].due);
  };
  std::vector seen = {now()};
  while (seen.size() < 1200) {
    ASSERT_FALSE(session.step());
    seen.push_back(now());
  }
  std::mt19937 random(7);
  for (int jump = 0; jump < 60; ++jump) {
    const std::size_t position = random() % seen.size();
    EXPECT_TRUE(session.stepper().stateAt(position) == std::get<0>(seen[position])) << position;
    session.seek(position);
    EXPECT_TRUE(now() == seen[position]) << position;
  }
}

}  // namespace
}  // namespace sojourn::debugger
