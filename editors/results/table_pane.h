#pragma once

#include <QCoreApplication>
#include <QWidget>
#include <functional>

#include "editors/running/run.h"
#include "solvers/output/text_table.h"

class QComboBox;
class QLabel;

namespace sojourn::editors {

class DataTable;

/// A run's tables, one at a time: its results, with those that have not converged marked, and
/// those of its analysis.
class TablePane : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(TablePane)

 public:
  /// `run` must outlive the pane. `chosen` hears of a click on a result.
  TablePane(const Run& run, const std::function<void(const Result&)>& chosen);

  /// Must follow every change of the run.
  void refresh();

  /// The results, for a title that no table has.
  void showTable(const QString& title);

  /// What shows the results up to their errors.
  int wantedWidth() const;

 private:
  class ResultRows;

  void fill();

  const Run& run_;
  std::shared_ptr<ResultRows> rows_;
  std::vector<TextTable> others_;
  QComboBox* choice_;
  QWidget* choiceRow_;
  DataTable* table_;
  QLabel* notes_;
};

}  // namespace sojourn::editors
