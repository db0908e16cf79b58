#pragma once

namespace sojourn::editors {

class CanvasView;
class GameSeat;

/// Shows the marking and the enabled activities of the seat's instance on its net, and fires those
/// that are clicked. Lasts as long as both of them.
void playOnNet(GameSeat& seat, CanvasView& view);

}  // namespace sojourn::editors
