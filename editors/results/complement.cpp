#include "editors/results/complement.h"

#include <algorithm>

namespace sojourn::editors {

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
