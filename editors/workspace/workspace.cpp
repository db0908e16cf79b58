#include "editors/workspace/workspace.h"

#include <QSplitter>

#include "editors/inspector/form.h"

namespace sojourn::editors {
namespace {

Editor editorOf(Form* form, QWidget* whole) {
  return {.widget = whole, .reveal = [form](const Diagnostic& diagnostic) {
            form->reveal(diagnostic);
            return false;
          }};
}

}  // namespace

Editor formEditor(Workspace& workspace, const ItemPath& item, void (*build)(Form&)) {
  auto* form = new Form(workspace.document, workspace.problems, item, build);
  return editorOf(form, form);
}

Editor formEditor(Form* form, QWidget* beside) {
  auto* halves = new QSplitter;
  halves->setChildrenCollapsible(false);
  halves->addWidget(form);
  halves->addWidget(beside);
  halves->setSizes({5500, 4500});
  return editorOf(form, halves);
}

Editor diagramEditor(Workspace& workspace, CanvasEditor* diagram) {
  const auto badge = [&workspace, diagram] {
    diagram->setDiagnostics(workspace.problems.diagnostics());
  };
  badge();
  QObject::connect(&workspace.problems, &ProblemMonitor::changed, diagram, badge);
  QObject::connect(diagram, &CanvasEditor::runFailed, &workspace.problems,
                   &ProblemMonitor::setRunDiagnostics);
  QObject::connect(diagram, &CanvasEditor::selectionChanged, &workspace,
                   &Workspace::selectionChanged);
  QObject::connect(diagram, &CanvasEditor::activated, &workspace, &Workspace::editRequested);
  QObject::connect(diagram, &CanvasEditor::rewardAdded, &workspace, &Workspace::openRequested);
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

}  // namespace sojourn::editors

#include "moc_workspace.cpp"
