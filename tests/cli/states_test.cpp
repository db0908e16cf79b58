#include <nlohmann/json.hpp>

#include "tests/cli/program.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;

TEST_F(Program, ReportsTheStateSpaceAndWritesTheChain) {
  const Outcome outcome = run("sojourn states unit.sojourn --matrix-market q.mtx --graphviz q.dot");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out,
              HasSubstr("States       3\n"));  // Up is two: before and after the log is written.
  EXPECT_THAT(run("cat q.mtx").out, HasSubstr("2 2 -3\n2 3 3\n"));
  EXPECT_THAT(run("cat q.dot").out, HasSubstr("2 -> 3"));
  const auto survey =
      nlohmann::json::parse(run("sojourn states unit.sojourn --set mu=0 --json -").out);
  EXPECT_EQ(survey.at("nearest_deadlocks").at(0).at("path"), nlohmann::json({"fail"}));
  EXPECT_EQ(survey.at("never_complete"), nlohmann::json({"repair"}));
  expectFailure("sojourn states unit.sojourn --max-states 1", 1, {"more than 1 states"});
}

TEST_F(Program, SaysWhichMethodItChoseAndWhy) {
  EXPECT_THAT(run("sojourn solve unit.sojourn --no-lumping").out,
              HasSubstr("Chose numerical solution"));
  change("exponential(mu)", "deterministic(mu)");
  expectFailure("sojourn solve unit.sojourn --method numerical", 1,
                {"'repair'", "deterministic", "simulation"});
  EXPECT_THAT(run("sojourn solve unit.sojourn").out, HasSubstr("not exponential"));
}

}  // namespace
}  // namespace sojourn::test
