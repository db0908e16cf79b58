#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>
#include <numeric>
#include <set>

#include "editors/results/chart.h"
#include "editors/results/plots.h"
#include "editors/translation/library_text.h"
#include "editors/translation/text_of.h"
#include "solvers/methods.h"
#include "solvers/results/names.h"

namespace sojourn::editors {
namespace {

using Results = std::vector<Result>;
using Group = std::vector<std::size_t>;

QString rewardText(const Result& result) { return QString::fromStdString(result.reward); }
QString measureText(const Result& result) { return libraryText(describeMeasure(result)); }

std::vector<Group> groupsOf(
    const Results& results, const Group& among,
    const std::function<bool(const Result&, const Result&)>& belongTogether) {
  std::vector<Group> groups;
  for (const std::size_t i : among) {
    const auto group = std::ranges::find_if(groups, [&](const Group& other) {
      return belongTogether(results[other.front()], results[i]);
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
               const std::function<Series(const Result&)>& curveOf) {
  const Results& results = run.results();
  for (const std::size_t i : group) {
    const Series curve = curveOf(results[i]);
    const auto found = std::ranges::find(chart.series, curve.id, &Series::id);
    Series& series = found == chart.series.end() ? chart.series.emplace_back(curve) : *found;
    chart.results.push_back(&results[i]);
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
      chart.series.push_back({.name = Charts::tr("steady state"),
                              .points = {pointOf(0, result, run)},
                              .style = Series::Style::Level,
                              .id = textOf(describeMeasure(result))});
      chart.results.push_back(&result);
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
              withUnit(instant ? Charts::tr("Time") : Charts::tr("End of the interval"),
                       textOf(run.units.ofTime())),
              valueText(first)};
  chart.yUnit = textOf(run.units.of(first));
  chart.choose(
      {}, {choice::against, Charts::tr("Against"), {instant ? "(time)" : "(end)"}, {chart.xLabel}});
  const std::size_t starts = distinct(results, group, [](const Result& r) { return r.time[0]; });
  const std::size_t ends = distinct(results, group, [](const Result& r) { return r.time.back(); });
  // Intervals that follow each other make one curve; any others make a curve for each start.
  const std::size_t times = distinct(results, group, &Result::time);
  const bool byStart = starts > 1 && (starts < times || ends < times);
  addCurves(chart, run, group, &Result::time, [byStart](const Result& result) {
    const QString id = textOf(describeStatistic(result));
    return byStart
               ? Series{.name =
                            Charts::tr("%1 from %2").arg(statisticText(result)).arg(result.time[0]),
                        .id = id + " from " + numberText(result.time[0])}
               : Series{.name = statisticText(result), .id = id};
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
  const QString unit = textOf(run.units.ofVariable(first));
  Chart chart{
      title,
      unit.isEmpty() ? QString("%1 (x)").arg(quantity) : QString("%1, x (%2)").arg(quantity, unit),
      valueText(first)};
  addCurves(chart, run, group, &Result::at, [](const Result& result) {
    return Series{.name = measureText(result), .id = textOf(describeMeasure(result))};
  });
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
  return {.title = title,
          .xLabel = Charts::tr("Events simulated"),
          .yLabel = valueText(result),
          .series = {series},
          .yUnit = textOf(run.units.of(result))};
}

/// Results may share an axis only if this is the same for them.
QString dimensionText(const Result& result, const Units& units) {
  if (!isMoment(result.statistic)) {
    return Charts::tr("Probabilities");
  }
  const bool mean = result.statistic == Statistic::Mean;
  QString text = mean ? Charts::tr("Means") : Charts::tr("Variances");
  if (units.isAboutTime(result)) {
    text = mean ? Charts::tr("Mean times") : Charts::tr("Variances of times");
  } else if (result.measure == Measure::Interval || result.measure == Measure::FirstTime) {
    text = mean ? Charts::tr("Mean totals") : Charts::tr("Variances of totals");
  }
  return withUnit(text, textOf(units.of(result)));
}

Chart singleValues(const Run& run, const Group& group, bool isOnlyOne) {
  const QString dimension = dimensionText(run.results()[group.front()], run.units);
  Chart chart{
      isOnlyOne ? Charts::tr("Single values") : Charts::tr("Single values: %1").arg(dimension),
      {},
      dimension,
      {{.style = Series::Style::Bars}}};
  for (const std::size_t i : group) {
    const auto place = static_cast<double>(chart.categories.size());
    chart.series[0].points.push_back(pointOf(place, run.results()[i], run));
    chart.categories.append(resultText(run.results()[i]));
    chart.results.push_back(&run.results()[i]);
  }
  return chart;
}

Plot plotOf(const Chart& chart, std::optional<PlotKind> kind, const Run& run, const Group& group) {
  const auto shows = [&run, group](const Result& result) {
    return std::ranges::any_of(
        group, [&](std::size_t i) { return keyOf(run.results()[i]) == keyOf(result); });
  };
  Plot plot{chart.title, [chart](const Choices&) { return chart; }, kind, shows};
  for (const std::size_t i : group) {
    if (kind && (plot.quantities.empty() || kind == PlotKind::Bars)) {
      plot.quantities.push_back(withoutValue(run.results()[i]));
    }
  }
  return plot;
}

void addSingles(std::vector<Plot>& plots, const Run& run, const Group& singles) {
  const auto first = std::ssize(plots);
  const Solver* solver = findSolver(run.experiments.back().method);
  const bool isStatistical = solver != nullptr && solver->isStatistical;
  for (const std::size_t i : singles) {
    const Result& result = run.results()[i];
    if (isStatistical && !run.history.of(result).empty()) {
      plots.push_back(plotOf(narrowing(run, result), {}, run, {i}));
    }
  }
  const std::vector<Group> groups =
      groupsOf(run.results(), singles, [&](const Result& a, const Result& b) {
        return dimensionText(a, run.units) == dimensionText(b, run.units);
      });
  std::vector<Plot> bars;
  bars.reserve(groups.size());
  for (const Group& group : groups) {
    bars.push_back(
        plotOf(singleValues(run, group, groups.size() == 1), PlotKind::Bars, run, group));
  }
  // Several values are best seen side by side; a lone one, as its interval narrows.
  plots.insert(singles.size() > 1 ? plots.begin() + first : plots.end(), bars.begin(), bars.end());
}

}  // namespace

void addExperimentPlots(std::vector<Plot>& plots, const Run& run) {
  const Results& results = run.results();
  Group singles;
  Group all(results.size());
  std::iota(all.begin(), all.end(), 0);
  for (const Group& group : groupsOf(results, all, isSameQuantity)) {
    const Result& first = results[group.front()];
    const bool manyTimes = distinct(results, group, &Result::time) > 1;
    const bool isCdf =
        first.statistic == Statistic::Cdf && distinct(results, group, &Result::at) > 1;
    if (manyTimes) {
      plots.push_back(plotOf(againstTime(run, group), PlotKind::Curves, run, group));
    }
    if (isCdf) {
      plots.push_back(plotOf(distribution(run, group), PlotKind::Distribution, run, group));
    }
    if (isCdf && first.measure == Measure::FirstTime) {
      plots.push_back(plotOf(survival(run, group), PlotKind::Survival, run, group));
    }
    if (!manyTimes && !isCdf) {
      singles.insert(singles.end(), group.begin(), group.end());
    }
  }
  addSingles(plots, run, singles);
}

}  // namespace sojourn::editors
