#include "editors/results/chart_extent.h"

#include <algorithm>
#include <cmath>

namespace sojourn::editors {
namespace {

std::vector<double> valuesAlong(const Chart& chart, Qt::Orientation axis, bool withIntervals) {
  if (chart.map) {
    return axis == Qt::Vertical ? chart.map->ys : chart.map->xs;
  }
  std::vector<double> values;
  for (const Series& series : chart.series) {
    for (const ChartPoint& point : series.points) {
      if (axis == Qt::Vertical && withIntervals) {
        values.insert(values.end(), {point.y.value, point.y.low, point.y.high});
      } else if (axis == Qt::Vertical) {
        values.push_back(point.y.value);
      } else if (series.style != Series::Style::Level) {
        values.push_back(point.x);
      }
    }
  }
  return values;
}

bool hasBars(const Chart& chart) {
  return std::ranges::count(chart.series, Series::Style::Bars, &Series::style) > 0;
}

/// Bars start at 0, and have their values written beyond their ends.
Extent aroundBars(double least, double most, bool logarithmic) {
  // A label that is cut off would lose its sign or its last digits.
  constexpr double room = 0.4;
  if (logarithmic) {
    const double factor = std::max(2.0, std::pow(most / least, room));
    return {least / factor, most * factor * 1.5};
  }
  const double margin = room * (std::max(most, 0.0) - std::min(least, 0.0));
  if (margin == 0) {
    return {};
  }
  return {least < 0 ? least - margin : 0, most >= 0 ? most + margin : 0};
}

}  // namespace

bool isDrawable(double value, bool logarithmic) {
  return std::isfinite(value) && (!logarithmic || value > 0);
}

Extent extentOf(const Chart& chart, Qt::Orientation axis, bool logarithmic) {
  if (axis == Qt::Horizontal && !chart.categories.isEmpty()) {
    const auto count = static_cast<double>(chart.categories.size());
    const double room = std::max(0.6, (6 - count) / 2);
    return {-room, count - 1 + room};
  }
  std::vector<double> values = valuesAlong(chart, axis, true);
  std::erase_if(values, [&](double value) { return !isDrawable(value, logarithmic); });
  if (values.empty()) {
    return logarithmic ? Extent{0.1, 10} : Extent{};
  }
  if (chart.map && !chart.map->contours) {
    values = cellEdges(values, logarithmic);
    return {values.front(), values.back()};
  }
  const auto [least, most] = std::ranges::minmax(values);
  if (hasBars(chart)) {
    return aroundBars(least, most, logarithmic);
  }
  const bool onePoint =
      !chart.map && chart.series.size() == 1 && chart.series.front().points.size() == 1;
  const double room = onePoint ? 0.5 : (axis == Qt::Vertical && !chart.map ? 0.07 : 0.03);
  // Rounding errors alone would be blown up into a shape.
  const bool flat = most - least <= 1e-9 * std::abs(most);
  if (logarithmic) {
    const double factor = flat ? 2 : std::exp(room * (std::log(most) - std::log(least)));
    return {least / factor, most * factor};
  }
  if (flat && axis == Qt::Vertical && !chart.map && least > 0.5 && most <= 1 + 1e-9) {
    return {-0.07, 1.07};  // Most likely a probability.
  }
  const double alone = least == 0 ? 1 : std::abs(least);
  const double margin = flat ? alone : room * (most - least);
  return {least - margin, most + margin};
}

Extent rangeOf(const Chart& chart, Qt::Orientation axis, bool logarithmic) {
  Extent range = extentOf(chart, axis, logarithmic);
  if (axis == Qt::Horizontal && !chart.categories.isEmpty()) {
    return range;
  }
  const double span = logarithmic ? range.high / range.low : range.high - range.low;
  const double from = chart.limits(axis).from.value_or(NAN);
  const double to = chart.limits(axis).to.value_or(NAN);
  range.low = isDrawable(from, logarithmic) ? from : range.low;
  range.high = isDrawable(to, logarithmic) ? to : range.high;
  // The one end that is set lies beyond all the points.
  if (range.low >= range.high && range.low == from) {
    range.high = logarithmic ? from * span : from + span;
  } else if (range.low >= range.high) {
    range.low = logarithmic ? to / span : to - span;
  }
  return range;
}

QString noteOnMissingPoints(const Chart& chart, Qt::Orientations logarithmic) {
  std::size_t notPositive = 0;
  std::size_t notFinite = 0;
  const auto count = [&](double x, double y, bool isWrittenOut) {
    if (!std::isfinite(y)) {
      notFinite += isWrittenOut ? 0 : 1;
    } else if (!isDrawable(x, logarithmic.testFlag(Qt::Horizontal)) ||
               !isDrawable(y, logarithmic.testFlag(Qt::Vertical))) {
      ++notPositive;
    }
  };
  if (chart.map) {
    for (const double x : chart.map->xs) {
      std::ranges::for_each(chart.map->ys, [&](double y) { count(x, y, false); });
    }
  }
  for (std::size_t i = 0; !chart.map && i < chart.series.size(); ++i) {
    const Series::Style style = chart.series[i].style;
    for (const ChartPoint& point : chart.series[i].points) {
      count(style == Series::Style::Level ? 1 : point.x, point.y.value,
            style == Series::Style::Bars);
    }
  }
  QStringList notes;
  if (notPositive > 0) {
    notes.append(Charts::tr("Not drawn, as a logarithmic axis has only values above 0: %1")
                     .arg(notPositive));
  }
  if (notFinite > 0) {
    notes.append(Charts::tr("Infinite or unknown, and not drawn: %1").arg(notFinite));
  }
  return notes.join("; ");
}

std::vector<double> distinctValues(std::vector<double> values) {
  std::erase_if(values, [](double value) { return std::isnan(value); });
  values.erase(std::unique(values.begin(), values.end()), values.end());
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
  return values;
}

bool growsByFactors(const std::vector<double>& settings) {
  const std::vector<double> values = distinctValues(settings);
  if (values.size() < 3 || values.front() <= 0 || values.back() < 15 * values.front()) {
    return false;
  }
  const double median = std::sqrt(values[values.size() / 2] * values[(values.size() - 1) / 2]);
  const double geometric = std::sqrt(values.front() * values.back());
  return median / geometric < (values.front() + values.back()) / 2 / median;
}

bool spansDecades(const std::vector<double>& values) {
  double least = HUGE_VAL;
  double most = 0;
  for (const double value : values) {
    if (std::isfinite(value)) {
      least = std::min(least, value);
      most = std::max(most, value);
    }
  }
  return least > 0 && most > 2000 * least;
}

bool suitsLogarithm(const Chart& chart, Qt::Orientation axis) {
  const AxisLimits& limits = chart.limits(axis);
  if (axis == Qt::Horizontal && !chart.categories.isEmpty()) {
    return false;
  }
  if (limits.scale != AxisScale::Automatic || limits.from.value_or(1) <= 0 ||
      limits.to.value_or(1) <= 0) {
    return limits.scale == AxisScale::Logarithmic;
  }
  const std::vector<double> values = valuesAlong(chart, axis, false);
  if (axis == Qt::Vertical && !chart.map) {
    return spansDecades(values);
  }
  return growsByFactors(values);
}

bool isWhole(const Chart& chart, Qt::Orientation axis) {
  const std::vector<double> values = valuesAlong(chart, axis, false);
  return (axis == Qt::Horizontal || chart.map) && values.size() > 1 &&
         std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
}

std::vector<double> cellEdges(const std::vector<double>& centres, bool logarithmic) {
  if (centres.size() == 1) {
    const double half = centres[0] == 0 ? 0.5 : std::abs(centres[0]) / 2;
    return {centres[0] - half, centres[0] + half};
  }
  const auto between = [logarithmic](double from, double to, double share) {
    return logarithmic && from > 0 && to > 0 ? from * std::pow(to / from, share)
                                             : from + share * (to - from);
  };
  std::vector<double> edges{between(centres[0], centres[1], -0.5)};
  for (std::size_t i = 1; i < centres.size(); ++i) {
    edges.push_back(between(centres[i - 1], centres[i], 0.5));
  }
  edges.push_back(between(centres[centres.size() - 2], centres.back(), 1.5));
  return edges;
}

}  // namespace sojourn::editors
