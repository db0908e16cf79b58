#pragma once

#include "editors/canvas/scene.h"
#include "editors/canvas/scroll_view.h"

namespace sojourn::editors {

/// A diagram that can only be looked at. A drag pans it, a double click fits it, and its items show
/// their tool tips.
class SceneView : public ScrollView {
 public:
  const Scene& scene() const { return scene_; }

 protected:
  /// Leaves the zoom and the position as they are.
  void setDiagram(Diagram diagram);
  Hit itemAt(QPointF widgetPoint) const;

  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;

 private:
  Scene scene_;
  QPointF grip_;
};

}  // namespace sojourn::editors
