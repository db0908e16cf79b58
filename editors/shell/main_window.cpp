#include "editors/shell/main_window.h"

#include <QApplication>
#include <QCloseEvent>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>

#include "editors/shell/file_commands.h"
#include "editors/shell/menus.h"
#include "editors/shell/notice_bar.h"
#include "editors/shell/solve_commands.h"
#include "editors/shell/start_page.h"
#include "editors/shell/view_memory.h"
#include "editors/shell/workbench.h"
#include "editors/solver/run_choosers.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

constexpr auto geometryKey = "layout/window";
constexpr int messageMs = 8000;

QString droppedFile(const QDropEvent& event) {
  const QList<QUrl> urls = event.mimeData()->urls();
  return urls.size() == 1 ? urls.first().toLocalFile() : QString();
}

}  // namespace

MainWindow::MainWindow(Registry registry)
    : workspace_(std::make_unique<Workspace>(std::move(registry))),
      pages_(new QStackedWidget),
      workbench_(new Workbench(*workspace_)) {
  auto* notices = new NoticeBar;
  files_ = std::make_unique<FileCommands>(*workspace_, *notices);
  solving_ =
      std::make_unique<SolveCommands>(*workspace_, files_->session(), *notices, *statusBar());
  menus_ = std::make_unique<Menus>(*this, *workspace_, *workbench_, *files_, *solving_);
  auto* views = new ViewMemory(*workspace_, files_->session(), workbench_->tabs(),
                               static_cast<RunChoosers&>(*solving_->choosers()));
  views->setParent(menus_.get());
  connect(files_.get(), &FileCommands::opened, views, &ViewMemory::restore);
  start_ = new StartPage(*files_, workspace_->registry);
  pages_->addWidget(start_);
  pages_->addWidget(workbench_);
  setCentralWidget(new QWidget);
  verticalLayout(centralWidget(), {notices, pages_}, pages_);

  connect(&files_->session(), &Session::stateChanged, this, &MainWindow::refresh);
  connect(files_.get(), &FileCommands::summarized, workbench_, &Workbench::showSummary);
  connect(workspace_.get(), &Workspace::failed, notices, &NoticeBar::postError);
  connect(workspace_.get(), &Workspace::informed, this,
          [this](const QString& message) { statusBar()->showMessage(message, messageMs); });
  setWindowIcon(icon("sojourn"));
  setAcceptDrops(true);
  QApplication::instance()->installEventFilter(this);
  if (!restoreGeometry(QSettings().value(geometryKey).toByteArray())) {
    resize(QSize(1440, 900).boundedTo(screen()->availableSize() - QSize(0, 30)));
  }
  refresh();
  files_->offerRecovery();
}

MainWindow::~MainWindow() {
  // The views refer to the workspace, and must neither outlive it nor signal while they go.
  for (QObject* part : findChildren<QObject*>()) {
    part->blockSignals(true);
  }
  menus_.reset();
  solving_.reset();
  delete centralWidget();
}

void MainWindow::open(const QString& file) { files_->open(file); }

void MainWindow::refresh() {
  const Session& session = files_->session();
  pages_->setCurrentIndex(
      pages_->indexOf(session.isOpen() ? workbench_ : static_cast<QWidget*>(start_)));
  setWindowTitle(session.isOpen()
                     ? tr("%1[*] – Sojourn").arg(session.displayName().replace("[*]", "[*][*]"))
                     : tr("Sojourn"));
  setWindowModified(session.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
  event->setAccepted(files_->mayLeave());
  if (event->isAccepted()) {
    QSettings().setValue(geometryKey, saveGeometry());
    workbench_->saveLayout();
  }
}

// A file opens wherever in the window it is dropped; a text field would take it for its address.
bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
  const QEvent::Type type = event->type();
  if ((type != QEvent::DragEnter && type != QEvent::DragMove && type != QEvent::Drop) ||
      !watched->isWidgetType() || static_cast<QWidget*>(watched)->window() != this) {
    return false;
  }
  auto& drag = static_cast<QDropEvent&>(*event);
  const QString file = droppedFile(drag);
  if (file.isEmpty()) {
    return false;
  }
  drag.setDropAction(Qt::CopyAction);
  drag.accept();
  if (type == QEvent::Drop) {
    // Later, so that the other program's drag does not wait for an answer about saving.
    QMetaObject::invokeMethod(
        this, [this, file] { open(file); }, Qt::QueuedConnection);
  }
  return true;
}

}  // namespace sojourn::editors

#include "moc_main_window.cpp"
