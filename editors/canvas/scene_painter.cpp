#include "editors/canvas/scene_painter.h"

#include <QPainter>
#include <QPainterPath>
#include <cmath>
#include <numbers>

#include "editors/canvas/geometry.h"
#include "editors/theme/theme.h"

namespace sojourn::editors {
namespace {

using Style = DiagramFonts::Style;

constexpr double headsZoom = 0.25;
constexpr int mostDots = 5;

QPolygonF shortened(QPolygonF line, double length) {
  while (line.size() > 2 && lengthOf(line.back() - line[line.size() - 2]) < length) {
    line.remove(line.size() - 2);
  }
  line.back() -= unit(line.back() - line[line.size() - 2]) * length;
  return line;
}

// The lines of a label that stands to one side of its node keep close to the node.
QRectF lineOf(const NodeGeometry& node, QSizeF size, double top) {
  QRectF line = rectAround(node.label.center(), size);
  line.moveTop(node.label.top() + top);
  if (node.label.left() >= node.body.center().x()) {
    line.moveLeft(node.label.left());
  } else if (node.label.right() <= node.body.center().x()) {
    line.moveRight(node.label.right());
  }
  return line;
}

}  // namespace

ScenePainter::ScenePainter(QPainter& painter, const Scene& scene, const CanvasColors& colors,
                           double zoom)
    : painter_(painter), scene_(scene), colors_(colors), zoom_(zoom) {
  painter_.setRenderHint(QPainter::Antialiasing);
}

void ScenePainter::paint(const QRectF& area, const Hit& hovered) {
  const Diagram& diagram = scene_.diagram();
  const QRectF reach = grown(area, 16);
  std::vector<std::size_t> nodes;
  for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
    if (!reach.intersects(scene_.node(i).extent)) {
      continue;
    }
    if (diagram.nodes[i].shape == Shape::Note) {
      paintNode(i, hovered);
    } else {
      nodes.push_back(i);
    }
  }
  std::vector<std::size_t> edges;
  for (std::size_t i = 0; i < diagram.edges.size(); ++i) {
    if (scene_.shows(diagram.edges[i]) && reach.intersects(scene_.edge(i).extent)) {
      paintEdge(i, hovered.onEdge() && hovered.index == i);
      edges.push_back(i);
    }
  }
  for (const std::size_t i : nodes) {
    paintNode(i, hovered);
  }
  for (const std::size_t i : edges) {
    paintEdgeLabel(i);
  }
  for (const std::size_t i : nodes) {
    paintLabels(i);
  }
}

// Qt draws hairlines many times faster than any other width.
void ScenePainter::setLine(const QColor& color, double width, Qt::PenStyle style) {
  const double scale = zoom_ * painter_.device()->devicePixelRatio();
  painter_.setPen(
      QPen(color, width * scale < 1.2 && scale < 1 ? 0 : width, style, Qt::FlatCap, Qt::RoundJoin));
}

void ScenePainter::paintLine(const QPolygonF& line, Head head, const QColor& color) {
  setLine(color, 1.4);
  if (head == Head::None || zoom_ < headsZoom) {
    painter_.drawPolyline(line);
    return;
  }
  const QPolygonF shaft = shortened(line, 8);
  painter_.drawPolyline(shaft);
  const QPointF tip = line.back();
  const QPointF ahead = unit(tip - shaft.back());
  if (head == Head::Circle) {
    painter_.setBrush(colors_.background);
    painter_.drawEllipse(tip - ahead * 4.7, 4, 4);
    return;
  }
  const QPointF aside = QPointF(-ahead.y(), ahead.x()) * 4;
  painter_.setPen(Qt::NoPen);
  painter_.setBrush(color);
  painter_.drawPolygon(
      QPolygonF{tip, tip - ahead * 10.5 + aside, tip - ahead * 8.5, tip - ahead * 10.5 - aside});
}

void ScenePainter::paintEdge(std::size_t index, bool hovered) {
  const Edge& edge = scene_.diagram().edges[index];
  const QPolygonF& line = scene_.edge(index).line;
  if (edge.implied) {
    setLine(blend(colors_.background, colors_.line, 0.45F), 1,
            zoom_ < legibleZoom ? Qt::SolidLine : Qt::DashLine);
    painter_.drawPolyline(line);
    return;
  }
  if (hovered || (edge.selected && zoom_ >= 0.75)) {
    setLine(translucent(colors_.accent, edge.selected ? 0.22F : 0.14F), 6);
    painter_.drawPolyline(line);
  }
  const QColor plain = edge.badge == Severity::Error ? colors_.error : colors_.line;
  paintLine(line, edge.head, edge.selected ? colors_.accent : plain);
  if (hovered || (edge.selected && zoom_ >= legibleZoom)) {
    for (const QPointF bend : edge.bends) {
      paintHandle(bend, false);
    }
  }
}

void ScenePainter::paintHandle(QPointF centre, bool filled) {
  const double radius = (filled ? 5.5 : 3.5) / zoom_;
  painter_.setPen(QPen(colors_.accent, 1.4 / zoom_));
  painter_.setBrush(filled ? colors_.accent : colors_.background);
  painter_.drawEllipse(centre, radius, radius);
}

void ScenePainter::paintLinkHandle(QPointF centre, QPointF outwards) {
  paintHandle(centre, true);
  const QPointF ahead = unit(outwards) / zoom_;
  const QPointF aside(-ahead.y(), ahead.x());
  painter_.setPen(
      QPen(colors_.background, 1.5 / zoom_, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
  painter_.drawPolyline(
      QPolygonF{centre - ahead + aside * 2.8, centre + ahead * 1.8, centre - ahead - aside * 2.8});
}

void ScenePainter::paintEdgeLabel(std::size_t index) {
  const Edge& edge = scene_.diagram().edges[index];
  const QRectF& label = scene_.edge(index).label;
  if (!edge.label.isEmpty() && zoom_ >= legibleZoom) {
    setLine(edge.selected ? colors_.accent : blend(colors_.background, colors_.line, 0.5F), 1);
    painter_.setBrush(colors_.background);
    painter_.drawRoundedRect(label, label.height() / 2, label.height() / 2);
    paintText(label, edge.label, Style::Caption, colors_.text);
  }
  if (edge.badge) {
    // Beside the line, which may be too short to hold both the badge and its head.
    const QPolygonF& line = scene_.edge(index).line;
    const QPointF ahead = unit(pointAlong(line, 0.55) - pointAlong(line, 0.45));
    const QPointF beside = midpointOf(line) + QPointF(ahead.y(), -ahead.x()) * (badgeRadius + 4);
    paintBadge(edge, label.isNull() ? beside : label.topRight() + QPointF(2, -2));
  }
}

void ScenePainter::paintOutline(const Node& node, const QRectF& body) {
  if (node.shape == Shape::Circle) {
    painter_.drawEllipse(body);
  } else if (node.shape == Shape::Triangle) {
    painter_.drawPolygon(triangleOf(node));
  } else if (zoom_ < legibleZoom || node.shape == Shape::ThinBar) {
    painter_.drawRect(body);
  } else {
    const double radius = node.shape == Shape::Bar ? 2 : 5;
    painter_.drawRoundedRect(body, radius, radius);
  }
}

void ScenePainter::paintHalo(const Node& node, const QRectF& body, const QColor& color) {
  painter_.setPen(Qt::NoPen);
  painter_.setBrush(translucent(color, 0.3F));
  if (node.shape == Shape::Circle) {
    painter_.drawEllipse(grown(body, 5.5));
  } else if (node.shape == Shape::Triangle) {
    painter_.setPen(QPen(painter_.brush(), 11, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter_.drawPolygon(triangleOf(node));
  } else {
    painter_.drawRoundedRect(grown(hullOf(node, body), 5), 6, 6);
  }
}

void ScenePainter::paintBody(const Node& node, const QRectF& body) {
  CanvasColors::Paint paint = colors_.paint(node.tone);
  if (node.lit) {
    paint = {colors_.lit, colors_.lit};
  } else if (node.selected && zoom_ < legibleZoom) {
    paint = {colors_.accent, colors_.accent};
  }
  setLine(paint.outline, node.shape == Shape::Note || node.tone == Tone::Ink ? 1 : 1.6,
          node.tone == Tone::Missing ? Qt::DashLine : Qt::SolidLine);
  painter_.setBrush(paint.fill);
  paintOutline(node, body);
  if (node.gauge) {
    // Not by clipping, which SVG files would lose.
    QPainterPath level;
    level.addRect(body.adjusted(-1, body.height() * (1 - *node.gauge), 1, 1));
    QPainterPath circle;
    circle.addEllipse(grown(body, -0.8));
    painter_.fillPath(circle & level, translucent(colors_.result, 0.4F));
  }
  if (node.shared) {
    setLine(paint.outline, 1);
    painter_.setBrush(Qt::NoBrush);
    paintOutline(node, grown(body, -3));
  }
}

void ScenePainter::paintGhost(const Node& node) {
  painter_.setOpacity(0.4);
  paintBody(node, bodyOf(node, scene_.fonts()));
  painter_.setOpacity(1);
}

void ScenePainter::paintNode(std::size_t index, const Hit& hovered) {
  const Node& node = scene_.diagram().nodes[index];
  const QRectF& body = scene_.node(index).body;
  if (node.lit || (node.selected && zoom_ >= legibleZoom)) {
    paintHalo(node, body, node.lit ? colors_.lit : colors_.accent);
  } else if (node.fresh) {
    paintHalo(node, body, colors_.warning);
  }
  paintBody(node, body);
  if (zoom_ < headsZoom) {
    return;
  }
  paintPorts(node);
  if (hovered.kind == Hit::Kind::Port && hovered.index == index) {
    paintHandle(portCentre(node, hovered.part), true);
  }
  paintContent(node, body);
}

void ScenePainter::paintPorts(const Node& node) {
  for (std::size_t i = 0; i < node.ports.size(); ++i) {
    const DiagramItem& port = node.ports[i];
    const QColor outline = port.lit ? colors_.lit : colors_.paint(node.tone).outline;
    setLine(port.selected ? colors_.accent : outline, 1.4);
    painter_.setBrush(port.selected ? colors_.accent : colors_.background);
    painter_.drawEllipse(portCentre(node, i), portRadius - 0.4, portRadius - 0.4);
  }
}

void ScenePainter::paintContent(const Node& node, const QRectF& body) {
  bool isCount = false;
  const int count = node.shape == Shape::Circle ? node.content.toInt(&isCount) : 0;
  if (isCount && count >= 0 && count <= mostDots && node.tone == Tone::Blue) {
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colors_.text);
    const double spread = count == 1 ? 0 : 3.4 + count * 1.15;
    for (int i = 0; i < count; ++i) {
      const double angle = std::numbers::pi * (2 * i + (count % 2 == 0 ? 1 : 0)) / count;
      const double radius = count == 1 ? 4.5 : 3.6;
      painter_.drawEllipse(body.center() + QPointF(std::sin(angle), -std::cos(angle)) * spread,
                           radius, radius);
    }
  } else if (node.shape == Shape::Note && zoom_ >= legibleZoom) {
    painter_.setFont(scene_.fonts().font(Style::Label));
    painter_.setPen(colors_.text);
    painter_.drawText(grown(body, -notePadding), DiagramFonts::wrapFlags, node.content);
  } else if (!node.content.isEmpty() && zoom_ >= legibleZoom) {
    const QSizeF size = scene_.fonts().size(node.content, Style::Content);
    const double scale = std::min(1.0, (body.width() - 7) / size.width());
    painter_.save();
    painter_.translate(body.center());
    painter_.scale(scale, scale);
    paintText(rectAround({}, size), node.content, Style::Content, colors_.text);
    painter_.restore();
  }
}

void ScenePainter::paintLabels(std::size_t index) {
  const Node& node = scene_.diagram().nodes[index];
  const NodeGeometry& geometry = scene_.node(index);
  if (zoom_ >= legibleZoom) {
    const QRectF name = lineOf(geometry, scene_.fonts().size(node.label, Style::Label), 0);
    const QSizeF caption = scene_.fonts().size(node.caption, Style::Caption);
    paintText(name, node.label, Style::Label, node.selected ? colors_.accent : colors_.text);
    paintText(lineOf(geometry, caption, name.height()), node.caption, Style::Caption,
              colors_.muted);
    paintText(lineOf(geometry, scene_.fonts().size(node.readout, Style::Label),
                     name.height() + caption.height()),
              node.readout, Style::Label, colors_.result);
    for (std::size_t i = 0; i < node.ports.size(); ++i) {
      paintText(geometry.portLabels[i], node.ports[i].label, Style::Caption,
                node.ports[i].badge == Severity::Error ? colors_.error : colors_.muted);
    }
  }
  paintBadge(node, geometry.badge);
}

void ScenePainter::paintBadge(const DiagramItem& item, QPointF centre) {
  if (!item.badge) {
    return;
  }
  const double scale = std::max(1.0, 0.6 / zoom_);
  painter_.setPen(
      QPen(colors_.background, 1.5 * scale, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
  if (item.badge == Severity::Error) {
    painter_.setBrush(colors_.error);
    painter_.drawEllipse(centre, badgeRadius * scale, badgeRadius * scale);
  } else {
    painter_.setBrush(colors_.warning);
    painter_.drawPolygon(QPolygonF{centre + QPointF(0, -10.5) * scale,
                                   centre + QPointF(9.5, 6.5) * scale,
                                   centre + QPointF(-9.5, 6.5) * scale});
  }
  painter_.setPen(QPen(colors_.background, 1.8 * scale, Qt::SolidLine, Qt::RoundCap));
  painter_.drawLine(centre + QPointF(0, -3.4) * scale, centre + QPointF(0, 0.4) * scale);
  painter_.drawPoint(centre + QPointF(0, 3.4) * scale);
}

void ScenePainter::paintText(const QRectF& rect, const QString& text, Style style,
                             const QColor& color) {
  if (text.isEmpty()) {
    return;
  }
  const QFont& font = scene_.fonts().font(style);
  painter_.setFont(font);
  painter_.setPen(color);
  const QPointF toBaseline(-scene_.fonts().size(text, style).width() / 2, font.pixelSize() * 0.36);
  painter_.drawText(rect.center() + toBaseline, text);
}

}  // namespace sojourn::editors
