#include "editors/results/data_table.h"

#include <QAbstractTableModel>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <algorithm>
#include <cmath>
#include <numeric>

#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

/// So that a spreadsheet does not take it for a formula.
QString asText(const QString& cell) {
  bool isNumber = false;
  cell.toDouble(&isNumber);
  const bool risky = !isNumber && !cell.isEmpty() && QString("=+-@\"").contains(cell[0]);
  return risky ? "'" + cell : cell;
}

/// A number that the view's edge cuts in its exponent would pass for another. So a cell ends at the
/// edge, and a number that does not fit loses digits from its middle.
class WholeCells : public QStyledItemDelegate {
 public:
  explicit WholeCells(QTableView* table) : QStyledItemDelegate(table), table_(table) {}

  void paint(QPainter* painter, const QStyleOptionViewItem& option,
             const QModelIndex& cell) const override {
    QStyleOptionViewItem visible = option;
    visible.rect &= QRect(0, option.rect.top(), table_->viewport()->width(), option.rect.height());
    const QString text = cell.data().toString();
    // With less room, the two ends would be too short to tell anything.
    const bool roomy = visible.rect.width() > option.fontMetrics.horizontalAdvance("0.00e-000");
    visible.textElideMode =
        roomy && !text.isEmpty() && text.back().isDigit() ? Qt::ElideMiddle : Qt::ElideRight;
    QStyledItemDelegate::paint(painter, visible, cell);
  }

 private:
  const QTableView* table_;
};

}  // namespace

class DataTable::Model : public QAbstractTableModel {
 public:
  using QAbstractTableModel::QAbstractTableModel;

  /// Says whether it is another table altogether.
  bool show(TableSource source) {
    const bool other = source.header != source_.header || source.rows < source_.rows;
    const bool grows = !other && source.rows > source_.rows;
    if (other) {
      beginResetModel();
    } else if (grows) {
      beginInsertRows({}, rowCount({}), static_cast<int>(source.rows) - 1);
    }
    if (source.header.value(column_) != source_.header.value(column_)) {
      column_ = -1;
    }
    source_ = std::move(source);
    arrange();
    if (other) {
      endResetModel();
    } else if (grows) {
      endInsertRows();
    }
    refresh();
    return other;
  }

  int sortColumn() const { return column_; }
  std::size_t sourceRow(int row) const { return order_[row]; }

  int rowCount(const QModelIndex& parent) const override {
    return parent.isValid() ? 0 : static_cast<int>(order_.size());
  }

  int columnCount(const QModelIndex& /*parent*/) const override {
    return static_cast<int>(source_.header.size());
  }

  QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
    return role == Qt::DisplayRole && orientation == Qt::Horizontal ? source_.header.value(section)
                                                                    : QVariant();
  }

  QVariant data(const QModelIndex& cell, int role) const override {
    constexpr qsizetype longText = 30;
    const std::size_t row = sourceRow(cell.row());
    if (role == Qt::DisplayRole) {
      return source_.text(row, cell.column());
    }
    if (role == Qt::ToolTipRole) {
      if (const QString meaning =
              source_.iconText ? source_.iconText(row, cell.column()) : QString();
          !meaning.isEmpty()) {
        return plainToolTip(meaning);
      }
      const QString text = source_.text(row, cell.column());
      return text.size() > longText ? plainToolTip(text) : QVariant();
    }
    const QString iconName = role == Qt::DecorationRole && source_.iconName
                                 ? source_.iconName(row, cell.column())
                                 : QString();
    return iconName.isEmpty() ? QVariant() : icon(iconName);
  }

  void sort(int column, Qt::SortOrder order) override {
    column_ = column;
    descending_ = order == Qt::DescendingOrder;
    arrange();
    refresh();
  }

 private:
  /// Numbers come before words.
  std::pair<double, QString> keyOf(std::size_t row) const {
    if (const auto number = source_.number ? source_.number(row, column_) : std::nullopt) {
      return {std::isnan(*number) ? HUGE_VAL : *number, {}};
    }
    const QString text = source_.text(row, column_);
    bool isNumber = false;
    const double first = text.section(' ', 0, 0).toDouble(&isNumber);
    return {isNumber && !std::isnan(first) ? first : HUGE_VAL, text.toCaseFolded()};
  }

  void arrange() {
    order_.resize(source_.rows);
    std::iota(order_.begin(), order_.end(), 0);
    if (column_ < 0 || column_ >= source_.header.size()) {
      return;
    }
    const std::vector<std::pair<double, QString>> keys =
        transformed(order_, [&](std::size_t row) { return keyOf(row); });
    std::stable_sort(order_.begin(), order_.end(), [&](std::size_t a, std::size_t b) {
      return descending_ ? keys[b] < keys[a] : keys[a] < keys[b];
    });
  }

  void refresh() {
    if (!order_.empty()) {
      emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    }
  }

  TableSource source_;
  std::vector<std::size_t> order_;
  int column_ = -1;
  bool descending_ = false;
};

void styleAsList(QTableView& table) {
  table.setShowGrid(false);
  table.setWordWrap(false);
  table.setAlternatingRowColors(true);
  table.setFrameShape(QFrame::NoFrame);
  table.setTabKeyNavigation(false);
  table.setSelectionBehavior(QAbstractItemView::SelectRows);
  table.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
  table.verticalHeader()->hide();
  table.verticalHeader()->setMinimumSectionSize(1);
  table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 7);
  QHeaderView& header = *table.horizontalHeader();
  header.setHighlightSections(false);
  header.setStretchLastSection(true);
  header.setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
  header.setResizeContentsPrecision(60);
  table.verticalHeader()->setResizeContentsPrecision(60);
}

DataTable::DataTable(const QString& name) : model_(new Model(this)) {
  setAccessibleName(name);
  QTableView::setModel(model_);
  styleAsList(*this);
  setItemDelegate(new WholeCells(this));
  connect(horizontalScrollBar(), &QScrollBar::valueChanged, this, [this] { viewport()->update(); });
  QHeaderView* header = horizontalHeader();
  header->setSortIndicator(-1, Qt::AscendingOrder);
  header->setSortIndicatorClearable(true);
  setSortingEnabled(true);
  connect(header, &QHeaderView::sortIndicatorChanged, this, &QAbstractItemView::clearSelection);
  connect(this, &QAbstractItemView::clicked, this,
          [this](const QModelIndex& cell) { emit rowChosen(model_->sourceRow(cell.row())); });
}

int DataTable::wantedWidth(int column) const {
  constexpr int padding = 12;
  const int heading = fontMetrics().horizontalAdvance(
      model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
  return std::max(sizeHintForColumn(column), heading + padding) + padding;
}

int DataTable::widthFor(int columns) const {
  int width = verticalScrollBar()->sizeHint().width();
  for (int column = 0; column < std::min(columns, model_->columnCount({})); ++column) {
    width += wantedWidth(column);
  }
  return width;
}

void DataTable::setSource(TableSource source) {
  const bool other = model_->show(std::move(source));
  QHeaderView& header = *horizontalHeader();
  if (model_->sortColumn() < 0) {
    header.setSortIndicator(-1, Qt::AscendingOrder);
  }
  // Columns only widen, so that the digits hold still during a run.
  for (int column = 0; column < header.count(); ++column) {
    const int wanted = wantedWidth(column);
    if (other || wanted > columnWidth(column)) {
      setColumnWidth(column, wanted);
    }
  }
}

void DataTable::keyPressEvent(QKeyEvent* event) {
  if (!event->matches(QKeySequence::Copy)) {
    const int before = currentIndex().row();
    QTableView::keyPressEvent(event);
    if (currentIndex().isValid() && currentIndex().row() != before) {
      emit rowChosen(model_->sourceRow(currentIndex().row()));
    }
    return;
  }
  std::vector<int> rows;
  for (const QItemSelectionRange& range : selectionModel()->selection()) {
    for (int row = range.top(); row <= range.bottom(); ++row) {
      rows.push_back(row);
    }
  }
  // All the rows come with the headings.
  if (rows.size() > 1 && std::ssize(rows) == model_->rowCount({})) {
    rows.push_back(-1);
  }
  std::sort(rows.begin(), rows.end());
  QString text;
  for (const int row : rows) {
    QStringList cells;
    for (int column = 0; column < model_->columnCount({}); ++column) {
      const QVariant cell = row < 0 ? model_->headerData(column, Qt::Horizontal, Qt::DisplayRole)
                                    : model_->index(row, column).data();
      cells.append(asText(cell.toString().simplified()));
    }
    text += cells.join('\t') + '\n';
  }
  QGuiApplication::clipboard()->setText(text);
}

}  // namespace sojourn::editors

#include "moc_data_table.cpp"
