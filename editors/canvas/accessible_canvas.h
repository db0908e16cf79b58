#pragma once

namespace sojourn::editors {

class CanvasView;

/// Lets screen readers find, read, select and open the view's nodes, ports and edges, and tells
/// them when the selection moves.
void exposeItems(CanvasView& view);

}  // namespace sojourn::editors
