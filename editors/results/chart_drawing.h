#pragma once

#include <QColor>

#include "editors/results/chart.h"

class QCPAxis;
class QCustomPlot;

namespace sojourn::editors {

struct ChartStyle {
  QColor paper = Qt::white;
  QColor ink = Qt::black;
  Qt::Orientations logarithmic;  ///< Of the chart's own x and y.
  bool keepRanges = false;
};

/// Replaces what the plot shows, apart from its overlay layer.
void drawChart(QCustomPlot& plot, const Chart& chart, const ChartStyle& look);

/// The axis along which the chart's own x or y runs.
QCPAxis* axisOf(const QCustomPlot& plot, const Chart& chart, Qt::Orientation axis);

}  // namespace sojourn::editors
