#pragma once

#include "editors/results/chart.h"

// The axes of a chart. x and y are the chart's own, also where it lies on its side.
namespace sojourn::editors {

struct Extent {
  double low = 0;
  double high = 1;
};

/// The range of an axis that shows every point that can be drawn on it, with a little room.
Extent extentOf(const Chart& chart, Qt::Orientation axis, bool logarithmic);

/// That range, with the ends that the user has set.
Extent rangeOf(const Chart& chart, Qt::Orientation axis, bool logarithmic);

/// Says how many points have no place on the axes, and why. Empty if all have one.
QString noteOnMissingPoints(const Chart& chart, Qt::Orientations logarithmic);

/// Whether a number has a place on such an axis.
bool isDrawable(double value, bool logarithmic);

/// In rising order, each once.
std::vector<double> distinctValues(std::vector<double> values);

/// Whether settings of a global are spaced by factors rather than by steps.
bool growsByFactors(const std::vector<double>& settings);

/// Whether results are positive and of very different sizes.
bool spansDecades(const std::vector<double>& values);

/// As the user has chosen, or else as the numbers suggest.
bool suitsLogarithm(const Chart& chart, Qt::Orientation axis);

/// Whether ticks between whole numbers would mean nothing.
bool isWhole(const Chart& chart, Qt::Orientation axis);

/// Where the cells around these rising centres begin and end.
std::vector<double> cellEdges(const std::vector<double>& centres, bool logarithmic);

}  // namespace sojourn::editors
