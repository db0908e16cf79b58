#pragma once

#include "editors/canvas/notation.h"
#include "editors/canvas/scene.h"

class QPainter;

namespace sojourn::editors {

class CanvasView;

/// A link that is being drawn: shows where it would go, and says at once if it may not.
class LinkPreview {
 public:
  LinkPreview(CanvasView& view, const Hit& from);

  /// Aims at the node under `point`, if there is one other than the source.
  bool aim(QPointF point);
  /// With no node aimed at, offers to make the one that would naturally follow.
  void offerNewNode();
  void addBend(QPointF point);
  void paint(QPainter& painter) const;
  void commit();

 private:
  LinkRequest request() const;

  CanvasView& view_;
  Hit from_;
  std::vector<QPointF> bends_;
  QPointF end_;
  std::optional<std::size_t> target_;
  std::optional<Node> offer_;
  QString problem_;
};

}  // namespace sojourn::editors
