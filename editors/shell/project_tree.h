#pragma once

#include <QTreeWidget>
#include <vector>

#include "editors/workspace/registry.h"

namespace sojourn::editors {

/// The project's pages and items. A click opens one; items can be added, renamed and deleted here,
/// and carry a badge where they have a problem.
class ProjectTree : public QTreeWidget {
 public:
  explicit ProjectTree(Workspace& workspace);

  void setCurrentPath(const ItemPath& path);

 protected:
  void contextMenuEvent(QContextMenuEvent* event) override;
  void commitData(QWidget* editor) override;
  /// Nothing folds, so there are no arrows.
  void drawBranches(QPainter* /*painter*/, const QRect& /*rect*/,
                    const QModelIndex& /*index*/) const override {}

 private:
  void addSections();
  void refresh();
  void showRow(QTreeWidgetItem* row, const ItemPath& path);
  QTreeWidgetItem* addHeading(const TreeSection& section);
  void addGap();
  void showBadges();
  void addItemActions();
  void duplicateCurrent();
  ItemPath pathOf(const QTreeWidgetItem* row) const;

  Workspace& workspace_;
  QStringList shape_;
  ItemPath current_;
  bool activated_ = false;  // By a double click, whose release counts as a click too.
  std::vector<QTreeWidgetItem*> sections_;  // A page, or the heading of a list.
  std::vector<std::pair<QTreeWidgetItem*, ItemPath>> rows_;
};

}  // namespace sojourn::editors
