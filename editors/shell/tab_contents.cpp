#include "editors/shell/tab_contents.h"

#include <QDir>

#include "editors/inspector/form.h"
#include "editors/results/results_view.h"
#include "editors/shell/workspace.h"

namespace sojourn::editors {

Editor formEditor(Workspace& workspace, const ItemPath& item, void (*build)(Form&)) {
  auto* form = new Form(workspace.document, workspace.problems, item, build);
  return {.widget = form, .reveal = [form](const Diagnostic& diagnostic) {
            form->reveal(diagnostic);
            return false;
          }};
}

Editor diagramEditor(Workspace& workspace, DiagramEditor* diagram) {
  const auto badge = [&workspace, diagram] {
    diagram->setDiagnostics(workspace.problems.diagnostics());
  };
  badge();
  QObject::connect(&workspace.problems, &ProblemMonitor::changed, diagram, badge);
  QObject::connect(diagram, &DiagramEditor::runFailed, &workspace.problems,
                   &ProblemMonitor::setRunDiagnostics);
  QObject::connect(diagram, &DiagramEditor::selectionChanged, &workspace,
                   &Workspace::selectionChanged);
  QObject::connect(diagram, &DiagramEditor::activated, &workspace, &Workspace::editRequested);
  QObject::connect(diagram, &DiagramEditor::rewardAdded, &workspace, &Workspace::openRequested);
  const auto selection = [diagram] {
    const std::vector<ItemPath> items = diagram->selection();
    return items.empty() ? std::vector<ItemPath>{{"models", diagram->modelName()}} : items;
  };
  return {diagram, selection, [diagram](Menu menu) { return diagram->menuActions(menu); },
          [diagram](const Diagnostic& diagnostic) {
            diagram->reveal(diagnostic.path);
            return true;
          }};
}

Editor resultsEditor(Workspace& workspace, const ItemPath& /*item*/) {
  auto* view = new ResultsView(workspace.solver.run());
  QObject::connect(&workspace.solver, &SolveController::changed, view, &ResultsView::refresh);
  QObject::connect(view, &ResultsView::exportFailed, &workspace, &Workspace::failed);
  QObject::connect(view, &ResultsView::exported, &workspace, [&workspace](const QString& file) {
    emit workspace.informed(Workspace::tr("Wrote %1").arg(QDir::toNativeSeparators(file)));
  });
  return {.widget = view, .actions = [view](Menu menu) {
            return menu == Menu::Export ? view->exportActions() : QList<QAction*>();
          }};
}

}  // namespace sojourn::editors
