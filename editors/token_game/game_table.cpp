#include "editors/token_game/game_table.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <algorithm>

#include "editors/theme/icon.h"
#include "editors/theme/theme.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {

GameTable::GameTable(const QString& name, const QStringList& headings, bool removable)
    : crossColumn_(removable ? static_cast<int>(headings.size()) : -1) {
  setObjectName(name);
  setAccessibleName(headings.front());
  setHeaderLabels(removable ? headings + QStringList(QString()) : headings);
  setRootIsDecorated(false);
  setUniformRowHeights(true);
  setMinimumHeight(50);
  setIconSize({14, 14});
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  header()->setSectionsMovable(false);
  header()->setStretchLastSection(false);
  header()->setMinimumSectionSize(20);
  stretchColumn(0);
  connect(this, &QTreeWidget::itemClicked, this,
          [this](QTreeWidgetItem* item, int column) { act(item, column == crossColumn_); });
}

void GameTable::stretchColumn(int column) {
  stretched_ = column;
  header()->setSectionResizeMode(QHeaderView::Fixed);
  header()->setSectionResizeMode(column, QHeaderView::Stretch);
}

void GameTable::act(QTreeWidgetItem* item, bool removes) {
  if (item == nullptr) {
    return;
  }
  const Row row = rows_.at(static_cast<std::size_t>(indexOfTopLevelItem(item)));
  if (const std::function<void()>& action = removes ? row.remove : row.choose) {
    clearSelection();
    action();
  }
}

void GameTable::keyPressEvent(QKeyEvent* event) {
  const int key = event->key();
  if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space ||
      key == Qt::Key_Delete) {
    act(currentItem(), key == Qt::Key_Delete);
  } else {
    QTreeWidget::keyPressEvent(event);
  }
}

void GameTable::resizeEvent(QResizeEvent* event) {
  QTreeWidget::resizeEvent(event);
  fitColumns();
}

// A long value is cut short before a name is.
void GameTable::fitColumns() {
  constexpr int padding = 14;
  const QFontMetrics metrics(boldFont(font()));
  std::vector<int> wanted(static_cast<std::size_t>(columnCount()));
  for (int column = 0; column < columnCount(); ++column) {
    int& widest = wanted[column];
    widest = metrics.horizontalAdvance(headerItem()->text(column));
    for (const Row& row : rows_) {
      if (row.cells.size() > 1 && column < row.cells.size()) {
        widest = std::max(widest, metrics.horizontalAdvance(row.cells[column].left(80)) +
                                      (column == 0 && row.checked ? 24 : 0));
      }
    }
    widest += padding;
  }
  const int room = viewport()->width();
  const int most = std::max(room * 2 / 5, room - wanted[stretched_] - (crossColumn_ < 0 ? 0 : 24));
  for (int column = 0; column < columnCount(); ++column) {
    if (column != stretched_) {
      setColumnWidth(column, column == crossColumn_ ? 24 : std::min(wanted[column], most));
    }
  }
}

void GameTable::setRows(std::vector<Row> rows, std::size_t more) {
  more += rows.size() - std::min(rows.size(), mostRows);
  rows.resize(std::min(rows.size(), mostRows));
  if (more > 0) {
    rows.push_back({{tr("and %1 more").arg(more)}, Look::Muted});
  }
  rows_ = std::move(rows);
  int index = 0;
  for (const Row& row : rows_) {
    QTreeWidgetItem* item =
        index < topLevelItemCount() ? topLevelItem(index) : new QTreeWidgetItem(this);
    const bool bold = row.look == Look::Bold || row.look == Look::Heading;
    QVariant ink;
    if (row.look == Look::Error) {
      ink = statusColors(palette()).error;
    } else if (row.look == Look::Muted || row.look == Look::Heading) {
      ink = palette().color(QPalette::PlaceholderText);
    }
    for (int column = 0; column < columnCount(); ++column) {
      const QString text = row.cells.value(column);
      item->setText(column, text.left(400));
      item->setToolTip(column,
                       plainToolTip(row.tip.isEmpty() ? text.trimmed().left(1200) : row.tip));
      item->setFont(column, bold ? boldFont(font()) : font());
      item->setData(column, Qt::ForegroundRole, ink);
    }
    item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
    item->setData(0, Qt::CheckStateRole,
                  row.checked ? QVariant(*row.checked ? Qt::Checked : Qt::Unchecked) : QVariant());
    item->setFirstColumnSpanned(row.cells.size() == 1);
    if (crossColumn_ >= 0) {
      item->setIcon(crossColumn_, row.remove ? icon("close") : QIcon());
      item->setToolTip(crossColumn_, row.remove ? tr("Remove (Del)") : QString());
    }
    ++index;
  }
  while (topLevelItemCount() > index) {
    delete takeTopLevelItem(topLevelItemCount() - 1);
  }
  fitColumns();
}

ExpressionEntry::ExpressionEntry(const QString& name,
                                 const std::function<QString(const std::string&)>& take) {
  auto* line = new QLineEdit;
  QLabel* problem = errorLabel();
  line->setAccessibleName(name);
  line->setPlaceholderText(name);
  problem->setAccessibleName(GameTable::tr("Problem with the expression"));
  problem->hide();
  verticalLayout(this, {line, problem})->setSpacing(2);
  connect(line, &QLineEdit::textEdited, problem, &QWidget::hide);
  connect(line, &QLineEdit::returnPressed, this, [line, problem, take] {
    if (const QString code = line->text().trimmed(); !code.isEmpty()) {
      setTextOrHide(*problem, take(code.toStdString()));
      if (problem->isHidden()) {
        line->clear();
      }
    }
  });
}

}  // namespace sojourn::editors
