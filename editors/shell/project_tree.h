#pragma once

#include <utility>
#include <vector>

#include "editors/shell/folding_tree.h"
#include "editors/shell/name_groups.h"
#include "editors/workspace/registry.h"

namespace sojourn::editors {

class EditorTabs;

/// The project's pages and items. A click opens one; items can be added, renamed and deleted here,
/// and carry a badge where they have a problem. What is selected in the open diagram keeps the
/// keys.
class ProjectTree : public FoldingTree {
  Q_OBJECT

 public:
  ProjectTree(Workspace& workspace, const EditorTabs& tabs);

  void setCurrentPath(const ItemPath& path);
  /// Empty for a heading, a group or null.
  ItemPath pathOf(const QTreeWidgetItem* row) const;
  /// The tree under a field that filters it, which is shown once there is enough to filter.
  QWidget* withFilter();

 signals:
  void usesRequested(const sojourn::editors::ItemPath& item);

 protected:
  bool event(QEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void contextMenuEvent(QContextMenuEvent* event) override;
  void commitData(QWidget* editor) override;

 private:
  void addSections();
  void refresh();
  int showEntries(QTreeWidgetItem* parent, const ItemPath& list,
                  const std::vector<NameEntry>& entries, const NameEntry& group);
  void showRow(QTreeWidgetItem* row, const ItemPath& path);
  QTreeWidgetItem* addHeading(const TreeSection& section);
  void addGap();
  void showBadges();
  void addItemActions();
  void duplicateCurrent();
  /// Null unless something is selected in it.
  CanvasEditor* diagramWithSelection() const;
  bool deletesInDiagram(const QKeyEvent& event) const;
  void leaveKeysToDiagram();

  Workspace& workspace_;
  const EditorTabs& tabs_;
  QLineEdit* filter_;
  QStringList shape_;
  ItemPath current_;
  bool activated_ = false;  // By a double click, whose release counts as a click too.
  std::vector<QTreeWidgetItem*> sections_;  // A page, or the heading of a list.
  std::vector<std::pair<QTreeWidgetItem*, ItemPath>> rows_;
};

}  // namespace sojourn::editors
