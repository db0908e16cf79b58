#pragma once

namespace sojourn::editors {

class GameEditor;

/// Paints over the editor's diagram: its breakpoints, what keeps the activity in question from
/// being enabled, and the activity that leads to an error. Exported pictures have none of these.
void addDebuggerMarks(GameEditor& editor);

}  // namespace sojourn::editors
