#include "solvers/runs/comparison.h"

#include <gmock/gmock.h>

#include "core/formalisms/san/net.h"
#include "solvers/output/units.h"
#include "tests/solvers/study/studies.h"
#include "tests/support/models.h"

namespace sojourn::test {
namespace {

std::vector<RunChange> changesOfEdit(const std::function<void(Project&, san::Net&)>& edit) {
  const Project before = projectOf(queueWith(""));
  Project after = before;
  edit(after, after.models[0].body.get<san::Net>());
  return changesBetween(headerOf(planRun(before, {})), {}, headerOf(planRun(after, {})), {});
}

TEST(RunChanges, LabelsAndPlotsAreNone) {
  EXPECT_THAT(changesOfEdit([](Project& project, san::Net& /*net*/) {
                project.timeUnit = "h";
                project.globals[0].unit = "1/h";
                project.globals[0].description = "A rate";
                project.rewards[0].unit = "jobs";
                project.plots.push_back({.name = "figure", .title = "A title"});
              }),
              testing::IsEmpty());
}

TEST(RunChanges, TellAKeyThatCameAndAnOrderThatChanged) {
  const auto added = changesOfEdit([](Project&, san::Net& net) { net.activities[0].rank = "2"; });
  ASSERT_EQ(added.size(), 1U);
  EXPECT_EQ(added[0].kind, RunChange::Kind::Added);
  EXPECT_THAT(added[0].subject, testing::EndsWith(", rank"));
  const auto swapped = changesOfEdit(
      [](Project&, san::Net& net) { std::swap(net.activities[0], net.activities[1]); });
  ASSERT_EQ(swapped.size(), 1U);
  EXPECT_EQ(swapped[0].kind, RunChange::Kind::Reordered);
}

TEST(RunDifferences, HoldEveryDifferenceOfTheTwoIntervals) {
  const Result difference = differenceOf({.value = 5, .low = 4, .high = 7, .converged = true},
                                         {.value = 2, .low = 1.5, .high = 3});
  EXPECT_EQ(std::tuple(difference.value, difference.low, difference.high),
            std::tuple(3.0, 1.0, 5.5));
  EXPECT_FALSE(difference.converged);
  EXPECT_FALSE(isWithinError(difference));
}

TEST(UnitsOfResults, FollowFromTheRewardsAndThatOfTime) {
  const Units units(Project{.rewards = {{.name = "flow", .rate = "1", .unit = "jobs/h"},
                                        {.name = "load", .rate = "1", .unit = "kW"},
                                        {.name = "other"}},
                            .timeUnit = "h"});
  EXPECT_EQ(units.of({"load", Measure::FirstTime}), "kW·h") << "what is earned until then";
  EXPECT_EQ(units.of({"flow", Measure::Interval}), "jobs");
  EXPECT_EQ(units.of({"load", Measure::Interval}), "kW·h");
  EXPECT_EQ(units.of({"other", Measure::Interval}), "") << "a time or a count";
  EXPECT_EQ(units.of({"other", Measure::FirstTime}), "h");
  EXPECT_EQ(units.of({"flow", Measure::SteadyState, {}, Statistic::Variance}), "(jobs/h)²");
  EXPECT_EQ(units.of({"flow", Measure::SteadyState, {}, Statistic::Cdf}), "");
}

}  // namespace
}  // namespace sojourn::test
