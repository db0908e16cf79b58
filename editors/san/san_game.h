#pragma once

namespace sojourn::editors {

class CanvasView;
class TokenGame;

/// Shows the game's marking and enabled activities on the net, and fires those that are clicked.
/// Lasts as long as both of them.
void playOnNet(TokenGame& game, CanvasView& view);

}  // namespace sojourn::editors
