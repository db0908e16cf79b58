#include "editors/results/kept_run_list.h"

#include <QDateTime>
#include <QHeaderView>
#include <QMessageBox>
#include <QTimer>

#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/translation/library_text.h"
#include "editors/translation/text_of.h"
#include "editors/workspace/workspace.h"
#include "solvers/results/version.h"

namespace sojourn::editors {
namespace {

enum Column { NumberColumn, RequestColumn, StartedColumn, StateColumn, OverlayColumn };

QString startText(const RunHeader& header) {
  return QDateTime::fromString(QString::fromStdString(header.started), Qt::ISODate)
      .toLocalTime()
      .toString("yyyy-MM-dd HH:mm");
}

}  // namespace

KeptRunList::KeptRunList(Workspace& workspace, std::function<void(const Overlays&)> overlaid,
                         QWidget* parent)
    : QTreeWidget(parent), workspace_(workspace), overlaid_(std::move(overlaid)) {
  setAccessibleName(tr("Kept runs"));
  setHeaderLabels({tr("Run"), tr("Name"), tr("Started"), tr("State"), tr("Compare")});
  headerItem()->setToolTip(OverlayColumn,
                           tr("Lay the run over the plot, and show the differences from it"));
  setEditTriggers(NoEditTriggers);
  setRootIsDecorated(false);
  setUniformRowHeights(true);
  setFrameShape(QFrame::NoFrame);
  header()->setStretchLastSection(false);
  header()->setSectionResizeMode(QHeaderView::ResizeToContents);
  header()->setSectionResizeMode(RequestColumn, QHeaderView::Stretch);
  setContextMenuPolicy(Qt::ActionsContextMenu);
  addAction(icon("edit"), tr("Re&name Run"), Qt::Key_F2, this, [this] {
    editName();
  })->setShortcutContext(Qt::WidgetShortcut);
  addAction(icon("remove"), tr("&Delete Run…"), QKeySequence::Delete, this, [this] {
    removeCurrent();
  })->setShortcutContext(Qt::WidgetShortcut);

  const auto open = [this](const QTreeWidgetItem* row, int column) {
    const std::filesystem::path& file = runAt(row).file;
    if (column == OverlayColumn || workspace_.solver.run().active()) {
      markShown();
    } else if (file != workspace_.solver.run().file) {
      workspace_.solver.show(file);
    }
  };
  connect(this, &QTreeWidget::itemClicked, this, open);
  connect(this, &QTreeWidget::itemActivated, this, open);
  connect(this, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* row, int column) {
    column == RequestColumn ? takeName(row) : loadOverlays();
  });
  connect(this, &QTreeWidget::itemDoubleClicked, this, [this](QTreeWidgetItem* row, int column) {
    if (column == RequestColumn) {
      editItem(row, column);
    }
  });
  connect(&workspace.solver, &SolveController::keptRunsChanged, this, [this] { list(); });
  connect(&workspace.solver, &SolveController::changed, this, [this] { markShown(); });
  connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
    if (isVisible() && !change.layoutOnly) {
      markStale();
    }
  });
  list();
}

void KeptRunList::showEvent(QShowEvent* event) {
  QTreeWidget::showEvent(event);
  markStale();
}

const ListedRun& KeptRunList::runAt(const QTreeWidgetItem* row) const {
  return runs_[row->data(NumberColumn, Qt::UserRole).toULongLong()];
}

void KeptRunList::list() {
  QSignalBlocker blocker(this);
  clear();
  runs_ = workspace_.solver.keptRuns();
  for (std::size_t i = runs_.size(); i-- > 0;) {
    const ListedRun& run = runs_[i];
    const bool readable = run.problem.empty();
    const QString what = readable ? libraryRequest(describeRequest(run.header.request))
                                  : QString::fromStdString(run.problem);
    auto* row = new QTreeWidgetItem(
        this, {QString::number(run.number),
               run.header.name.empty() ? what : textOf(run.header.name), startText(run.header)});
    row->setData(NumberColumn, Qt::UserRole, static_cast<qulonglong>(i));
    row->setToolTip(RequestColumn,
                    plainToolTip(joinNonEmpty({textOf(run.header.name), what}, "\n")));
    if (readable) {
      row->setFlags(row->flags() | Qt::ItemIsEditable);
      row->setCheckState(OverlayColumn, ticked_.contains(run.file) ? Qt::Checked : Qt::Unchecked);
    }
  }
  blocker.unblock();
  setHidden(runs_.empty());
  markStale();
  markShown();
  loadOverlays();
}

void KeptRunList::markStale() {
  const QSignalBlocker blocker(this);
  std::vector<std::pair<RunRequest, std::string>> hashes;
  const auto hashOf = [&](const RunRequest& request) {
    const auto known =
        std::ranges::find(hashes, request, &std::pair<RunRequest, std::string>::first);
    if (known != hashes.end()) {
      return known->second;
    }
    return hashes
        .emplace_back(request, currentHash(workspace_.document.project(), request,
                                           workspace_.solver.folder()))
        .second;
  };
  for (int i = 0; i < topLevelItemCount(); ++i) {
    QTreeWidgetItem& row = *topLevelItem(i);
    const ListedRun& run = runAt(&row);
    std::pair<QString, QString> state("success", tr("Current"));
    if (!run.problem.empty()) {
      state = {"error", tr("Unreadable")};
    } else if (hashOf(run.header.request) != run.header.hash) {
      state = {"warning", tr("Out of date")};
    } else if (!run.complete) {
      state = {"stop", tr("Unfinished")};
    }
    const QString versions = QString::fromStdString(describeVersions(run.header.versions));
    if (run.problem.empty() && !isThisVersion(run.header.versions)) {
      state = state.first == "success"
                  ? std::pair(QString("warning"), tr("From version %1").arg(versions))
                  : std::pair(state.first, tr("%1, from version %2").arg(state.second, versions));
    }
    row.setToolTip(StateColumn,
                   run.problem.empty() ? plainToolTip("Sojourn " + versions) : QString());
    row.setIcon(StateColumn, icon(state.first));
    row.setText(StateColumn, state.second);
  }
}

void KeptRunList::markShown() {
  if (state() == EditingState) {
    return;
  }
  QTreeWidgetItem* shown = nullptr;
  for (int i = 0; i < topLevelItemCount(); ++i) {
    shown = runAt(topLevelItem(i)).file == workspace_.solver.run().file ? topLevelItem(i) : shown;
  }
  setAutoScroll(false);
  setCurrentItem(shown);
  setAutoScroll(true);
}

void KeptRunList::loadOverlays() {
  std::vector<ListedRun> wanted;
  std::set<std::filesystem::path> ticked;
  for (int i = 0; i < topLevelItemCount(); ++i) {
    if (topLevelItem(i)->checkState(OverlayColumn) == Qt::Checked) {
      ticked.insert(wanted.emplace_back(runAt(topLevelItem(i))).file);
    }
  }
  if (std::exchange(ticked_, ticked).empty() && ticked.empty()) {
    return;
  }
  const auto loaded = std::make_shared<Overlays>();
  const auto load = [wanted, loaded, project = workspace_.document.project()](
                        const std::stop_token& stop, const Background::Post&) {
    for (std::size_t i = 0; i < wanted.size() && !stop.stop_requested(); ++i) {
      Run run = runOf(loadRun(wanted[i].file), project);
      run.file = wanted[i].file;
      (*loaded)[wanted[i].number] = std::make_shared<Run>(std::move(run));
    }
  };
  loader_.start(load, [this, loaded](const Diagnostics& failures) {
    overlaid_(*loaded);
    if (!failures.empty()) {
      emit workspace_.failed(textOf(failures));
    }
  });
}

void KeptRunList::editName() {
  if (currentItem() != nullptr) {
    editItem(currentItem(), RequestColumn);
  }
}

// Later, since listing the runs again deletes the row.
void KeptRunList::takeName(const QTreeWidgetItem* row) {
  QTimer::singleShot(0, this,
                     [this, file = runAt(row).file, name = row->text(RequestColumn).simplified()] {
                       const Diagnostics failures =
                           failuresOf([&] { workspace_.solver.rename(file, name.toStdString()); });
                       if (!failures.empty()) {
                         list();
                         emit workspace_.failed(textOf(failures));
                       }
                     });
}

void KeptRunList::removeCurrent() {
  if (currentItem() == nullptr || workspace_.solver.run().active()) {
    return;
  }
  const ListedRun run = runAt(currentItem());
  const QString question = tr("Delete run %1? That cannot be undone.").arg(run.number);
  if (QMessageBox::question(this, tr("Delete Run"), question) == QMessageBox::Yes) {
    const Diagnostics failures = failuresOf([&] { workspace_.solver.remove(run.file); });
    if (!failures.empty()) {
      emit workspace_.failed(textOf(failures));
    }
  }
}

}  // namespace sojourn::editors
