#pragma once

#include "editors/results/chart.h"
#include "editors/results/chart_drawing.h"

class QCPColorScale;

namespace sojourn::editors {

/// Adds the chart's curves, dots and bars with their intervals, and lists them in the legend. The
/// axes must be set up. With a `ramp`, each curve takes the colour of its key from it.
void addSeries(QCustomPlot& plot, const Chart& chart, const ChartStyle& look,
               const QCPColorScale* ramp);

/// Adds the map to the scale's plot, in the scale's colours. It is drawn in shapes, so that cells
/// may differ in size and stay sharp in a PDF.
void addHeatMapItem(QCPColorScale& scale, const HeatMap& map);

}  // namespace sojourn::editors
