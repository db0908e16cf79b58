#include "editors/composition/composition_entry.h"

#include "core/formalisms/composition/composition.h"
#include "core/renaming/code_visitor.h"
#include "editors/composition/composition_editor.h"
#include "editors/composition/composition_notation.h"
#include "editors/composition/pages.h"
#include "editors/inspector/model_rows.h"
#include "editors/workspace/tab_contents.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

Editor composedEditor(Workspace& workspace, const ItemPath& item) {
  auto* diagram = new CompositionEditor(workspace.document, workspace.registry, item[1]);
  QObject::connect(diagram, &CompositionEditor::openRequested, &workspace,
                   &Workspace::openRequested);
  QObject::connect(diagram, &CompositionEditor::informed, &workspace, &Workspace::informed);
  Editor editor = diagramEditor(workspace, diagram);
  editor.selection = [diagram] { return diagram->inspected(); };
  return editor;
}

// Of the only top model, unless that would change what a reward measures.
Body blankRep(const Project& project) {
  return composition::Rep{project.rewards.empty() ? measuredModel(project, {}) : "", "2"};
}

bool isInJoin(const Project& project, const ItemPath& item) {
  return findBody<composition::Join>(project, item[1]) != nullptr;
}

}  // namespace

ModelEditor compositionEntry() {
  return {
      .formalisms = {&composition::Rep::formalism(), &composition::Join::formalism()},
      .iconName = "composition",
      .create = composedEditor,
      .pages = {{{{"notes", "*"}}, buildNotePage},
                {{{"parts", "*"}}, buildSlotPage},
                {{{"model"}}, buildSlotPage},
                {{{"shared", "*"}, isInJoin}, buildSharedPage},
                {{{"synchronized", "*"}}, buildSynchronizedPage},
                {{}, buildCompositionPage}},
      .blanks = {{Workspace::tr("New &Join"), "system",
                  [](const Project&) { return Body(composition::Join()); }},
                 {Workspace::tr("New Re&p"), "replicas", blankRep},
                 {Workspace::tr("New Grap&h"), "graph",
                  [](const Project&) { return Body(composition::Join{.graph = true}); }}},
      .notation = []() -> std::unique_ptr<Notation> {
        return std::make_unique<CompositionNotation>();
      },
  };
}

}  // namespace sojourn::editors
