#include "solvers/debugger/fault_search.h"

#include <gmock/gmock.h>

#include "solvers/debugger/run_time_error.h"
#include "tests/support/models.h"

namespace sojourn::debugger {
namespace {

// The fourth unit to fail overruns the log.
std::string loggingUnits(const std::string& delay) {
  return R"toml(
    [models.all]
    kind = "rep"
    model = "unit"
    count = 30
    shared = ["Down", "Log"]
    [rewards.down]
    rate = "Down"
    steady_state = true
    [models.unit]
    kind = "san"
    places = { Up = 1, Down = 0, Log = { type = "int[3]", initial = 0 } }
    output_gates.note.function = "Log[Down] = 1; Down++;"
    activities.mend = { delay = "exponential(1)", inhibitors = { Up = 1 }, inputs = { Down = 1 }, outputs = { Up = 1 } }
    activities.fail = { inputs = { Up = 1 }, output_gates = ["note"], delay = ')toml" +
         delay + "' }\n";
}

Diagnostic errorOfSolving(const std::string& text, const std::string& method) {
  try {
    test::solveText(text, {.method = method});
  } catch (const ModelError& error) {
    return error.diagnostics().front();
  }
  throw std::runtime_error("it was solved");
}

DebugSession followed(const Project& project, const FaultPath& path) {
  DebugSession session({project, path.model}, path.origin);
  for (const Witness::Step& step : path.steps) {
    session.fire(step.action, step.chosenCase);
  }
  session.aim({.events = path.events}, {});
  while (!session.advance()) {
  }
  return session;
}

TEST(FaultSearch, GivesAShortestWayThroughAMarkovChainHoweverUnlikely) {
  const std::string text = loggingUnits("exponential(1e-9)");
  const Diagnostic error = errorOfSolving(text, "auto");
  EXPECT_TRUE(isRunTimeError(error));
  const Project project = test::projectOf(text);
  const DebugSession session = followed(project, findFault({project}, error, 1).value());
  ASSERT_NE(session.faultyEvent(), nullptr);
  EXPECT_EQ(session.events(), 3);
  EXPECT_EQ(session.faultyEvent()->errors.front().range, error.range);
}

TEST(FaultSearch, SimulatesOtherDelays) {
  const std::string text = loggingUnits("weibull(2, 60)");
  const Diagnostic error = errorOfSolving(text, "simulation");
  const Project project = test::projectOf(text);
  const DebugSession session = followed(project, findFault({project}, error, 1).value());
  ASSERT_NE(session.faultyEvent(), nullptr);
  EXPECT_GT(session.stepper().time(), 0);
  EXPECT_EQ(session.stepper().marking()[0].value, "3");
}

TEST(FaultSearch, FindsTheMarkingInWhichARewardFails) {
  for (const std::string delay : {"exponential(1)", "uniform(1, 2)"}) {
    const std::string text = R"toml(
      [rewards.ratio]
      rate = "10 / (5 - N)"
      interval = [[0, 100]]
      [models.m]
      kind = "san"
      places.N = 0
      activities.t = { inhibitors = { N = 9 }, outputs = { N = 1 }, delay = ')toml" +
                             delay + "' }\n";
    const Diagnostic error = errorOfSolving(text, "simulation");
    const Project project = test::projectOf(text);
    const DebugSession session = followed(project, findFault({project}, error, 1).value());
    EXPECT_EQ(session.rewards().markingOf(error), 5) << delay;
  }
}

TEST(FaultSearch, StopsWhenAsked) {
  std::stop_source stop;
  stop.request_stop();
  EXPECT_FALSE(
      findFault({test::projectOf(loggingUnits("exponential(1)"))}, {}, 1, stop.get_token()));
}

}  // namespace
}  // namespace sojourn::debugger
