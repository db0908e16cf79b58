#include "editors/shell/workbench.h"

#include <QAction>
#include <QApplication>
#include <QSettings>
#include <algorithm>
#include <utility>

#include "core/exchange/summary.h"
#include "core/project/formalism.h"
#include "editors/canvas/canvas.h"
#include "editors/canvas/canvas_view.h"
#include "editors/finding/search_panel.h"
#include "editors/inspector/form.h"
#include "editors/problems/problem_list.h"
#include "editors/shell/editor_tabs.h"
#include "editors/shell/inspector_pane.h"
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
      tabs_(new EditorTabs(workspace)),
      tree_(new ProjectTree(workspace, *tabs_)),
      problems_(new ProblemList(workspace.document, workspace.problems, workspace.registry.fixes)),
      summary_(new ProblemList(Workspace::tr("Summary"))),
      search_(new SearchPanel(workspace.document)),
      inspector_(new Inspector(workspace.document, workspace.problems,
                               workspace.registry.inspectorPages())),
      inspectorPane_(new InspectorPane(*inspector_)),
      middle_(new QSplitter(Qt::Vertical)),
      showTree_(addPanelAction(Workspace::tr("Project &Tree"), "layout/tree")),
      showInspector_(addPanelAction(Workspace::tr("I&nspector"), "layout/inspector")),
      keepInspector_(
          addPanelAction(Workspace::tr("Keep the Inspector Open"), "layout/inspector-kept", false)),
      showProblems_(addPanelAction(Workspace::tr("&Problems"), "layout/problems")),
      summaryAction_(new QAction(Workspace::tr("Last Import or Export &Summary"), this)) {
  middle_->addWidget(tabs_);
  middle_->addWidget(problems_);
  middle_->setStretchFactor(0, 1);
  middle_->setSizes({560, problems_->usefulHeight()});
  addWidget(tree_->withFilter());
  addWidget(middle_);
  addWidget(inspectorPane_);
  setStretchFactor(1, 1);
  const int unit = fontMetrics().horizontalAdvance('x');
  setSizes({26 * unit, 110 * unit, 44 * unit});
  const QSettings settings;
  restoreState(settings.value(columnsKey).toByteArray());
  middle_->restoreState(settings.value(rowsKey).toByteArray());
  setChildrenCollapsible(false);
  middle_->setChildrenCollapsible(false);
  middle_->addWidget(summary_);
  middle_->addWidget(search_);
  search_->hide();
  connectSummary();

  connect(&workspace, &Workspace::openRequested, this, &Workbench::open);
  connect(&workspace, &Workspace::selectionChanged, this, &Workbench::refreshPanels,
          Qt::QueuedConnection);
  connect(&workspace, &Workspace::editRequested, this, [this] {
    showInspector_->setChecked(true);
    refreshPanels();
    inspectorPane_->unfold();
    inspector_->focusMainField();
  });
  connect(tabs_, &QTabWidget::currentChanged, this, [this] {
    tree_->setCurrentPath(tabs_->currentItem());
    inspectorPane_->forgetUnfolding();
    refreshPanels();
  });
  connect(inspector_, &Inspector::finished, this, [this] {
    if (auto* diagram = qobject_cast<CanvasEditor*>(tabs_->currentWidget())) {
      diagram->setFocus();
    }
  });
  connect(problems_, &ProblemList::chosen, this, &Workbench::reveal);
  connectDebugger(workspace);
  connect(&TokenGame::of(workspace.document), &TokenGame::revealRequested, this,
          &Workbench::reveal);
  connect(problems_, &ProblemList::debugRequested, this,
          [this](const Diagnostic& error) { debugRunError(workspace_, error); });
  connect(problems_, &ProblemList::fixFailed, &workspace, &Workspace::failed);
  connect(problems_, &ProblemList::refilled, this, [this] {
    giveHeight(problems_, problems_->usefulHeight());
    reclaimRoom();
  });
  connect(search_, &SearchPanel::chosen, this, &Workbench::reveal);
  connect(search_, &SearchPanel::dismissed, this, [this] {
    open(tabs_->currentItem());
    search_->hide();
  });
  connect(tree_, &ProjectTree::usesRequested, this,
          [this](const ItemPath& item) { openSearch().showUses(ProjectSymbol::ofItem(item)); });
  refreshPanels();
}

void Workbench::connectSummary() {
  summary_->hide();
  summaryAction_->setEnabled(false);
  connect(summary_, &ProblemList::chosen, this, [this](const Diagnostic& diagnostic) {
    if (!diagnostic.path.empty()) {
      reveal(diagnostic);
    }
  });
  connect(summaryAction_, &QAction::triggered, this, &Workbench::raiseSummary);
  // Mere notes give their room to the results.
  connect(&workspace_.solver, &SolveController::ended, this, [this] {
    if (!summaryWarns_) {
      summary_->hide();
    }
  });
  connect(&workspace_.document, &Document::changed, this, [this](const Change& change) {
    if (change.reset) {
      summary_->hide();
      summaryAction_->setEnabled(false);
    }
  });
}

QAction* Workbench::addPanelAction(const QString& text, const QString& key, bool usual) {
  auto* action = new QAction(text, this);
  action->setCheckable(true);
  action->setChecked(QSettings().value(key, usual).toBool());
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
  summary_->show();
  giveHeight(summary_, std::min(3 + 2 * summaryLines_, 10) * fontMetrics().height(), true);
}

void Workbench::giveHeight(QWidget* panel, int height, bool exactly) {
  QList<int> sizes = middle_->sizes();
  int& size = sizes[middle_->indexOf(panel)];
  if (!panel->isHidden() && (exactly || size < height)) {
    sizes[0] = std::max(sizes[0] + size - height, middle_->height() / 3);
    size = height;
    middle_->setSizes(sizes);
  }
}

SearchPanel& Workbench::openSearch() {
  const bool wasHidden = search_->isHidden();
  search_->show();
  giveHeight(search_, 10 * fontMetrics().height(), wasHidden);
  return *search_;
}

ItemPath Workbench::selectedItem() const {
  if (ItemPath row = tree_->pathOf(tree_->currentItem());
      window()->focusWidget() == tree_ && row != tabs_->currentItem()) {
    return row;
  }
  const Editor* editor = tabs_->currentEditor();
  const auto selection =
      editor != nullptr && editor->selection ? editor->selection() : std::vector<ItemPath>();
  return selection.size() == 1 ? selection.front() : tabs_->currentItem();
}

void Workbench::selectInDiagram(CanvasEditor& diagram, const std::vector<ItemPath>& items,
                                bool focus) {
  if (focus) {
    diagram.setFocus();
  }
  const Scene& scene = diagram.canvas().scene();
  const std::vector<ItemPath> selection = diagram.selection();
  std::vector<ItemPath> drawn;
  for (const ItemPath& item : items) {
    if (item.size() > 2 && scene.find(item)) {
      drawn.push_back(item);
    }
  }
  const auto selected = std::ranges::find_first_of(selection, drawn, isWithin);
  if (selected != selection.end()) {
    diagram.view().ensureVisible(scene.extent(scene.find(*selected)));
  } else if (!drawn.empty()) {
    diagram.reveal(drawn.front());
    diagram.canvas().select(drawn);
  }
}

bool Workbench::inspectorIsIdle() const {
  constexpr int roomyWidth = 1600;
  const ItemPath tab = tabs_->currentItem();
  const ModelDefinition* model = tab.size() == 2 && tab[0] == "models"
                                     ? findNamed(workspace_.document.project().models, tab[1])
                                     : nullptr;
  const auto* diagram = qobject_cast<CanvasEditor*>(tabs_->currentWidget());
  if (model == nullptr || keepInspector_->isChecked() || window()->width() >= roomyWidth ||
      (diagram != nullptr && !diagram->selection().empty()) ||
      tabs_->currentEditor()->selection == nullptr ||
      tabs_->currentEditor()->selection() != std::vector<ItemPath>{tab}) {
    return false;
  }
  // A new model wants a name, and one without items, as a Rep is, has all its settings there.
  const Formalism& formalism = model->body.formalism();
  return !model->body.isBlank() && (!formalism.lists.empty() || formalism.language.source);
}

void Workbench::resizeEvent(QResizeEvent* event) {
  QSplitter::resizeEvent(event);
  inspectorPane_->setIdle(inspectorIsIdle());
  reclaimRoom();
}

// A splitter keeps a panel's room even when the panel can no longer fill it.
void Workbench::reclaimRoom() {
  for (const auto& [splitter, gainer] : {std::pair<QSplitter*, int>(this, 1), {middle_, 0}}) {
    splitter->refresh();
    const QList<int> before = splitter->sizes();
    QList<int> sizes = before;
    for (int i = 0; i < sizes.size(); ++i) {
      const QSize most = splitter->widget(i)->maximumSize();
      const int spare = std::max(0, sizes[i] - (splitter == this ? most.width() : most.height()));
      sizes[i] -= spare;
      sizes[gainer] += spare;
    }
    if (sizes != before) {
      splitter->setSizes(sizes);
    }
  }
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
  const bool idle = inspectorIsIdle();
  const bool sameTab = std::exchange(inspectedTab_, tabs_->currentItem()) == tabs_->currentItem();
  if (auto* diagram = qobject_cast<CanvasEditor*>(tabs_->currentWidget());
      diagram != nullptr && idle && inspector_->isVisible() && sameTab) {
    // A diagram that went on fitting itself would jump each time the inspector came and went.
    diagram->view().panBy({});
  }
  inspectorPane_->setVisible(inspects && showInspector_->isChecked());
  inspectorPane_->setIdle(idle);
  tree_->parentWidget()->setVisible(showTree_->isChecked());
  problems_->setVisible(showProblems_->isChecked());
  reclaimRoom();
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
        this,
        [this, diagnostic] {
          inspectorPane_->unfold();
          inspector_->reveal(diagnostic);
        },
        Qt::QueuedConnection);
  }
}

void Workbench::focusNextPanel() {
  QList<QWidget*> panels{tree_,  tabs_->currentWidget(), inspectorPane_, problems_, summary_,
                         search_};
  panels.removeIf([](const QWidget* panel) { return panel == nullptr || !panel->isVisible(); });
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
