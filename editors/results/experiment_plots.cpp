#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>
#include <set>

#include "editors/results/chart.h"
#include "editors/results/plots.h"
#include "editors/translation/library_text.h"
#include "solvers/methods.h"
#include "solvers/results/names.h"

namespace sojourn::editors {
namespace {

using Results = std::vector<Result>;
using Group = std::vector<std::size_t>;

QString rewardText(const Result& result) { return QString::fromStdString(result.reward); }
QString measureText(const Result& result) { return libraryText(describeMeasure(result)); }

/// The results that differ only in their time and argument.
std::vector<Group> groupsOf(const Results& results) {
  std::vector<Group> groups;
  for (std::size_t i = 0; i < results.size(); ++i) {
    const auto group = std::ranges::find_if(groups, [&](const Group& other) {
      return isSameQuantity(results[other.front()], results[i]);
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

void addCurves(Chart& chart, const Run& run, const Group& group, std::vector<double> Result::*axis,
               const std::function<QString(const Result&)>& seriesName) {
  const Results& results = run.results();
  for (const std::size_t i : group) {
    const QString name = seriesName(results[i]);
    const auto found = std::ranges::find(chart.series, name, &Series::name);
    Series& series = found == chart.series.end() ? chart.series.emplace_back() : *found;
    series.name = name;
    series.points.push_back(pointOf((results[i].*axis).back(), results[i], run));
  }
  for (Series& series : chart.series) {
    std::ranges::stable_sort(series.points, {}, &ChartPoint::x);
  }
}

void addLongRunLevel(Chart& chart, const Run& run, const Result& like) {
  // An average's mean tends to the steady state's, but its variance does not, nor does a total.
  const bool converges = like.measure == Measure::Instant ? like.at.empty()
                                                          : like.measure == Measure::Average &&
                                                                like.statistic == Statistic::Mean;
  for (const Result& result : run.results()) {
    if (result.measure == Measure::SteadyState && result.reward == like.reward &&
        result.statistic == like.statistic && converges && std::isfinite(result.value)) {
      chart.series.push_back(
          {Charts::tr("steady state"), {pointOf(0, result, run)}, Series::Style::Level});
    }
  }
}

/// One curve has no legend.
void nameLoneCurve(Chart& chart) {
  if (chart.series.size() == 1) {
    chart.subtitle = chart.series.front().name;
  }
}

Chart againstTime(const Run& run, const Group& group) {
  const Results& results = run.results();
  const Result& first = results[group.front()];
  const bool instant = first.measure == Measure::Instant;
  Chart chart{Charts::tr("%1 against time").arg(valueText(first)),
              instant ? Charts::tr("Time") : Charts::tr("End of the interval"), valueText(first)};
  const std::size_t starts = distinct(results, group, [](const Result& r) { return r.time[0]; });
  const std::size_t ends = distinct(results, group, [](const Result& r) { return r.time.back(); });
  // Intervals that follow each other make one curve; any others make a curve for each start.
  const std::size_t times = distinct(results, group, &Result::time);
  const bool byStart = starts > 1 && (starts < times || ends < times);
  addCurves(chart, run, group, &Result::time, [byStart](const Result& result) {
    return byStart ? Charts::tr("%1 from %2").arg(statisticText(result)).arg(result.time[0])
                   : statisticText(result);
  });
  if (!first.at.empty()) {
    nameLoneCurve(chart);
  }
  addLongRunLevel(chart, run, first);
  return chart;
}

Chart distribution(const Run& run, const Group& group) {
  const Result& first = run.results()[group.front()];
  const QString quantity = quantityText(first);
  const QString title = first.time.empty()
                            ? Charts::tr("Distribution of %1, %2").arg(quantity, measureText(first))
                            : Charts::tr("Distribution of %1").arg(quantity);
  Chart chart{title, QString("%1 (x)").arg(quantity), valueText(first)};
  addCurves(chart, run, group, &Result::at, measureText);
  if (!first.time.empty()) {
    nameLoneCurve(chart);
  }
  return chart;
}

Chart survival(const Run& run, const Group& group) {
  Chart chart = complementOf(distribution(run, group));
  chart.title = Charts::tr("Reliability (survival function) of %1")
                    .arg(quantityText(run.results()[group.front()]));
  return chart;
}

Chart narrowing(const Run& run, const Result& result) {
  const QString title =
      QString("%1: %2, %3").arg(rewardText(result), statisticText(result), measureText(result));
  Series series{statisticText(result), run.history.of(result)};
  series.points.back().unconverged = pointOf(0, result, run).unconverged;
  return {title, Charts::tr("Events simulated"), valueText(result), {series}};
}

Chart singleValues(const Run& run, const Group& group) {
  Chart chart{
      Charts::tr("Single values"), {}, Charts::tr("Value"), {{.style = Series::Style::Bars}}};
  for (const std::size_t i : group) {
    const auto place = static_cast<double>(chart.categories.size());
    chart.series[0].points.push_back(pointOf(place, run.results()[i], run));
    chart.categories.append(resultText(run.results()[i]));
  }
  return chart;
}

Plot plotOf(const Chart& chart, const Run& run, const Group& group) {
  const auto shows = [&run, group](const Result& result) {
    return std::ranges::any_of(
        group, [&](std::size_t i) { return keyOf(run.results()[i]) == keyOf(result); });
  };
  return {chart.title, [chart](const Choices&) { return chart; }, shows};
}

void addAllAgainstTime(std::vector<Plot>& plots, const Run& run, const Group& means) {
  Chart all{Charts::tr("All rewards against time"), Charts::tr("Time"), Charts::tr("Mean")};
  addCurves(all, run, means, &Result::time, rewardText);
  if (all.series.size() > 1) {
    plots.push_back(plotOf(all, run, means));
  }
}

void addSingles(std::vector<Plot>& plots, const Run& run, const Group& singles) {
  const auto first = std::ssize(plots);
  const Solver* solver = findSolver(run.experiments.back().method);
  const bool isStatistical = solver != nullptr && solver->isStatistical;
  for (const std::size_t i : singles) {
    const Result& result = run.results()[i];
    if (isStatistical && !run.history.of(result).empty()) {
      plots.push_back(plotOf(narrowing(run, result), run, {i}));
    }
  }
  if (!singles.empty()) {
    // Several values are best seen side by side; a lone one, as its interval narrows.
    plots.insert(singles.size() > 1 ? plots.begin() + first : plots.end(),
                 plotOf(singleValues(run, singles), run, singles));
  }
}

}  // namespace

void addExperimentPlots(std::vector<Plot>& plots, const Run& run) {
  const Results& results = run.results();
  Group means;
  Group singles;
  for (const Group& group : groupsOf(results)) {
    const Result& first = results[group.front()];
    const bool manyTimes = distinct(results, group, &Result::time) > 1;
    const bool isCdf =
        first.statistic == Statistic::Cdf && distinct(results, group, &Result::at) > 1;
    if (manyTimes) {
      plots.push_back(plotOf(againstTime(run, group), run, group));
    }
    if (isCdf) {
      plots.push_back(plotOf(distribution(run, group), run, group));
    }
    if (isCdf && first.measure == Measure::FirstTime) {
      plots.push_back(plotOf(survival(run, group), run, group));
    }
    if (manyTimes && first.measure == Measure::Instant && first.statistic == Statistic::Mean) {
      means.insert(means.end(), group.begin(), group.end());
    } else if (!manyTimes && !isCdf) {
      singles.insert(singles.end(), group.begin(), group.end());
    }
  }
  addAllAgainstTime(plots, run, means);
  addSingles(plots, run, singles);
}

}  // namespace sojourn::editors
