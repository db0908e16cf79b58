#pragma once

class QWidget;

namespace sojourn::editors {

class CanvasView;
class TokenGame;

/// Marks the part in which the latest event happened, shows the values of a graph's shared
/// variables, and fires the synchronised actions that are clicked. Gives a table with the marking
/// of each instance within the selected part. All this lasts as long as both the game and the view.
QWidget* playOnComposition(TokenGame& game, CanvasView& view);

}  // namespace sojourn::editors
