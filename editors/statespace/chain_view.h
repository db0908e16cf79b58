#pragma once

#include "editors/canvas/scene.h"
#include "editors/canvas/scroll_view.h"

namespace sojourn {
struct ChainPicture;
}

namespace sojourn::editors {

/// Whether a chain of that size can still be read as a graph.
bool isWorthDrawing(std::size_t states, std::size_t transitions);

/// A small Markov chain as a graph: starts in orange, deadlocks in red. A drag pans it.
class ChainView : public ScrollView {
 public:
  ChainView();

  void setChain(const ChainPicture& chain);
  const Scene& scene() const { return scene_; }

 protected:
  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;

 private:
  /// In place of the whole, where that would be too small to read.
  void showStart();

  Scene scene_;
  QPointF grip_;
};

}  // namespace sojourn::editors
