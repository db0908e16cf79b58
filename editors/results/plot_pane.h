#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "editors/document/document.h"
#include "editors/results/figure.h"

class QCheckBox;
class QComboBox;
class QGridLayout;
class QHBoxLayout;
class QMenu;
class QToolButton;

namespace sojourn::editors {

class ChartView;

/// One of a run's plots, with the controls that choose it. What the user chooses outlasts a run, so
/// that solving again shows the same plot. For a plot that the project keeps, it is an edit.
class PlotPane : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(PlotPane)

 public:
  /// `document` and `run` must outlive the pane. `drawn` is called after each change of the figure.
  PlotPane(Document& document, const Run& run, std::function<void()> drawn);

  /// Must follow every change of the run.
  void refresh();

  void setOverlays(Overlays overlays);

  /// Turns to a plot that has the result, unless this one has.
  void showPlotOf(const Result& result);

  /// Turns to that plot of the project, as soon as there is a run for it.
  void showKept(const std::string& name);

  /// The name of the plot shown, if the project keeps it.
  std::string kept() const;

  /// False for a plot of the solver's progress, which no kept run holds.
  bool canKeep() const;

  /// Adds the plot shown to the project, unless it is there.
  void keep();

  void addButton(QWidget* button);

  const Figure& figure() const { return figure_; }
  ChartView& view() const { return *view_; }

 private:
  struct Entry {
    const Plot* plot;
    std::string kept;
  };

  const Entry* current() const;
  PlotDefinition definition() const;
  void change(const QString& what, const std::function<void(PlotDefinition&)>& edit);
  QCheckBox* scaleBox(const QString& text, PlotAxis PlotDefinition::*axis);
  void follow(const Change& change);
  void list();
  void turnTo(const Entry& entry);
  void draw();
  void offerRewards(QMenu& menu);
  void showSelectors();
  void select(const Selector& selector, int option);

  Document& document_;
  const Run& run_;
  std::function<void()> drawn_;
  std::vector<Plot> plots_;
  std::vector<PlotDefinition> listed_;  ///< The project's, as `entries_` was made from them.
  std::vector<Entry> entries_;
  Overlays overlays_;
  QString chosenTitle_;
  std::string chosenKept_;
  PlotDefinition draft_;  ///< Of a plot that is not kept.
  QString draftTitle_;    ///< Of the plot that it is for.
  Figure figure_;
  std::vector<Selector> selectors_;
  std::vector<QComboBox*> selectorBoxes_;
  ChartView* view_;
  QComboBox* plotChoice_;
  QToolButton* rewards_;
  QCheckBox* logX_;
  QCheckBox* logY_;
  QCheckBox* complement_;
  QHBoxLayout* choiceRow_;
  QGridLayout* selectorGrid_;
};

}  // namespace sojourn::editors
