#pragma once

#include <QObject>
#include <vector>

#include "editors/workspace/registry.h"

class QMainWindow;
class QMenu;
class QToolBar;

namespace sojourn::editors {

class FileCommands;
class SolveCommands;
class Workbench;

/// Fills the window's menu bar and tool bar. The current tab's own commands come and go with it.
class Menus : public QObject {
  Q_OBJECT

 public:
  Menus(QMainWindow& window, Workspace& workspace, Workbench& workbench, FileCommands& files,
        const SolveCommands& solving);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  /// Where in a menu the current tab's commands go.
  struct Placeholder {
    Menu role;
    QMenu* menu;
    QAction* before;
    QList<QAction*> filled;
  };

  void addFileMenu(QAction* report);
  void addOpenMenus(QMenu& file);
  void addExportMenu(QMenu& file);
  void addEditMenu();
  void addProjectMenu();
  void addViewMenu();
  void addColorSchemes(QMenu& view);
  void addSolveMenu(const SolveCommands& solving);
  void addHelpMenu();
  void addPlaceholder(Menu role, QMenu* menu);
  void fillPlaceholders();
  void enableForProject();

  QMainWindow& window_;
  Workspace& workspace_;
  Workbench& workbench_;
  FileCommands& files_;
  QToolBar* toolBar_;
  std::vector<Placeholder> placeholders_;
  QList<QAction*> needProject_;
};

}  // namespace sojourn::editors
