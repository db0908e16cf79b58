#include "editors/shell/folding_tree.h"

#include <QKeyEvent>
#include <QStyledItemDelegate>
#include <algorithm>
#include <functional>
#include <vector>

#include "editors/theme/icon.h"
#include "editors/theme/theme.h"

namespace sojourn::editors {
namespace {

bool folds(const QTreeWidgetItem* row) { return row->data(0, FoldingTree::FoldRole).isValid(); }

QString foldKey(const QTreeWidgetItem* row) {
  return row->data(0, FoldingTree::FoldRole).toString();
}

int heightOf(const QTreeWidgetItem* row) {
  int height = std::max(0, row->sizeHint(0).height());
  for (int i = 0; (row->isExpanded() || !folds(row)) && i < row->childCount(); ++i) {
    height += heightOf(row->child(i));
  }
  return height;
}

class FoldingDelegate : public QStyledItemDelegate {
 public:
  explicit FoldingDelegate(QTreeView* tree) : QStyledItemDelegate(tree), tree_(tree) {}

 protected:
  void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
    QStyledItemDelegate::initStyleOption(option, index);
    if (const QVariant shown = index.data(FoldingTree::ShownRole); shown.isValid()) {
      option->text = shown.toString();
    }
    if (index.data(FoldingTree::FoldRole).isValid()) {
      option->features |= QStyleOptionViewItem::HasDecoration;
      option->icon = index.model()->hasChildren(index)
                         ? icon(tree_->isExpanded(index) ? "down" : "right")
                         : QIcon();
    }
    if (!tree_->hasFocus() && !option->icon.isNull()) {
      QIcon unselected;
      const QPixmap plain = option->icon.pixmap(option->decorationSize, tree_->devicePixelRatio());
      unselected.addPixmap(plain, QIcon::Normal);
      unselected.addPixmap(plain, QIcon::Selected);
      option->icon = unselected;
    }
  }

 private:
  QTreeView* tree_;
};

}  // namespace

FoldingTree::FoldingTree() {
  setItemDelegate(new FoldingDelegate(this));
  setRootIsDecorated(false);
  setExpandsOnDoubleClick(false);
}

void FoldingTree::drawRow(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const {
  QStyleOptionViewItem muted = option;
  if (!hasFocus()) {
    const QColor text = palette().color(QPalette::Text);
    muted.palette.setColor(QPalette::Highlight,
                           blend(palette().color(QPalette::Base), text, 0.13F));
    muted.palette.setColor(QPalette::HighlightedText, text);
  }
  QTreeWidget::drawRow(painter, muted, index);
}

void FoldingTree::setFilter(const QString& words) {
  words_ = words.split(' ', Qt::SkipEmptyParts);
  refold();
}

QTreeWidgetItem* FoldingTree::firstShown() const {
  QTreeWidgetItemIterator row(
      const_cast<FoldingTree*>(this),
      QTreeWidgetItemIterator::NotHidden | QTreeWidgetItemIterator::Selectable);
  while (*row != nullptr && folds(*row)) {
    ++row;
  }
  return *row;
}

bool FoldingTree::filterRows(QTreeWidgetItem* row) {
  bool shown =
      words_.isEmpty() || (!folds(row) && std::ranges::all_of(words_, [&](const QString& word) {
        return row->text(0).contains(word, Qt::CaseInsensitive);
      }));
  for (int i = 0; i < row->childCount(); ++i) {
    shown = filterRows(row->child(i)) || shown;
  }
  row->setHidden(!shown);
  if (folds(row)) {
    const auto choice = chosen_.find(foldKey(row));
    const bool usual = row->parent() == nullptr || holdsCurrent(row);
    row->setExpanded(!words_.isEmpty() || (choice != chosen_.end() ? choice->second : usual));
  }
  return shown;
}

bool FoldingTree::holdsCurrent(const QTreeWidgetItem* row) const {
  const QTreeWidgetItem* inner = currentItem();
  while (inner != nullptr && inner->parent() != row) {
    inner = inner->parent();
  }
  return inner != nullptr;
}

void FoldingTree::refold() {
  std::vector<QTreeWidgetItem*> sections;
  for (int i = 0; i < topLevelItemCount(); ++i) {
    QTreeWidgetItem* row = topLevelItem(i);
    filterRows(row);
    if (folds(row) && row->childCount() > 2 && !holdsCurrent(row) &&
        !chosen_.contains(foldKey(row))) {
      sections.push_back(row);
    }
  }
  std::ranges::stable_sort(sections, std::greater(), heightOf);
  for (QTreeWidgetItem* section : sections) {
    if (words_.isEmpty() && isVisible() && heightOf(invisibleRootItem()) > viewport()->height()) {
      section->setExpanded(false);
    }
  }
}

void FoldingTree::toggleFold(QTreeWidgetItem* row) {
  if (folds(row)) {
    row->setExpanded(!row->isExpanded());
    chosen_[foldKey(row)] = row->isExpanded();
  }
}

void FoldingTree::resizeEvent(QResizeEvent* event) {
  QTreeWidget::resizeEvent(event);
  if (event->size().height() != event->oldSize().height()) {
    refold();
  }
}

void FoldingTree::keyPressEvent(QKeyEvent* event) {
  QTreeWidgetItem* row = currentItem();
  const int key = event->key();
  if (row != nullptr && folds(row) &&
      (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space ||
       key == (row->isExpanded() ? Qt::Key_Left : Qt::Key_Right))) {
    toggleFold(row);
  } else {
    QTreeWidget::keyPressEvent(event);
  }
}

}  // namespace sojourn::editors
