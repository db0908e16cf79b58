#pragma once

#include "editors/results/chart.h"

namespace sojourn::editors {

struct Extent {
  double low = 0;
  double high = 1;
};

/// The range of an axis that shows every point that can be drawn on it, with a little room.
Extent extentOf(const Chart& chart, Qt::Orientation axis, bool logarithmic);

/// Whether a number has a place on such an axis.
bool isDrawable(double value, bool logarithmic);

}  // namespace sojourn::editors
