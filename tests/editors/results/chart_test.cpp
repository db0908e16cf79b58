#include "editors/results/chart.h"

#include <cmath>

#include <gtest/gtest.h>

#include "editors/results/chart_extent.h"

namespace sojourn::editors {
namespace {

Run runOf(const std::vector<Result>& results) {
  Run run;
  run.experiments.push_back({.results = results});
  run.history.add(results, 100);
  return run;
}

Result at(double time, double value) {
  return {"up", Measure::Instant, {time}, Statistic::Mean, {}, value, value - 0.1, value + 0.1};
}

TEST(Charts, ACurveIsSortedByTimeAndShowsItsLongRunLevel) {
  const auto charts = chartsOf(runOf({at(2, 0.6), at(1, 0.8), {"up", Measure::SteadyState}}));
  ASSERT_EQ(charts.size(), 2U);
  ASSERT_EQ(charts[0].series.size(), 2U);
  EXPECT_EQ(charts[0].series[0].points[0].y.value, 0.8);
  EXPECT_TRUE(charts[0].series[1].level);
  EXPECT_EQ(charts[1].results, std::vector<std::size_t>{2});
  EXPECT_EQ(charts[1].series[0].points.at(0).x, 100);
}

TEST(Charts, TheLongRunLevelStandsOnlyBesideWhatTendsToIt) {
  for (const Measure measure : {Measure::Interval, Measure::Average}) {
    const auto charts = chartsOf(runOf({{"up", measure, {0, 1}, Statistic::Variance},
                                        {"up", measure, {0, 2}, Statistic::Variance},
                                        {"up", Measure::SteadyState, {}, Statistic::Variance}}));
    EXPECT_EQ(charts.at(0).series.size(), 1U);
  }
}

TEST(Charts, ADistributionHasACurveForEachTime) {
  std::vector<Result> results;
  for (const double time : {1, 2}) {
    for (const double x : {0, 1, 2}) {
      results.push_back({"up", Measure::Instant, {time}, Statistic::Cdf, {x}});
    }
  }
  const auto charts = chartsOf(runOf(results));
  ASSERT_EQ(charts.size(), 2U);
  EXPECT_EQ(charts[0].series.size(), 3U);
  EXPECT_EQ(charts[1].series.size(), 2U);
  EXPECT_EQ(charts[1].series[0].points.size(), 3U);
}

TEST(Charts, AxesLeaveOutWhatCannotBeDrawn) {
  const Chart chart = chartsOf(runOf({at(0, 0), at(1, 2), at(2, INFINITY), at(3, NAN)}))[0];
  const Extent linear = extentOf(chart, Qt::Vertical, false);
  EXPECT_LT(linear.low, -0.1);
  EXPECT_NEAR(linear.high, 2.1, 0.3);
  EXPECT_GT(extentOf(chart, Qt::Horizontal, true).low, 0.9);
}

TEST(History, StaysSmallInALongRun) {
  History history;
  for (int report = 1; report <= 100'000; ++report) {
    history.add({at(1, 1.0 / report)}, 100.0 * report);
  }
  const std::vector<ChartPoint> points = history.of(at(1, 0));
  EXPECT_LT(points.size(), 600U);
  EXPECT_GT(points.size(), 100U);
  EXPECT_EQ(points.back().x, 1e7);
}

TEST(History, FollowsAResultWhenOthersJoinIt) {
  History history;
  history.add({at(2, 0.5)}, 10);
  history.add({at(1, 0.9), at(2, 0.6)}, 20);
  history.add({at(1, 0.8), at(2, 0.6)}, 30);
  ASSERT_EQ(history.of(at(2, 0)).size(), 2U);
  EXPECT_EQ(history.of(at(2, 0))[0].y.value, 0.5);
  EXPECT_EQ(history.of(at(1, 0)).at(0).x, 20);
}

}  // namespace
}  // namespace sojourn::editors
