#pragma once

#include <QList>
#include <QObject>
#include <functional>
#include <optional>

#include "core/finding/symbols.h"

class QAction;

namespace sojourn::editors {

class Workbench;
class Workspace;

/// Search, and the commands on the name at the cursor or on what is selected. They are offered in
/// every field of code too: by its menu, by F2 and by a click with Ctrl.
class NameCommands : public QObject {
  Q_OBJECT

 public:
  NameCommands(Workspace& workspace, Workbench& workbench, QObject* parent);

  QList<QAction*> actions() const { return {search_, definition_, uses_, rename_}; }

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  QAction* addCommand(const QString& text, const std::function<void(const ProjectSymbol&)>& run);
  std::optional<ProjectSymbol> subject() const;
  void askForName(const ProjectSymbol& symbol);

  Workspace& workspace_;
  Workbench& workbench_;
  QAction* search_;
  QAction* definition_;
  QAction* uses_;
  QAction* rename_;
};

}  // namespace sojourn::editors
