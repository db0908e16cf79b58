#include "editors/canvas/scene_view.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>
#include <utility>

#include "editors/canvas/scene_painter.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {

void SceneView::setDiagram(Diagram diagram) {
  scene_.show(std::move(diagram));
  setContent(scene_.bounds());
  update();
}

Hit SceneView::itemAt(QPointF widgetPoint) const {
  constexpr double reachInPixels = 4;
  return scene_.hitAt(toScene(widgetPoint), reachInPixels / zoom());
}

bool SceneView::event(QEvent* event) {
  if (event->type() != QEvent::ToolTip) {
    return ScrollView::event(event);
  }
  const auto* help = static_cast<QHelpEvent*>(event);
  const Hit hit = itemAt(help->pos());
  QToolTip::showText(help->globalPos(), hit ? plainToolTip(scene_.item(hit).toolTip) : QString(),
                     this);
  return true;
}

void SceneView::paintEvent(QPaintEvent* /*event*/) {
  const CanvasColors colors = CanvasColors::of(palette());
  QPainter painter(this);
  painter.fillRect(rect(), colors.background);
  painter.translate(toWidget({}) + QPointF(0.5, 0.5));
  painter.scale(zoom(), zoom());
  ScenePainter(painter, scene_, colors, zoom()).paint(visibleArea());
}

void SceneView::mousePressEvent(QMouseEvent* event) { grip_ = event->position(); }

void SceneView::mouseMoveEvent(QMouseEvent* event) {
  panBy(std::exchange(grip_, event->position()) - event->position());
}

void SceneView::mouseDoubleClickEvent(QMouseEvent* /*event*/) { fit(); }

}  // namespace sojourn::editors
