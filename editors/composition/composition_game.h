#pragma once

class QWidget;

namespace sojourn::editors {

class GameEditor;

/// Marks the part in which the latest event happened, shows the values of a graph's shared
/// variables, fires the synchronised actions that are clicked, and opens an instance of a part on a
/// double click. Adds a table of the instances within the selected part. During a game, `sharing`
/// moves from its splitter to a tab of the debugger.
void playOnComposition(GameEditor& editor, QWidget& sharing);

}  // namespace sojourn::editors
