#include "editors/shell/solve_commands.h"

#include <QAction>
#include <QLabel>
#include <QProgressBar>
#include <QStatusBar>
#include <algorithm>

#include "core/formalisms/lower.h"
#include "editors/results/run_status.h"
#include "editors/shell/file_commands.h"
#include "editors/shell/notice_bar.h"
#include "editors/shell/registry.h"
#include "editors/shell/workspace.h"
#include "editors/solver/settings_dialog.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {

SolveCommands::SolveCommands(Workspace& workspace, const Session& session, NoticeBar& notices,
                             QStatusBar& statusBar)
    : workspace_(workspace),
      session_(session),
      notices_(notices),
      solve_(new QAction(icon("solve"), tr("&Solve"), this)),
      stop_(new QAction(icon("stop"), tr("S&top"), this)),
      settings_(new QAction(icon("settings"), tr("Simulation S&ettings…"), this)),
      progressText_(plainLabel()),
      progressBar_(new QProgressBar) {
  solve_->setObjectName("solve");
  solve_->setShortcuts({Qt::Key_F5, Qt::CTRL | Qt::Key_Return});
  stop_->setObjectName("stop");
  stop_->setShortcuts({Qt::SHIFT | Qt::Key_F5, Qt::CTRL | Qt::Key_Period});
  settings_->setObjectName("settings");
  settings_->setIconText(tr("Settings"));
  progressText_->setWordWrap(false);
  progressBar_->setAccessibleName(tr("Progress"));
  progressBar_->setTextVisible(false);
  progressBar_->setFixedSize(160, 10);
  statusBar.addPermanentWidget(progressText_);
  statusBar.addPermanentWidget(progressBar_);

  connect(solve_, &QAction::triggered, this, &SolveCommands::solve);
  connect(stop_, &QAction::triggered, &workspace.solver, &SolveController::stop);
  connect(settings_, &QAction::triggered, this, &SolveCommands::editSettings);
  connect(&session, &Session::stateChanged, this, &SolveCommands::refresh);
  connect(&workspace.solver, &SolveController::changed, this, &SolveCommands::refresh);
  connect(&workspace.solver, &SolveController::ended, this, [this] {
    const Run& run = workspace_.solver.run();
    workspace_.problems.setRunDiagnostics(run.diagnostics);
    emit workspace_.informed(statusOf(run).headline);
  });
  refresh();
}

void SolveCommands::solve() {
  finishTyping();
  notices_.dismiss("solve");
  const Project& project = workspace_.document.project();
  if (project.rewards.empty() && defaultRewards(project).empty() &&
      !hasErrors(checkProject(project))) {
    const std::vector<ItemKind> kinds = itemKinds();
    const ItemKind reward = *std::ranges::find(kinds, ItemPath{"rewards"}, &ItemKind::list);
    notices_.post({"solve",
                   "information",
                   tr("There is nothing to measure yet. Add a reward, or right-click a place or an "
                      "activity for a common one."),
                   {{tr("Add a Reward"), [this, reward] { addItem(workspace_, reward); }}}});
    return;
  }
  workspace_.problems.setRunDiagnostics({});
  workspace_.solver.start(options_);
  emit workspace_.openRequested({"results"});
}

void SolveCommands::editSettings() {
  SettingsDialog dialog(options_, notices_.window());
  if (dialog.exec() == QDialog::Accepted) {
    options_ = dialog.options();
  }
}

void SolveCommands::refresh() {
  constexpr int steps = 1000;
  const Run& run = workspace_.solver.run();
  solve_->setEnabled(session_.isOpen() && !run.active());
  stop_->setEnabled(run.state == Run::State::Running);
  settings_->setEnabled(session_.isOpen());
  progressText_->setVisible(run.active());
  progressBar_->setVisible(run.active());
  if (run.active()) {
    progressText_->setText(statusOf(run).headline);
    progressBar_->setMaximum(run.progress.fraction ? steps : 0);
    progressBar_->setValue(static_cast<int>(run.progress.fraction.value_or(0) * steps));
  }
}

}  // namespace sojourn::editors

#include "moc_solve_commands.cpp"
