#pragma once

#include <QWidget>
#include <functional>
#include <vector>

#include "editors/results/chart.h"

class QComboBox;
class QLabel;
class QStackedWidget;

namespace sojourn::editors {

class ChartView;
class ResultTable;

/// The tab that shows a run: its state, a plot, and the table beside it.
class ResultsView : public QWidget {
  Q_OBJECT

 public:
  /// `run` must outlive the view.
  explicit ResultsView(const Run& run);

  /// Shows the run as it now is.
  void refresh();

  QList<QAction*> exportActions() const { return exports_; }

 signals:
  void exported(const QString& file);
  void exportFailed(const QString& message);

 private:
  QWidget* createHeader();
  QWidget* createPlotPane();
  void addExport(const QString& text, const QString& suffix, const QString& filter,
                 const std::function<void(const QString&)>& write);
  void refreshCharts();
  void showChart();
  void showChartOf(std::size_t result);

  const Run& run_;
  std::vector<Chart> charts_;
  QString chosenTitle_;  ///< Outlasts a run, so that solving again shows the same plot.
  QList<QAction*> exports_;
  QWidget* header_ = nullptr;
  QLabel* symbol_;
  QLabel* headline_;
  QLabel* details_;
  QWidget* staleMark_ = nullptr;
  QLabel* emptyText_;
  QStackedWidget* body_;
  QComboBox* chartChoice_;
  ChartView* plot_;
  ResultTable* table_;
};

}  // namespace sojourn::editors
