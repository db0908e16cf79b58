#include "editors/results/result_table.h"

#include <QAbstractTableModel>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <algorithm>
#include <cmath>
#include <numeric>

#include "editors/results/chart.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "solvers/results/names.h"
#include "solvers/results/table.h"

namespace sojourn::editors {
namespace {

enum Column { RewardColumn, WhenColumn, StatisticColumn, ValueColumn, IntervalColumn, NoteColumn };

}  // namespace

class ResultTable::Model : public QAbstractTableModel {
 public:
  using QAbstractTableModel::QAbstractTableModel;

  void show(const Run& run) {
    const bool sameRows = run.results().size() == results_.size();
    if (!sameRows) {
      beginResetModel();
    }
    results_ = run.results();
    order_.resize(results_.size());
    std::iota(order_.begin(), order_.end(), 0);
    std::stable_partition(order_.begin(), order_.end(),
                          [this](std::size_t i) { return results_[i].time.empty(); });
    running_ = run.active();
    confidence_ = run.experiments.empty() ? std::nullopt : run.experiments.back().confidence;
    if (!sameRows) {
      endResetModel();
    } else if (!results_.empty()) {
      emit dataChanged(index(0, 0), index(rowCount({}) - 1, NoteColumn));
      emit headerDataChanged(Qt::Horizontal, IntervalColumn, IntervalColumn);
    }
  }

  std::size_t resultAt(int row) const { return order_[row]; }

  bool hasNotes() const {
    return std::ranges::any_of(results_, [this](const Result& r) { return !noteOf(r).isEmpty(); });
  }

  int rowCount(const QModelIndex& parent) const override {
    return parent.isValid() ? 0 : static_cast<int>(results_.size());
  }

  int columnCount(const QModelIndex& /*parent*/) const override { return NoteColumn + 1; }

  QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override {
    if (role != Qt::DisplayRole) {
      return {};
    }
    const QString interval = confidence_ ? ResultTable::tr("%1 % interval").arg(*confidence_ * 100)
                                         : ResultTable::tr("Error bounds");
    return QStringList{ResultTable::tr("Reward"),
                       ResultTable::tr("When"),
                       ResultTable::tr("Statistic"),
                       ResultTable::tr("Value"),
                       interval,
                       ResultTable::tr("Note")}[section];
  }

  QVariant data(const QModelIndex& cell, int role) const override {
    const Result& result = results_[resultAt(cell.row())];
    if (role == Qt::DisplayRole) {
      return textOf(result, cell.column());
    }
    if (role == Qt::ToolTipRole) {
      return plainToolTip(noteOf(result));
    }
    if (role == Qt::DecorationRole && cell.column() == ValueColumn && !noteOf(result).isEmpty()) {
      return icon(result.converged ? "information" : "warning");
    }
    return {};
  }

 private:
  QString noteOf(const Result& result) const {
    const QString note = QString::fromStdString(result.note);
    if (running_ || result.converged) {
      return running_ ? QString() : note;
    }
    return note.isEmpty() ? ResultTable::tr("Not converged")
                          : ResultTable::tr("Not converged: %1").arg(note);
  }

  QString textOf(const Result& result, int column) const {
    const RoundedResult rounded = roundToError(result);
    switch (column) {
      case RewardColumn:
        return QString::fromStdString(result.reward);
      case WhenColumn:
        return QString::fromStdString(describeMeasure(result));
      case StatisticColumn:
        return statisticText(result);
      case ValueColumn:
        return QString::fromStdString(rounded.value);
      case IntervalColumn:
        return !std::isfinite(result.value) ? QString()
                                            : ResultTable::tr("%1 to %2")
                                                  .arg(QString::fromStdString(rounded.low),
                                                       QString::fromStdString(rounded.high));
      default:
        return noteOf(result);
    }
  }

  std::vector<Result> results_;
  std::vector<std::size_t> order_;  ///< Long-run values first, or curves would bury them.
  std::optional<double> confidence_;
  bool running_ = false;
};

ResultTable::ResultTable() : model_(new Model(this)) {
  setAccessibleName(tr("Table of results"));
  QTreeView::setModel(model_);
  setRootIsDecorated(false);
  setUniformRowHeights(true);
  setAlternatingRowColors(true);
  setFrameShape(QFrame::NoFrame);
  setSelectionMode(ExtendedSelection);
  header()->setMinimumSectionSize(fontMetrics().horizontalAdvance('x') * 4);
  header()->setDefaultSectionSize(header()->minimumSectionSize());
}

void ResultTable::showRun(const Run& run) {
  constexpr int padding = 12;
  model_->show(run);
  setColumnHidden(NoteColumn, !model_->hasNotes());
  // Columns only widen during a run, so that the digits hold still.
  for (int column = 0; column <= NoteColumn; ++column) {
    const int wanted =
        std::max(sizeHintForColumn(column) + padding, header()->sectionSizeHint(column));
    const bool keep = run.active() && column < IntervalColumn && columnWidth(column) > wanted;
    if (!keep) {
      setColumnWidth(column, wanted);
    }
  }
}

void ResultTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
  QTreeView::currentChanged(current, previous);
  if (current.isValid()) {
    emit resultChosen(model_->resultAt(current.row()));
  }
}

void ResultTable::keyPressEvent(QKeyEvent* event) {
  if (!event->matches(QKeySequence::Copy)) {
    QTreeView::keyPressEvent(event);
    return;
  }
  QModelIndexList rows = selectionModel()->selectedRows();
  std::sort(rows.begin(), rows.end());
  QString text;
  for (const QModelIndex& row : rows) {
    for (int column = 0; column <= NoteColumn; ++column) {
      text += row.siblingAtColumn(column).data().toString().simplified();
      text += column == NoteColumn ? '\n' : '\t';
    }
  }
  QGuiApplication::clipboard()->setText(text);
}

}  // namespace sojourn::editors

#include "moc_result_table.cpp"
