#pragma once

#include <QObject>
#include <memory>

class QAction;
class QLabel;
class QProgressBar;
class QStatusBar;

namespace sojourn::editors {

class NoticeBar;
class ReportWriter;
class RunChoosers;
class Session;
class Workspace;

/// Solve, Stop, what they solve, and the report, with the run's progress in the status bar.
class SolveCommands : public QObject {
  Q_OBJECT

 public:
  SolveCommands(Workspace& workspace, const Session& session, NoticeBar& notices,
                QStatusBar& statusBar);
  ~SolveCommands() override;

  QList<QAction*> actions() const { return {solve_, stop_, settings_}; }
  /// For the tool bar, which takes it over.
  QWidget* choosers() const;
  QAction* reportAction() const { return report_; }

 private:
  void solve();
  void editSettings();
  void writeReport();
  void followSession();
  void refresh();

  Workspace& workspace_;
  const Session& session_;
  NoticeBar& notices_;
  RunChoosers* choosers_;
  QAction* solve_;
  QAction* stop_;
  QAction* settings_;
  QAction* report_;
  QLabel* progressText_;
  QProgressBar* progressBar_;
  std::unique_ptr<ReportWriter> reporter_;
};

}  // namespace sojourn::editors
