#include "editors/shell/workbench.h"

#include <QAction>
#include <QApplication>
#include <QSettings>

#include "core/exchange/summary.h"
#include "editors/inspector/form.h"
#include "editors/problems/problem_list.h"
#include "editors/shell/editor_tabs.h"
#include "editors/shell/project_tree.h"
#include "editors/token_game/run_errors.h"
#include "editors/token_game/token_game.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

constexpr auto columnsKey = "layout/columns";
constexpr auto rowsKey = "layout/rows";

bool focusWithin(QWidget* panel) {
  for (QWidget* widget : QList{panel} + panel->findChildren<QWidget*>()) {
    if (widget->isVisibleTo(panel) && widget->isEnabled() &&
        (widget->focusProxy() != nullptr || (widget->focusPolicy() & Qt::TabFocus) != 0)) {
      widget->setFocus(Qt::TabFocusReason);
      return true;
    }
  }
  return false;
}

}  // namespace

Workbench::Workbench(Workspace& workspace)
    : workspace_(workspace),
      tree_(new ProjectTree(workspace)),
      tabs_(new EditorTabs(workspace)),
      problems_(new ProblemList(workspace.document, workspace.problems)),
      summary_(new ProblemList(Workspace::tr("Summary"))),
      inspector_(new Inspector(workspace.document, workspace.problems,
                               workspace.registry.inspectorPages())),
      middle_(new QSplitter(Qt::Vertical)),
      showTree_(addPanelAction(Workspace::tr("Project &Tree"), "layout/tree")),
      showInspector_(addPanelAction(Workspace::tr("I&nspector"), "layout/inspector")),
      showProblems_(addPanelAction(Workspace::tr("&Problems"), "layout/problems")),
      summaryAction_(new QAction(Workspace::tr("Last Import or Export &Summary"), this)) {
  middle_->addWidget(tabs_);
  middle_->addWidget(problems_);
  middle_->setStretchFactor(0, 1);
  middle_->setSizes({560, 96});
  addWidget(tree_);
  addWidget(middle_);
  addWidget(inspector_);
  setStretchFactor(1, 1);
  const int unit = fontMetrics().horizontalAdvance('x');
  setSizes({26 * unit, 110 * unit, 44 * unit});
  const QSettings settings;
  restoreState(settings.value(columnsKey).toByteArray());
  middle_->restoreState(settings.value(rowsKey).toByteArray());
  setChildrenCollapsible(false);
  middle_->setChildrenCollapsible(false);
  middle_->addWidget(summary_);
  summary_->hide();
  summaryAction_->setEnabled(false);

  connect(&workspace, &Workspace::openRequested, this, &Workbench::open);
  connect(&workspace, &Workspace::selectionChanged, this, &Workbench::refreshPanels,
          Qt::QueuedConnection);
  connect(&workspace, &Workspace::editRequested, this, [this] {
    showInspector_->setChecked(true);
    refreshPanels();
    inspector_->focusMainField();
  });
  connect(tabs_, &QTabWidget::currentChanged, this, [this] {
    tree_->setCurrentPath(tabs_->currentItem());
    refreshPanels();
  });
  connect(inspector_, &Inspector::finished, this, [this] {
    if (auto* diagram = qobject_cast<CanvasEditor*>(tabs_->currentWidget())) {
      diagram->setFocus();
    }
  });
  connect(problems_, &ProblemList::chosen, this, &Workbench::reveal);
  connect(summary_, &ProblemList::chosen, this, [this](const Diagnostic& diagnostic) {
    if (!diagnostic.path.empty()) {
      reveal(diagnostic);
    }
  });
  connectDebugger(workspace);
  connect(&TokenGame::of(workspace.document), &TokenGame::revealRequested, this,
          &Workbench::reveal);
  connect(problems_, &ProblemList::debugRequested, this,
          [this](const Diagnostic& error) { debugRunError(workspace_, error); });
  connect(summaryAction_, &QAction::triggered, this, &Workbench::raiseSummary);
  // Mere notes give their room to the results.
  connect(&workspace.solver, &SolveController::ended, this, [this] {
    if (!summaryWarns_) {
      summary_->hide();
    }
  });
  connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
    if (change.reset) {
      summary_->hide();
      summaryAction_->setEnabled(false);
    }
  });
  refreshPanels();
}

QAction* Workbench::addPanelAction(const QString& text, const QString& key) {
  auto* action = new QAction(text, this);
  action->setCheckable(true);
  action->setChecked(QSettings().value(key, true).toBool());
  connect(action, &QAction::toggled, this, [this, key](bool shown) {
    QSettings().setValue(key, shown);
    refreshPanels();
  });
  panelActions_.append(action);
  return action;
}

void Workbench::showSummary(const QString& title, const Diagnostics& all) {
  const Diagnostics summary = digestOf(all);
  summary_->present(title, summary);
  summaryLines_ = static_cast<int>(summary.size());
  summaryWarns_ = !summary.empty() && summary.front().severity != Severity::Note;
  summaryAction_->setEnabled(true);
  raiseSummary();
}

void Workbench::raiseSummary() {
  const int row = fontMetrics().height();
  const int height = std::max(middle_->height(), 30 * row);
  const int below = std::min(3 + 2 * summaryLines_, 10) * row;
  summary_->show();
  middle_->setSizes({height - 5 * row - below, 5 * row, below});
}

void Workbench::open(const ItemPath& item) {
  if (!tabs_->open(item)) {
    return;
  }
  focusWithin(tabs_->currentWidget());
  if (auto* form = qobject_cast<Form*>(tabs_->currentWidget())) {
    form->focusMainField();
  }
}

void Workbench::refreshPanels() {
  const Editor* editor = tabs_->currentEditor();
  const bool inspects = editor != nullptr && editor->selection;
  inspector_->inspect(inspects ? editor->selection() : std::vector<ItemPath>());
  inspector_->setVisible(inspects && showInspector_->isChecked());
  tree_->setVisible(showTree_->isChecked());
  problems_->setVisible(showProblems_->isChecked());
}

void Workbench::reveal(const Diagnostic& diagnostic) {
  if (!tabs_->open(diagnostic.path)) {
    return;
  }
  const Editor* editor = tabs_->currentEditor();
  if (editor->reveal && editor->reveal(diagnostic)) {
    showInspector_->setChecked(true);
    // After the inspector has followed the new selection.
    QMetaObject::invokeMethod(
        this, [this, diagnostic] { inspector_->reveal(diagnostic); }, Qt::QueuedConnection);
  }
}

void Workbench::focusNextPanel() {
  QList<QWidget*> panels{tree_, tabs_->currentWidget(), inspector_, problems_, summary_};
  panels.removeIf([](const QWidget* panel) { return panel == nullptr || panel->isHidden(); });
  qsizetype current = panels.size() - 1;
  while (current >= 0 && !panels[current]->isAncestorOf(QApplication::focusWidget())) {
    --current;
  }
  for (qsizetype step = 1; step <= panels.size(); ++step) {
    if (focusWithin(panels[(current + step) % panels.size()])) {
      return;
    }
  }
}

void Workbench::saveLayout() const {
  QSettings settings;
  settings.setValue(columnsKey, saveState());
  settings.setValue(rowsKey, middle_->saveState());
}

}  // namespace sojourn::editors
