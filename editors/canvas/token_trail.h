#pragma once

#include <QVariantAnimation>

#include "editors/canvas/scene.h"

class QPainter;

namespace sojourn::editors {

/// Dots that run along the arrows into a node, and then along those out of it.
class TokenTrail {
 public:
  /// `view` is repainted while they run.
  explicit TokenTrail(QWidget& view);

  /// Of the edges that leave from ports, only those of `port` are followed.
  void start(const Scene& scene, std::size_t node, std::size_t port);
  void stop();
  void paint(QPainter& painter, const QColor& color) const;

 private:
  QVariantAnimation progress_;
  std::vector<QPolygonF> arriving_;
  std::vector<QPolygonF> leaving_;
};

}  // namespace sojourn::editors
