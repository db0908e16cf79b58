#include "editors/results/chart.h"

#include <QCoreApplication>
#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>
#include <set>

#include "solvers/results/names.h"

namespace sojourn::editors {
namespace {

struct Charts {
  Q_DECLARE_TR_FUNCTIONS(Charts)
};

using Results = std::vector<Result>;
using Group = std::vector<std::size_t>;

QString rewardText(const Result& result) { return QString::fromStdString(result.reward); }
QString measureText(const Result& result) {
  return QString::fromStdString(describeMeasure(result));
}
Estimate estimateOf(const Result& result) { return {result.value, result.low, result.high}; }

/// The results that differ only in their time and argument.
std::vector<Group> groupsOf(const Results& results) {
  std::vector<Group> groups;
  for (std::size_t i = 0; i < results.size(); ++i) {
    const auto group = std::ranges::find_if(groups, [&](const Group& other) {
      const Result& first = results[other.front()];
      return first.reward == results[i].reward && first.measure == results[i].measure &&
             first.statistic == results[i].statistic;
    });
    (group == groups.end() ? groups.emplace_back() : *group).push_back(i);
  }
  return groups;
}

template <typename Key>
std::size_t distinct(const Results& results, const Group& group, Key key) {
  std::set<std::decay_t<std::invoke_result_t<Key, const Result&>>> values;
  for (const std::size_t i : group) {
    values.insert(std::invoke(key, results[i]));
  }
  return values.size();
}

void addCurves(Chart& chart, const Results& results, std::vector<double> Result::*axis,
               const std::function<QString(const Result&)>& seriesName) {
  for (const std::size_t i : chart.results) {
    const QString name = seriesName(results[i]);
    const auto found = std::ranges::find(chart.series, name, &Series::name);
    Series& series = found == chart.series.end() ? chart.series.emplace_back() : *found;
    series.name = name;
    series.points.push_back({(results[i].*axis).back(), estimateOf(results[i])});
  }
  for (Series& series : chart.series) {
    std::ranges::stable_sort(series.points, {}, &ChartPoint::x);
  }
}

QString quantityText(const Result& result) {
  QString name = rewardText(result);
  if (result.measure == Measure::Interval) {
    name = Charts::tr("total %1").arg(name);
  } else if (result.measure == Measure::Average) {
    name = Charts::tr("average %1").arg(name);
  }
  return name;
}

QString valueText(const Result& result) {
  if (result.statistic == Statistic::Mean) {
    return Charts::tr("Mean of %1").arg(quantityText(result));
  }
  return result.statistic == Statistic::Variance
             ? Charts::tr("Variance of %1").arg(quantityText(result))
             : Charts::tr("Probability for %1").arg(quantityText(result));
}

void addLongRunLevel(Chart& chart, const Results& results, const Result& like) {
  // An average's mean tends to the steady state's, but its variance does not, nor does a total.
  const bool converges = like.measure == Measure::Instant ? like.at.empty()
                                                          : like.measure == Measure::Average &&
                                                                like.statistic == Statistic::Mean;
  for (const Result& result : results) {
    if (result.measure == Measure::SteadyState && result.reward == like.reward &&
        result.statistic == like.statistic && converges && std::isfinite(result.value)) {
      chart.series.push_back({Charts::tr("steady state"), {{0, estimateOf(result)}}, true});
    }
  }
}

/// One curve has no legend, and an exported plot has no title, so the axis must say what it is.
void nameLoneCurve(Chart& chart) {
  if (chart.series.size() == 1) {
    chart.yLabel += ", " + chart.series.front().name;
  }
}

Chart againstTime(const Results& results, const Group& group) {
  const Result& first = results[group.front()];
  const bool instant = first.measure == Measure::Instant;
  Chart chart{Charts::tr("%1 against time").arg(valueText(first)),
              instant ? Charts::tr("Time") : Charts::tr("End of the interval"),
              valueText(first),
              {},
              group};
  const std::size_t starts = distinct(results, group, [](const Result& r) { return r.time[0]; });
  const std::size_t ends = distinct(results, group, [](const Result& r) { return r.time.back(); });
  // Intervals that follow each other make one curve; any others make a curve for each start.
  const std::size_t times = distinct(results, group, &Result::time);
  const bool byStart = starts > 1 && (starts < times || ends < times);
  addCurves(chart, results, &Result::time, [byStart](const Result& result) {
    return byStart ? Charts::tr("%1 from %2").arg(statisticText(result)).arg(result.time[0])
                   : statisticText(result);
  });
  if (!first.at.empty()) {
    nameLoneCurve(chart);
  }
  addLongRunLevel(chart, results, first);
  return chart;
}

Chart distribution(const Results& results, const Group& group) {
  const Result& first = results[group.front()];
  const QString quantity = quantityText(first);
  const QString title = first.time.empty()
                            ? Charts::tr("Distribution of %1, %2").arg(quantity, measureText(first))
                            : Charts::tr("Distribution of %1").arg(quantity);
  Chart chart{title, "x", QString("P(%1 ≤ x)").arg(quantity), {}, group};
  addCurves(chart, results, &Result::at, measureText);
  nameLoneCurve(chart);
  return chart;
}

Chart narrowing(const Run& run, std::size_t index) {
  const Result& result = run.results()[index];
  const bool simulated = run.experiments.back().method == Method::Simulation;
  const Series series{statisticText(result), run.history.of(result)};
  const QString title =
      QString("%1: %2, %3").arg(rewardText(result), statisticText(result), measureText(result));
  return {title,
          simulated ? Charts::tr("Events simulated") : Charts::tr("Iterations"),
          title,
          {series},
          {index}};
}

void addOverlay(std::vector<Chart>& charts, const Results& results) {
  Chart all{Charts::tr("All rewards against time"), Charts::tr("Time"), Charts::tr("Mean")};
  for (const Chart& chart : charts) {
    const Result& first = results[chart.results.front()];
    if (first.measure == Measure::Instant && first.statistic == Statistic::Mean) {
      all.results.insert(all.results.end(), chart.results.begin(), chart.results.end());
    }
  }
  addCurves(all, results, &Result::time, rewardText);
  if (all.series.size() > 1) {
    charts.push_back(std::move(all));
  }
}

}  // namespace

QString statisticText(const Result& result) {
  return QString::fromStdString(describeStatistic(result)).replace("<=", "≤");
}

std::vector<Chart> chartsOf(const Run& run) {
  const Results& results = run.results();
  std::vector<Chart> charts;
  std::vector<Chart> singles;
  for (const Group& group : groupsOf(results)) {
    const bool manyTimes = distinct(results, group, &Result::time) > 1;
    const bool isCdf = results[group.front()].statistic == Statistic::Cdf &&
                       distinct(results, group, &Result::at) > 1;
    if (manyTimes) {
      charts.push_back(againstTime(results, group));
    }
    if (isCdf) {
      charts.push_back(distribution(results, group));
    }
    for (std::size_t i = 0; !manyTimes && !isCdf && i < group.size(); ++i) {
      singles.push_back(narrowing(run, group[i]));
    }
  }
  addOverlay(charts, results);
  std::ranges::move(singles, std::back_inserter(charts));
  return charts;
}

}  // namespace sojourn::editors
