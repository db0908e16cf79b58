#pragma once

#include <QTabWidget>
#include <map>
#include <vector>

#include "editors/workspace/registry.h"

namespace sojourn::editors {

/// The open editors, one to an item. A tab follows its item's name and closes when it is deleted.
class EditorTabs : public QTabWidget {
  Q_OBJECT

 public:
  explicit EditorTabs(Workspace& workspace);

  /// Shows the tab that holds `path`. False if there can be none.
  bool open(const KeyPath& path);
  void closeTab(int index);

  /// Null, and an empty path, while no tab is open.
  const Editor* currentEditor() const;
  ItemPath currentItem() const;
  /// In the order of the tabs.
  std::vector<ItemPath> items() const;

 signals:
  /// A tab was opened, closed, moved or chosen.
  void rearranged();

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  struct Tab {
    ItemPath item;
    Editor editor;
    Editor (*create)(Workspace&, const ItemPath&);
  };

  void follow(const Change& change);

  Workspace& workspace_;
  std::map<const QWidget*, Tab> tabs_;
};

}  // namespace sojourn::editors
