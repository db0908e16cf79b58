#include "editors/shell/solve_commands.h"

#include <QAction>
#include <QFileInfo>
#include <QLabel>
#include <QProgressBar>
#include <QStatusBar>
#include <algorithm>

#include "core/lowering/lower.h"
#include "editors/results/report_pictures.h"
#include "editors/results/status_header.h"
#include "editors/shell/file_commands.h"
#include "editors/shell/notice_bar.h"
#include "editors/solver/run_choosers.h"
#include "editors/theme/file_dialogs.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/workspace/registry.h"
#include "editors/workspace/workspace.h"
#include "solvers/runs/run_folder.h"

namespace sojourn::editors {
namespace {

void addTo(Workspace& workspace, const std::string& list) {
  const std::vector<ItemKind> kinds = workspace.registry.itemKinds();
  addItem(workspace, *std::ranges::find(kinds, ItemPath{list}, &ItemKind::list));
}

}  // namespace

SolveCommands::SolveCommands(Workspace& workspace, const Session& session, NoticeBar& notices,
                             QStatusBar& statusBar)
    : workspace_(workspace),
      session_(session),
      notices_(notices),
      choosers_(new RunChoosers(workspace.document)),
      solve_(new QAction(icon("solve"), tr("&Solve"), this)),
      stop_(new QAction(icon("stop"), tr("St&op"), this)),
      settings_(new QAction(icon("settings"), tr("Solver S&ettings"), this)),
      report_(new QAction(tr("Re&port…"), this)),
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
  connect(report_, &QAction::triggered, this, &SolveCommands::writeReport);
  connect(&workspace, &Workspace::solveRequested, this, [this](const ItemPath& item) {
    choosers_->choose(item);
    solve();
  });
  connect(&workspace, &Workspace::openRequested, choosers_, &RunChoosers::suggest);
  connect(&session, &Session::stateChanged, this, &SolveCommands::followSession);
  connect(&workspace.solver, &SolveController::changed, this, &SolveCommands::refresh);
  connect(&workspace.solver, &SolveController::ended, this, [this] {
    const Run& run = workspace_.solver.run();
    workspace_.problems.setRunDiagnostics(run.diagnostics);
    emit workspace_.informed(statusOf(run).headline);
  });
  refresh();
}

SolveCommands::~SolveCommands() = default;

QWidget* SolveCommands::choosers() const { return choosers_; }

void SolveCommands::solve() {
  finishTyping();
  notices_.dismiss("solve");
  const Project& project = workspace_.document.project();
  if (project.rewards.empty() && defaultRewards(project).empty() &&
      !hasErrors(checkProject(project))) {
    notices_.post({"solve",
                   "information",
                   tr("There is nothing to measure yet. Add a reward, or right-click a place or an "
                      "activity for a common one."),
                   {{tr("Add a Reward"), [this] { addTo(workspace_, "rewards"); }}}});
    return;
  }
  workspace_.problems.setRunDiagnostics({});
  const Diagnostics refusal = failuresOf([this] { workspace_.solver.start(choosers_->request()); });
  if (refusal.empty()) {
    emit workspace_.openRequested({"results"});
  } else {
    notices_.post({"solve", "error", textOf(refusal)});
    emit workspace_.openRequested(choosers_->solver());
  }
}

void SolveCommands::editSettings() {
  if (choosers_->solver().empty()) {
    addTo(workspace_, "solvers");
  } else {
    emit workspace_.openRequested(choosers_->solver());
  }
}

void SolveCommands::writeReport() {
  finishTyping();
  const QFileInfo project(session_.file().isEmpty() ? "report" : session_.file());
  const QString file = askWhereToSave(notices_.window(), tr("Report"),
                                      project.completeBaseName() + ".html", tr("Web page"));
  if (file.isEmpty()) {
    return;
  }
  Report report{workspace_.document.project(), project.fileName().toStdString()};
  const Run& shown = workspace_.solver.run();
  if (shown.state == Run::State::Finished) {
    report.runs.push_back(
        {.run = {shown.header, shown}, .stale = shown.stale, .keptAs = runNumberOf(shown.file)});
  }
  const auto ended = [this, file](const Diagnostics& failures) {
    // Later, since it is the writer that calls this.
    QTimer::singleShot(0, this, [this, file, problem = textOf(failures)] {
      reporter_.reset();
      refresh();
      reportExport(workspace_, file, problem);
    });
  };
  announceExport(workspace_, file);
  reporter_ = std::make_unique<ReportWriter>(workspace_.registry, std::move(report),
                                             workspace_.solver.keptRuns(),
                                             workspace_.solver.folder(), toPath(file), ended);
  refresh();
}

void SolveCommands::followSession() {
  workspace_.solver.setProjectFile(toPath(session_.file()));
  workspace_.problems.setFolder(workspace_.solver.folder());
  refresh();
}

void SolveCommands::refresh() {
  constexpr int steps = 1000;
  const Run& run = workspace_.solver.run();
  solve_->setEnabled(session_.isOpen() && !run.active());
  stop_->setEnabled(run.state == Run::State::Running);
  settings_->setEnabled(session_.isOpen());
  choosers_->setEnabled(session_.isOpen());
  report_->setEnabled(session_.isOpen() && !reporter_);
  progressText_->setVisible(run.active());
  progressBar_->setVisible(run.active());
  if (run.active()) {
    progressText_->setText(statusOf(run).headline);
    const std::optional<double> fraction = fractionOf(run.progress);
    progressBar_->setMaximum(fraction ? steps : 0);
    progressBar_->setValue(static_cast<int>(fraction.value_or(0) * steps));
  }
}

}  // namespace sojourn::editors

#include "moc_solve_commands.cpp"
