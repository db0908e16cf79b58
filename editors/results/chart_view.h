#pragma once

#include <QWidget>
#include <memory>

#include "editors/results/chart.h"

namespace sojourn::editors {

/// Draws a chart with its confidence bands. The wheel zooms, a drag pans, a double click fits, and
/// the point nearest to the cursor shows its value.
class ChartView : public QWidget {
 public:
  ChartView();
  ~ChartView() override;

  /// Keeps the user's zoom while the axes stay the same.
  void setChart(Chart chart);
  const Chart& chart() const;

  /// By the axes on screen. One that holds names has no scale.
  bool hasScale(Qt::Orientation axis) const;
  bool isLogarithmic(Qt::Orientation axis) const;
  void fit();

  /// Black on white in either colour scheme, at the chart's size for paper.
  QByteArray toPng();
  QByteArray toPdf();
  QByteArray toSvg();

 protected:
  void changeEvent(QEvent* event) override;

 private:
  class Surface;
  std::unique_ptr<Surface> surface_;
};

}  // namespace sojourn::editors
