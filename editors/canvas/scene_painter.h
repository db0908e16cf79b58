#pragma once

#include <QPolygonF>
#include <QRectF>

#include "editors/canvas/canvas_colors.h"
#include "editors/canvas/scene.h"

class QPainter;

namespace sojourn::editors {

/// Below this, names are left out.
inline constexpr double legibleZoom = 0.35;

/// Draws a scene, in its own coordinates, on the screen or into a file. What would be too small to
/// make out at `zoom` is left out.
class ScenePainter {
 public:
  ScenePainter(QPainter& painter, const Scene& scene, const CanvasColors& colors, double zoom);

  /// Everything that reaches into `area`. `hovered` is drawn as if about to be picked.
  void paint(const QRectF& area, const Hit& hovered = {});

  /// For things that are not in the scene yet.
  void paintGhost(const Node& node);
  void paintLine(const QPolygonF& line, Head head, const QColor& color);
  void paintHalo(const Node& node, const QRectF& body, const QColor& color);
  void paintLinkHandle(QPointF centre, QPointF outwards);

 private:
  void paintHandle(QPointF centre, bool filled);
  void paintEdge(std::size_t index, bool hovered);
  void paintEdgeLabel(std::size_t index);
  void paintNode(std::size_t index, const Hit& hovered);
  void paintBody(const Node& node, const QRectF& body);
  void paintOutline(const Node& node, const QRectF& body);
  void paintPorts(const Node& node);
  void paintContent(const Node& node, const QRectF& body);
  void paintLabels(std::size_t index);
  void paintBadge(const DiagramItem& item, QPointF centre);
  void paintText(const QRectF& rect, const QString& text, DiagramFonts::Style style,
                 const QColor& color);
  void setLine(const QColor& color, double width, Qt::PenStyle style = Qt::SolidLine);

  QPainter& painter_;
  const Scene& scene_;
  CanvasColors colors_;
  double zoom_;
};

}  // namespace sojourn::editors
