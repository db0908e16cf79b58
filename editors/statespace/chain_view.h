#pragma once

#include "editors/canvas/scene_view.h"

namespace sojourn {
struct ChainPicture;
}

namespace sojourn::editors {

/// Whether a chain of that size can still be read as a graph.
bool isWorthDrawing(std::size_t states, std::size_t transitions);

/// A small Markov chain as a graph: starts in orange, deadlocks in red.
class ChainView : public SceneView {
 public:
  ChainView();

  void setChain(const ChainPicture& chain);

 private:
  /// In place of the whole, where that would be too small to read.
  void showStart();
};

}  // namespace sojourn::editors
