#pragma once

#include <QCoreApplication>
#include <QWidget>
#include <map>

#include "editors/results/chart.h"

class QCheckBox;
class QComboBox;
class QGridLayout;

namespace sojourn::editors {

class ChartView;

/// Other runs to draw with the one shown, by their numbers.
using Overlays = std::map<std::size_t, std::shared_ptr<const Run>>;

/// One of a run's plots, with the controls that choose it. What the user chooses outlasts a run, so
/// that solving again shows the same plot.
class PlotPane : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(PlotPane)

 public:
  /// `run` must outlive the pane. `tableWanted` hears the title of the table that goes with a plot.
  PlotPane(const Run& run, std::function<void(const QString&)> tableWanted);

  /// Must follow every change of the run.
  void refresh();

  void setOverlays(Overlays overlays);

  /// Turns to a plot that has the result, unless this one has.
  void showPlotOf(const Result& result);

  ChartView& view() const { return *view_; }

 private:
  QCheckBox* scaleBox(const QString& text, Qt::Orientation axis);
  void draw();
  void addOverlays(Chart& chart, const QString& title) const;
  void showSelectors(const std::vector<Selector>& selectors);

  const Run& run_;
  std::function<void(const QString&)> tableWanted_;
  std::vector<Plot> plots_;
  Overlays overlays_;
  QString chosenTitle_;
  QString complementedTitle_;  ///< Of the plot that is shown as 1 − y.
  Choices choices_;
  std::vector<Selector> selectors_;
  std::vector<QComboBox*> selectorBoxes_;
  ChartView* view_;
  QComboBox* plotChoice_;
  QCheckBox* logX_;
  QCheckBox* logY_;
  QCheckBox* complement_;
  QGridLayout* selectorGrid_;
};

}  // namespace sojourn::editors
