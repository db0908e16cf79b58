#include "editors/canvas/geometry.h"

#include <algorithm>
#include <cmath>

#include "editors/canvas/diagram_fonts.h"

namespace sojourn::editors {
namespace {

constexpr double circleRadius = 18;
constexpr double barLength = 40;
constexpr double portSpacing = 20;

double thicknessOf(const Node& node) { return node.shape == Shape::Bar ? 13 : 4; }

QPointF turned(QPointF vector, int degrees) {
  for (int quarter = 0; quarter < (degrees / 90 % 4 + 4) % 4; ++quarter) {
    vector = {-vector.y(), vector.x()};
  }
  return vector;
}

// Where the ray from a point inside the polygon leaves it.
QPointF exitOf(const QPolygonF& polygon, QPointF inside, QPointF towards) {
  const QLineF ray(inside, inside + unit(towards - inside) * 1e4);
  for (qsizetype i = 0; i < polygon.size(); ++i) {
    QPointF crossing;
    const QLineF side(polygon[i], polygon[(i + 1) % polygon.size()]);
    if (ray.intersects(side, &crossing) == QLineF::BoundedIntersection) {
      return crossing;
    }
  }
  return inside;
}

// Lines fan out along a bar, so that their heads do not pile up at its middle.
QPointF barAnchor(const Node& node, const QRectF& body, QPointF towards) {
  const QPointF along = turned({0, 1}, node.rotation);
  const double reach = std::max(body.width(), body.height()) / 2 - 3;
  const double lean = QPointF::dotProduct(unit(towards - node.position), along);
  return exitOf(QPolygonF(body), node.position + along * lean * reach * 0.8, towards);
}

QPointF triangleAnchor(const Node& node, QPointF towards) {
  const QPolygonF corners = triangleOf(node);
  const double ahead =
      QPointF::dotProduct(unit(towards - node.position), turned({1, 0}, node.rotation));
  return ahead > 0.5 ? corners[0] : exitOf(corners, node.position, towards);
}

}  // namespace

double lengthOf(QPointF vector) { return std::sqrt(QPointF::dotProduct(vector, vector)); }

double lengthOf(const QPolygonF& line) {
  double length = 0;
  for (qsizetype i = 1; i < line.size(); ++i) {
    length += lengthOf(line[i] - line[i - 1]);
  }
  return length;
}

QPointF unit(QPointF vector) {
  const double length = lengthOf(vector);
  return length < 1e-9 ? QPointF(1, 0) : vector / length;
}

double distanceToSegment(QPointF point, QPointF a, QPointF b) {
  const QPointF direction = unit(b - a);
  const double along = std::clamp(QPointF::dotProduct(point - a, direction), 0.0, lengthOf(b - a));
  return lengthOf(point - (a + direction * along));
}

bool crosses(const QLineF& line, const QRectF& rect) {
  const QPointF offset = line.center() - rect.center();
  const double halfX = std::abs(line.dx()) / 2;
  const double halfY = std::abs(line.dy()) / 2;
  const double aside = std::abs(offset.x() * line.dy() - offset.y() * line.dx());
  return std::abs(offset.x()) <= rect.width() / 2 + halfX &&
         std::abs(offset.y()) <= rect.height() / 2 + halfY &&
         aside <= rect.width() * halfY + rect.height() * halfX;
}

QRectF rectAround(QPointF centre, QSizeF size) {
  return {centre - QPointF(size.width(), size.height()) / 2, size};
}

QRectF grown(const QRectF& rect, double margin) {
  return rect.adjusted(-margin, -margin, margin, margin);
}

QPointF snapped(QPointF point, double step) {
  // Adding zero turns a negative zero, which a file would show, into a plain one.
  return {std::round(point.x() / step) * step + 0.0, std::round(point.y() / step) * step + 0.0};
}

QRectF bodyOf(const Node& node, const DiagramFonts& fonts) {
  switch (node.shape) {
    case Shape::Circle:
      return rectAround(node.position, {2 * circleRadius, 2 * circleRadius});
    case Shape::Triangle:
      return triangleOf(node).boundingRect();
    case Shape::Box:
      return rectAround(node.position,
                        (fonts.size(node.content, DiagramFonts::Style::Content) + QSizeF(24, 0))
                            .expandedTo({56, 36}));
    case Shape::Note: {
      const double width = std::max(node.width, 4 * notePadding);
      const double text = fonts.wrappedHeight(node.content, width - 2 * notePadding);
      return {node.position, QSizeF(width, text + 2 * notePadding)};
    }
    default:
      const QSizeF size(thicknessOf(node),
                        std::max(barLength, portSpacing * static_cast<double>(node.ports.size())));
      return rectAround(node.position, node.rotation % 180 == 0 ? size : size.transposed());
  }
}

QPointF portCentre(const Node& node, std::size_t port) {
  const double place = static_cast<double>(port) - static_cast<double>(node.ports.size() - 1) / 2;
  QPointF along = turned({0, place * portSpacing}, node.rotation);
  // The first port is at the top or on the left, however the bar is turned.
  along = node.rotation == 90 || node.rotation == 180 ? -along : along;
  return node.position + along + turned({thicknessOf(node) / 2 + portRadius, 0}, node.rotation);
}

QPolygonF triangleOf(const Node& node) {
  QPolygonF corners;
  for (const QPointF corner : {QPointF(15, 0), QPointF(-12, 15), QPointF(-12, -15)}) {
    corners << node.position + turned(corner, node.rotation);
  }
  return corners;
}

QRectF hullOf(const Node& node, const QRectF& body) {
  return node.ports.empty()
             ? body
             : body | rectAround(portCentre(node, 0), {2 * portRadius, 2 * portRadius});
}

QPointF anchorOf(const Node& node, const QRectF& body, std::optional<std::size_t> port,
                 QPointF towards) {
  if (port) {
    const QPointF centre = portCentre(node, *port);
    return centre + unit(towards - centre) * portRadius;
  }
  switch (node.shape) {
    case Shape::Circle:
      return node.position + unit(towards - node.position) * (circleRadius + 0.5);
    case Shape::Triangle:
      return triangleAnchor(node, towards);
    case Shape::Bar:
    case Shape::ThinBar:
      return barAnchor(node, body, towards);
    default:
      return exitOf(QPolygonF(body), body.center(), towards);
  }
}

QPolygonF detourFrom(const Node& node, const QRectF& body, std::size_t port, QPointF towards) {
  const QPointF centre = portCentre(node, port);
  const QPointF outwards = turned({1, 0}, node.rotation);
  if (!crosses({centre, towards}, grown(body, 2))) {
    for (std::size_t other = 0; other < node.ports.size(); ++other) {
      if (other != port &&
          distanceToSegment(portCentre(node, other), centre, towards) < 2 * portRadius) {
        const double depth = lengthOf(portCentre(node, other) - centre);
        return {centre + outwards * (2 * portRadius + 8 + depth * 0.4) +
                unit(portCentre(node, other) - centre) * 4};
      }
    }
    return {};
  }
  QPointF along = turned({0, 1}, node.rotation);
  const QPointF pull = (towards - node.position) + (centre - node.position) * 4;
  along *= QPointF::dotProduct(pull, along) < 0 ? -1 : 1;
  const double toEnd = std::max(body.width(), body.height()) / 2 -
                       QPointF::dotProduct(centre - node.position, along);
  // Lines from the inner ports swing wider, so that they nest.
  const double clearance = 12 + toEnd * 0.4;
  const QPointF stub = centre + outwards * (clearance + 4);
  const QPointF corner = stub + along * (toEnd + clearance);
  return {stub, corner, corner - outwards * (clearance + 32)};
}

QPolygonF detourTo(const Node& node, const QRectF& body, QPointF from) {
  const QPointF outwards = turned({1, 0}, node.rotation);
  if (node.ports.empty() || QPointF::dotProduct(from - node.position, outwards) <= 0) {
    return {};
  }
  QPointF along = turned({0, 1}, node.rotation);
  along *= QPointF::dotProduct(from - node.position, along) > 0 ? 1 : -1;
  const double toEnd = std::max(body.width(), body.height()) / 2;
  const QPointF beyond = node.position + along * (toEnd + 22);
  const QPointF behind = outwards * -(thicknessOf(node) / 2 + 26);
  QPolygonF corners{beyond + behind, node.position + along * (toEnd - 6) + behind};
  if (QPointF::dotProduct(from - beyond, along) < 0) {
    corners.prepend(beyond + outwards * 16);
  }
  return corners;
}

QPolygonF rounded(const QPolygonF& corners, double reach) {
  if (corners.size() < 3) {
    return corners;
  }
  const int pieces = reach > 20 ? 16 : 6;
  QPolygonF line = {corners.front()};
  for (qsizetype i = 1; i + 1 < corners.size(); ++i) {
    const auto towards = [&](qsizetype neighbour) {
      const QPointF leg = corners[neighbour] - corners[i];
      const bool shared = neighbour > 0 && neighbour + 1 < corners.size();
      return unit(leg) * std::min(reach, lengthOf(leg) * (shared ? 0.5 : 0.95));
    };
    const QPointF back = towards(i - 1);
    const QPointF ahead = towards(i + 1);
    for (int piece = 0; piece <= pieces; ++piece) {
      const double t = static_cast<double>(piece) / pieces;
      line << corners[i] + back * (1 - t) * (1 - t) + ahead * t * t;
    }
  }
  return line << corners.back();
}

QPointF pointAlong(const QPolygonF& line, double fraction) {
  double remaining = lengthOf(line) * fraction;
  for (qsizetype i = 1; i < line.size(); ++i) {
    const QPointF step = line[i] - line[i - 1];
    if (lengthOf(step) >= remaining) {
      return line[i - 1] + unit(step) * remaining;
    }
    remaining -= lengthOf(step);
  }
  return line.back();
}

}  // namespace sojourn::editors
