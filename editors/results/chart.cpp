#include "editors/results/chart.h"

#include <algorithm>
#include <array>

#include "editors/results/plots.h"

namespace sojourn::editors {
namespace {

// So that a plot can be read by itself, as in a paper.
void explainIntervals(std::vector<Plot>& plots, const Run& run) {
  const auto simulated = std::ranges::find_if(run.experiments, [](const Experiment& experiment) {
    return experiment.confidence.has_value();
  });
  if (simulated == run.experiments.end()) {
    return;
  }
  const QString remark = Charts::tr("simulated, with %1 % confidence intervals")
                             .arg(simulated->confidence.value_or(0) * 100);
  for (Plot& plot : plots) {
    if (plot.shows) {
      plot.draw = [remark, draw = plot.draw](const Choices& choices) {
        Chart chart = draw(choices);
        chart.remark = chart.map ? QString() : remark;
        return chart;
      };
    }
  }
}

}  // namespace

int Chart::choose(const Choices& choices, Selector selector) {
  if (const auto wanted = selector.keys.indexOf(choices.value(selector.key)); wanted >= 0) {
    selector.chosen = static_cast<int>(wanted);
  }
  if (selector.options.isEmpty()) {
    selector.options = selector.keys;
  }
  return selectors.emplace_back(std::move(selector)).chosen;
}

Choices Chart::chosen() const {
  Choices choices;
  for (const Selector& selector : selectors) {
    // A study that comes to vary one more global should get a curve for each of its values.
    if (selector.keys.size() > 1 || selector.key != choice::curves) {
      choices[selector.key] = selector.keys[selector.chosen];
    }
  }
  return choices;
}

std::vector<Plot> plotsOf(const Run& run) {
  std::vector<Plot> plots;
  addAnalysisPlots(plots, run);
  if (run.isSweep()) {
    addSweepPlots(plots, run);
  } else if (run.hasResults()) {
    addExperimentPlots(plots, run);
  }
  explainIntervals(plots, run);
  addConvergencePlots(plots, run);
  return plots;
}

bool shareAxes(const Chart& chart, const Chart& other) {
  const Choices own = chart.chosen();
  const Choices theirs = other.chosen();
  return !chart.map && !other.map && chart.categories.isEmpty() == other.categories.isEmpty() &&
         std::ranges::all_of(std::array{choice::against, choice::show, choice::result},
                             [&](const char* key) { return own.value(key) == theirs.value(key); });
}

void addSeriesOf(Chart& chart, const Chart& other) {
  for (Series series : other.series) {
    if (series.style == Series::Style::Guide) {
      continue;
    }
    for (std::size_t i = 0; !other.categories.isEmpty() && i < series.points.size(); ++i) {
      const QString& category = other.categories[static_cast<int>(series.points[i].x)];
      if (!chart.categories.contains(category)) {
        chart.categories.append(category);
      }
      series.points[i].x = static_cast<double>(chart.categories.indexOf(category));
    }
    series.style = series.style == Series::Style::Bars ? Series::Style::Dots : series.style;
    chart.series.push_back(std::move(series));
  }
}

bool overlay(Chart& chart, Chart other, const QString& name, int number) {
  // A solver's progress has no selectors to tell events from iterations.
  if (!shareAxes(chart, other) ||
      (chart.selectors.empty() && chart.results.empty() && chart.xLabel != other.xLabel)) {
    return false;
  }
  const QString run = other.subtitle == chart.subtitle ? name : name + ", " + other.subtitle;
  for (Series& series : other.series) {
    series.name = series.name.isEmpty() ? run : QString("%1 (%2)").arg(series.name, run);
    series.overlay = number;
  }
  addSeriesOf(chart, other);
  return true;
}

bool hasComplement(const Chart& chart) {
  constexpr double rounding = 1e-9;
  const auto isOutside = [](const ChartPoint& point) {
    return point.y.value < -rounding || point.y.value > 1 + rounding;
  };
  return !chart.map && !chart.series.empty() &&
         std::ranges::none_of(chart.series, [&](const Series& series) {
           return std::ranges::any_of(series.points, isOutside);
         });
}

Chart complementOf(Chart chart) {
  for (Series& series : chart.series) {
    for (ChartPoint& point : series.points) {
      point.y = {1 - point.y.value, 1 - point.y.high, 1 - point.y.low};
    }
  }
  chart.complemented = !chart.complemented;
  const QString label = chart.yLabel;
  if (label.count(" ≤ ") == 1) {
    chart.yLabel.replace(" ≤ ", " > ");
  } else if (label.count(" > ") == 1) {
    chart.yLabel.replace(" > ", " ≤ ");
  } else {
    chart.yLabel.prepend("1 − ");
  }
  chart.title =
      chart.title.startsWith(label) ? chart.yLabel + chart.title.mid(label.size()) : chart.yLabel;
  return chart;
}

}  // namespace sojourn::editors
