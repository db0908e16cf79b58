#pragma once

#include <QTreeWidget>
#include <map>

namespace sojourn::editors {

/// A tree of headings, groups and rows that folds to fit its height, and can be filtered. Its
/// current row is in full colour only while keys would act on it.
class FoldingTree : public QTreeWidget {
 public:
  enum Role {
    ShownRole = Qt::UserRole,  ///< Drawn in place of the text, if it is set.
    FoldRole,                  ///< Set on what folds, and tells it from all others.
  };

  FoldingTree();

  /// Shows only the rows that hold every word, and their headings.
  void setFilter(const QString& words);
  /// The first row that can be chosen, or null.
  QTreeWidgetItem* firstShown() const;

 protected:
  /// Groups are folded, and then the longest sections until all headings are in sight. What the
  /// user has folded or unfolded stays so, and the current row stays in view.
  void refold();
  void toggleFold(QTreeWidgetItem* row);
  void forgetFolds() { chosen_.clear(); }

  void drawRow(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
  /// A row's arrow is its icon, which leaves more room for names.
  void drawBranches(QPainter* /*painter*/, const QRect& /*rect*/,
                    const QModelIndex& /*index*/) const override {}
  void resizeEvent(QResizeEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  bool filterRows(QTreeWidgetItem* row);
  bool holdsCurrent(const QTreeWidgetItem* row) const;

  QStringList words_;
  std::map<QString, bool> chosen_;  ///< Whether it is open, by its FoldRole.
};

}  // namespace sojourn::editors
