#pragma once

#include <QString>
#include <vector>

#include "editors/results/run.h"

namespace sojourn::editors {

struct Series {
  QString name;
  std::vector<ChartPoint> points;  ///< In order of x.
  bool level = false;              ///< One value for every x, drawn as a dashed line.
};

/// What a plot shows, apart from how it is drawn.
struct Chart {
  QString title;
  QString xLabel;
  QString yLabel;
  std::vector<Series> series;
  std::vector<std::size_t> results;  ///< Those it shows, as indices into Run::results.
};

/// Curves against time, then distributions. Each result that lies on no curve gets a chart of its
/// estimate as the run goes.
std::vector<Chart> chartsOf(const Run& run);

/// "mean" or "P(X ≤ 2)".
QString statisticText(const Result& result);

}  // namespace sojourn::editors
