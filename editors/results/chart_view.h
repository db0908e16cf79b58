#pragma once

#include <QWidget>
#include <memory>

namespace sojourn::editors {

struct Chart;

/// Draws a chart with its confidence bands. The wheel zooms, a drag pans, a double click fits, and
/// the point nearest to the cursor shows its value.
class ChartView : public QWidget {
 public:
  ChartView();
  ~ChartView() override;

  /// Keeps the user's zoom while the title stays the same.
  void setChart(const Chart& chart);
  void setLogarithmic(Qt::Orientation axis, bool logarithmic);
  void fit();

  /// Black on white in either colour scheme, at a size for a paper. False if it was not written.
  bool savePng(const QString& file);
  bool savePdf(const QString& file);

 protected:
  void changeEvent(QEvent* event) override;

 private:
  class Plot;
  std::unique_ptr<Plot> plot_;
};

}  // namespace sojourn::editors
