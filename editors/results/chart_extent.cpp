#include "editors/results/chart_extent.h"

#include <algorithm>
#include <cmath>

namespace sojourn::editors {

bool isDrawable(double value, bool logarithmic) {
  return std::isfinite(value) && (!logarithmic || value > 0);
}

Extent extentOf(const Chart& chart, Qt::Orientation axis, bool logarithmic) {
  std::vector<double> values;
  for (const Series& series : chart.series) {
    for (const ChartPoint& point : series.points) {
      if (axis == Qt::Vertical) {
        values.insert(values.end(), {point.y.value, point.y.low, point.y.high});
      } else if (!series.level) {
        values.push_back(point.x);
      }
    }
  }
  std::erase_if(values, [&](double value) { return !isDrawable(value, logarithmic); });
  if (values.empty()) {
    return logarithmic ? Extent{0.1, 10} : Extent{};
  }
  const auto [least, most] = std::ranges::minmax(values);
  const bool onePoint = chart.series.size() == 1 && chart.series.front().points.size() == 1;
  const double room = onePoint ? 0.5 : (axis == Qt::Vertical ? 0.07 : 0.02);
  if (logarithmic) {
    const double factor = least == most ? 2 : std::pow(most / least, room);
    return {least / factor, most * factor};
  }
  const double alone = least == 0 ? 1 : std::abs(least);
  const double margin = least == most ? alone : room * (most - least);
  return {least - margin, most + margin};
}

}  // namespace sojourn::editors
