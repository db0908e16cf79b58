#pragma once

#include <QObject>

#include "solvers/options.h"

class QAction;
class QLabel;
class QProgressBar;
class QStatusBar;

namespace sojourn::editors {

class NoticeBar;
class Session;
class Workspace;

/// Solve, Stop and their settings, with the run's progress in the status bar.
class SolveCommands : public QObject {
  Q_OBJECT

 public:
  SolveCommands(Workspace& workspace, const Session& session, NoticeBar& notices,
                QStatusBar& statusBar);

  QList<QAction*> actions() const { return {solve_, stop_, settings_}; }

 private:
  void solve();
  void editSettings();
  void refresh();

  Workspace& workspace_;
  const Session& session_;
  NoticeBar& notices_;
  SolveOptions options_{.method = Method::Simulation};
  QAction* solve_;
  QAction* stop_;
  QAction* settings_;
  QLabel* progressText_;
  QProgressBar* progressBar_;
};

}  // namespace sojourn::editors
