#include "editors/san/san_entry.h"

#include "editors/inspector/model_rows.h"
#include "editors/san/inspector/pages.h"
#include "editors/san/san_editor.h"
#include "editors/san/san_notation.h"
#include "editors/workspace/tab_contents.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {

ModelEditor sanEntry() {
  return {
      .formalisms = {&san::Net::formalism()},
      .iconName = "san",
      .create =
          [](Workspace& workspace, const ItemPath& item) {
            return diagramEditor(workspace, new SanEditor(workspace.document, item[1]));
          },
      .pages = {{{{"activities", "*", "inputs", "*"}}, buildArcPage},
                {{{"activities", "*", "inhibitors", "*"}}, buildArcPage},
                {{{"activities", "*", "outputs", "*"}}, buildArcPage},
                {{{"activities", "*", "cases", "*", "outputs", "*"}}, buildArcPage},
                {{{"activities", "*"}}, buildActivityPage},
                {{{"places", "*"}}, buildPlacePage},
                {{{"input_gates", "*"}}, buildGatePage},
                {{{"output_gates", "*"}}, buildGatePage},
                {{{"notes", "*"}}, buildNotePage},
                {{}, buildNetPage}},
      .blanks = {{Workspace::tr("New Activity &Network"), "model",
                  [](const Project&) { return Body(san::Net()); },
                  SanEditor::tr("New Activity Network")}},
      .notation = []() -> std::unique_ptr<Notation> { return std::make_unique<SanNotation>(); },
  };
}

}  // namespace sojourn::editors
