#include "editors/canvas/token_trail.h"

#include <QPainter>
#include <QWidget>

#include "editors/canvas/geometry.h"

namespace sojourn::editors {

TokenTrail::TokenTrail(QWidget& view) {
  progress_.setStartValue(0.0);
  progress_.setEndValue(2.0);
  progress_.setDuration(400);
  QObject::connect(&progress_, &QVariantAnimation::valueChanged, &view, [&view] { view.update(); });
}

void TokenTrail::start(const Scene& scene, std::size_t node, std::size_t port) {
  stop();
  for (std::size_t i = 0; i < scene.diagram().edges.size(); ++i) {
    const Edge& edge = scene.diagram().edges[i];
    if (edge.head == Head::Arrow && edge.to == node) {
      arriving_.push_back(scene.edge(i).line);
    }
    if (edge.head == Head::Arrow && edge.from == node && edge.port.value_or(port) == port) {
      leaving_.push_back(scene.edge(i).line);
    }
  }
  progress_.start();
}

void TokenTrail::stop() {
  progress_.stop();
  arriving_.clear();
  leaving_.clear();
}

void TokenTrail::paint(QPainter& painter, const QColor& color) const {
  if (progress_.state() != QAbstractAnimation::Running) {
    return;
  }
  const double progress = progress_.currentValue().toDouble();
  painter.setPen(Qt::NoPen);
  painter.setBrush(color);
  for (const QPolygonF& line : progress < 1 ? arriving_ : leaving_) {
    painter.drawEllipse(pointAlong(line, progress < 1 ? progress : progress - 1), 4.5, 4.5);
  }
}

}  // namespace sojourn::editors
