#pragma once

#include "editors/results/chart_drawing.h"

class QCPColorScale;

namespace sojourn::editors {

/// Adds the chart's curves, dots and bars with their intervals, and lists them in the legend. The
/// axes must be set up. With a `ramp`, each curve takes the colour of its key from it.
void addSeries(QCustomPlot& plot, const Chart& chart, const ChartLook& look,
               const QCPColorScale* ramp);

}  // namespace sojourn::editors
