#pragma once

#include <QObject>
#include <map>

#include "editors/document/document.h"

class QAction;

namespace sojourn::editors {

class Workbench;
class Workspace;

/// Undo and Redo. Each says what it did, and brings what it changed on screen.
class HistoryCommands : public QObject {
  Q_OBJECT

 public:
  HistoryCommands(Workspace& workspace, Workbench& workbench, QObject* parent);

  QAction* undo() const { return undo_; }
  QAction* redo() const { return redo_; }

 private:
  void step(bool backwards);
  void show(const Project& before, const ItemPath& madeIn);

  Workspace& workspace_;
  Workbench& workbench_;
  QAction* undo_;
  QAction* redo_;
  Change last_;
  bool stepping_ = false;
  std::map<int, ItemPath> tabs_;  ///< In which each command was made, by the index after it.
};

}  // namespace sojourn::editors
