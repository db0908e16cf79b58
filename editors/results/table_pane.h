#pragma once

#include <QCoreApplication>
#include <QWidget>
#include <functional>

#include "editors/results/result_rows.h"
#include "solvers/output/text_table.h"

class QCheckBox;
class QComboBox;
class QLabel;

namespace sojourn::editors {

/// A run's tables, one at a time: its results, with those that have not converged marked, and
/// those of its analysis.
class TablePane : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(TablePane)

 public:
  /// `run` must outlive the pane. `chosen` hears of a click on a result.
  TablePane(const Run& run, const std::function<void(const Result&)>& chosen);

  /// Must follow every change of the run and of the chart, which must outlive the pane.
  void refresh(const Chart& chart);

  /// Each gets a column of differences, from the next refresh().
  void setBaselines(Overlays runs) { baselines_ = std::move(runs); }

  /// What shows the results up to their errors and differences.
  int wantedWidth() const;

 private:
  void fill();

  const Run& run_;
  const Chart* chart_ = nullptr;
  QString chartTable_;
  Overlays baselines_;
  std::optional<bool> follows_;  ///< The plot, if the user has said whether it should.
  ResultTable results_;
  std::vector<TextTable> others_;
  QComboBox* choice_;
  QCheckBox* onlyPlotted_;
  DataTable* table_;
  QLabel* notes_;
  QLabel* changes_;
};

}  // namespace sojourn::editors
