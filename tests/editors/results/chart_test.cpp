#include "editors/results/chart.h"

#include <cmath>

#include <gtest/gtest.h>

#include "editors/results/chart_extent.h"

namespace sojourn::editors {
namespace {

Run runOf(const std::vector<Result>& results) {
  Run run;
  run.experiments.push_back({.results = results});
  run.experiments.back().method = "simulation";
  run.history.add(results, 100);
  return run;
}

std::vector<Chart> chartsOf(const Run& run, const Choices& choices = {}) {
  std::vector<Chart> charts;
  for (const Plot& plot : plotsOf(run)) {
    charts.push_back(plot.draw(choices));
  }
  return charts;
}

/// Each row gives a, b and c, and the result is 100 a + 10 b + c.
Run sweepOf(const std::vector<std::array<double, 3>>& rows) {
  Run run;
  run.varied = {"a", "b", "c"};
  run.planned = rows.size();
  for (const auto& [a, b, c] : rows) {
    run.experiments.push_back({.globals = {{"a", a}, {"b", b}, {"c", c}},
                               .results = {{.reward = "r",
                                            .measure = Measure::SteadyState,
                                            .value = 100 * a + 10 * b + c}},
                               .number = run.experiments.size() + 1});
  }
  return run;
}

Result at(double time, double value) {
  return {"up", Measure::Instant, {time}, Statistic::Mean, {}, value, value - 0.1, value + 0.1};
}

TEST(Charts, ACurveIsSortedByTimeAndShowsItsLongRunLevel) {
  const auto charts = chartsOf(runOf({at(2, 0.6), at(1, 0.8), {"up", Measure::SteadyState}}));
  ASSERT_EQ(charts.size(), 3U);
  ASSERT_EQ(charts[0].series.size(), 2U);
  EXPECT_EQ(charts[0].series[0].points[0].y.value, 0.8);
  EXPECT_EQ(charts[0].series[1].style, Series::Style::Level);
  EXPECT_EQ(charts[2].categories, QStringList{"up, steady state"});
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

TEST(Charts, TheComplementTurnsIntervalsAndInequalitiesRound) {
  const Chart up = chartsOf(runOf({at(1, 0.75), at(2, 0.5)}))[0];
  ASSERT_TRUE(hasComplement(up));
  const Chart down = complementOf(up);
  EXPECT_EQ(down.title.toStdString(), "1 − Mean of up against time");
  const Estimate first = down.series[0].points[0].y;
  EXPECT_EQ(first.value, 0.25);
  EXPECT_NEAR(first.low, 0.15, 1e-15);
  EXPECT_NEAR(first.high, 0.35, 1e-15);
  EXPECT_EQ(complementOf({.yLabel = "P(up ≤ x)"}).yLabel.toStdString(), "P(up > x)");
  EXPECT_EQ(complementOf({.yLabel = "P(a ≤ up ≤ b)"}).yLabel.toStdString(), "1 − P(a ≤ up ≤ b)");
  EXPECT_FALSE(hasComplement(chartsOf(runOf({at(1, 0.75), at(2, 1.5)}))[0]));
}

TEST(Charts, AFewSamplesOfTheErrorMakeNoPlotBesideFinishedResults) {
  auto run = runOf({at(1, 0.75), at(2, 0.5)});
  for (std::uint64_t done = 1; done <= 5; ++done) {
    EXPECT_EQ(plotsOf(run).size(), 1U);
    run.history.addError({Phase::Solving, done, {}, 0.1});
  }
  EXPECT_EQ(plotsOf(run).size(), 2U);
}

TEST(Charts, SayWhatTheirIntervalsAre) {
  auto run = runOf({at(0, 1), at(1, 1)});
  run.experiments[0].confidence.reset();
  EXPECT_EQ(chartsOf(run)[0].remark, "");
  run.experiments[0].confidence = 0.99;
  EXPECT_EQ(chartsOf(run)[0].remark, "simulated, with 99 % confidence intervals");
}

TEST(Charts, AxesLeaveOutWhatCannotBeDrawn) {
  const Chart chart = chartsOf(runOf({at(0, 0), at(1, 2), at(2, INFINITY), at(3, NAN)}))[0];
  const Extent linear = extentOf(chart, Qt::Vertical, false);
  EXPECT_LT(linear.low, -0.1);
  EXPECT_NEAR(linear.high, 2.1, 0.3);
  EXPECT_GT(extentOf(chart, Qt::Horizontal, true).low, 0.9);
}

TEST(Charts, AThirdGlobalIsHeldAndNamed) {
  std::vector<std::array<double, 3>> rows;
  for (const double a : {1, 2}) {
    for (const double b : {1, 2, 3, 4}) {
      for (const double c : {1, 2, 3}) {
        rows.push_back({a, b, c});
      }
    }
  }
  const Chart chart = chartsOf(sweepOf(rows), {{"a =", "2"}}).at(0);
  EXPECT_EQ(chart.xLabel, "b");
  EXPECT_EQ(chart.subtitle, "steady state, a = 2");
  ASSERT_EQ(chart.series.size(), 3U);
  ASSERT_EQ(chart.series[2].points.size(), 4U);
  EXPECT_EQ(chart.series[2].points[3].y.value, 243);
}

TEST(Charts, AGlobalThatFollowsAnotherMakesNoCurvesOfItsOwn) {
  const Chart chart = chartsOf(sweepOf({{1, 2, 0}, {2, 4, 0}, {3, 6, 0}})).at(0);
  ASSERT_EQ(chart.series.size(), 1U);
  EXPECT_EQ(chart.series[0].points.size(), 3U);
}

TEST(Charts, ExperimentsOffAGridAreNotJoinedByALine) {
  auto run = sweepOf({{1, 5, 0}, {2, 1, 0}, {3, 4, 0}});
  run.grid = false;
  const Chart chart = chartsOf(run, {{"against", "a"}}).at(0);
  EXPECT_EQ(chart.series.at(0).style, Series::Style::Dots);
  EXPECT_EQ(chart.series[0].points.size(), 3U);
}

TEST(Charts, AxesAreLogarithmicWhereTheNumbersAre) {
  EXPECT_TRUE(growsByFactors({1e-6, 1e-5, 1e-4}));
  EXPECT_TRUE(growsByFactors({1, 2, 4, 8, 16}));
  EXPECT_FALSE(growsByFactors({1, 25, 50, 75, 100}));
  EXPECT_FALSE(growsByFactors({0, 1, 10, 100}));
  EXPECT_TRUE(spansDecades({1e-9, NAN, 0.1}));
  EXPECT_FALSE(spansDecades({-1e-9, 1e-9, 0.1}));
}

TEST(History, CountsOnWhenASecondSystemIsSolved) {
  History history;
  for (const std::uint64_t done : {10, 20, 5}) {
    history.addError({Phase::Solving, done, {}, 0.1});
  }
  EXPECT_EQ(history.errors().back().x, 25);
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
