#pragma once

#include <QTreeView>

namespace sojourn::editors {

struct Run;

/// A run's results, one to a row, with those that have not converged marked. Copy gives the
/// selected rows as text for a spreadsheet.
class ResultTable : public QTreeView {
  Q_OBJECT

 public:
  ResultTable();

  void showRun(const Run& run);

 signals:
  void resultChosen(std::size_t index);

 protected:
  void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  class Model;
  Model* model_;
};

}  // namespace sojourn::editors
