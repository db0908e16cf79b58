#include <algorithm>
#include <utility>

#include "editors/canvas/geometry.h"
#include "editors/canvas/scene.h"

namespace sojourn::editors {

using Kind = Hit::Kind;

Hit Scene::hitAt(QPointF point, double tolerance) const {
  if (const Hit node = nodeAt(point, tolerance)) {
    return node;
  }
  const Hit edge = edgeAt(point, tolerance);
  if (const Hit label = labelAt(point); label && edge.kind != Kind::Bend) {
    return label;
  }
  return edge ? edge : noteAt(point, tolerance);
}

Hit Scene::nodeAt(QPointF point, double tolerance) const {
  const double slack = std::min(tolerance, 8.0);
  for (std::size_t i = nodes_.size(); i-- > 0;) {
    const Node& node = diagram_.nodes[i];
    if (node.shape == Shape::Note || !grown(nodes_[i].extent, slack).contains(point)) {
      continue;
    }
    const QRectF& body = nodes_[i].body;
    for (std::size_t port = 0; port < node.ports.size() && !body.contains(point); ++port) {
      if (lengthOf(point - portCentre(node, port)) <= portRadius + slack / 2) {
        return {Kind::Port, i, port};
      }
    }
    const bool inside =
        node.shape == Shape::Circle
            ? lengthOf(point - node.position) <= (body.width() + slack) / 2
            : grown(body, node.shape == Shape::ThinBar ? slack : slack / 2).contains(point);
    if (inside) {
      return {Kind::Node, i};
    }
  }
  return {};
}

Hit Scene::labelAt(QPointF point) const {
  for (std::size_t i = nodes_.size(); i-- > 0;) {
    if (nodes_[i].label.contains(point)) {
      return {Kind::Label, i};
    }
    for (std::size_t port = 0; port < nodes_[i].portLabels.size(); ++port) {
      if (nodes_[i].portLabels[port].contains(point)) {
        return {Kind::Port, i, port};
      }
    }
  }
  return {};
}

Hit Scene::edgeAt(QPointF point, double tolerance) const {
  const auto nearestLeg = [point](const QPolygonF& line) {
    std::pair<double, std::size_t> nearest(distanceToSegment(point, line[0], line[1]), 0);
    for (qsizetype j = 1; j + 1 < line.size(); ++j) {
      nearest = std::min(nearest, {distanceToSegment(point, line[j], line[j + 1]), j});
    }
    return nearest;
  };
  Hit hit;
  double least = tolerance;
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    const Edge& edge = diagram_.edges[i];
    if (edge.implied || !grown(edges_[i].extent, tolerance).contains(point)) {
      continue;
    }
    for (std::size_t bend = 0; bend < edge.bends.size(); ++bend) {
      if (lengthOf(point - edge.bends[bend]) <= tolerance * 1.5) {
        return {Kind::Bend, i, bend};
      }
    }
    const double distance = edges_[i].label.contains(point) ? 0 : nearestLeg(edges_[i].line).first;
    if (distance <= least) {
      least = distance;
      hit = {Kind::Edge, i, nearestLeg(edges_[i].corners).second};
    }
  }
  return hit;
}

Hit Scene::noteAt(QPointF point, double tolerance) const {
  for (std::size_t i = nodes_.size(); i-- > 0;) {
    const QRectF& body = nodes_[i].body;
    if (diagram_.nodes[i].shape == Shape::Note &&
        body.adjusted(0, 0, tolerance, 0).contains(point)) {
      const bool onEdge = point.x() > body.right() - std::min(tolerance, 10.0);
      return {onEdge ? Kind::NoteEdge : Kind::Node, i};
    }
  }
  return {};
}

Hit Scene::find(const KeyPath& id) const { return valueOr(byId_, id); }

Hit Scene::enclosing(KeyPath path) const {
  for (; !path.empty(); path.pop_back()) {
    if (const Hit hit = find(path)) {
      return hit;
    }
  }
  return {};
}

std::vector<KeyPath> Scene::within(const QRectF& rect) const {
  std::vector<KeyPath> ids;
  for (std::size_t i = 0; i < nodes_.size(); ++i) {
    if (rect.intersects(nodes_[i].body)) {
      ids.push_back(diagram_.nodes[i].id);
    }
  }
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    const QPolygonF& corners = edges_[i].corners;
    const auto inside = [&](QPointF corner) { return rect.contains(corner); };
    if (!diagram_.edges[i].implied && std::ranges::all_of(corners, inside)) {
      ids.push_back(diagram_.edges[i].id);
    }
  }
  return ids;
}

const DiagramItem& Scene::item(const Hit& hit) const {
  if (hit.onEdge()) {
    return diagram_.edges[hit.index];
  }
  const Node& node = diagram_.nodes[hit.index];
  return hit.kind == Kind::Port ? node.ports[hit.part] : node;
}

DiagramItem& Scene::item(const Hit& hit) {
  return const_cast<DiagramItem&>(std::as_const(*this).item(hit));
}

QRectF Scene::extent(const Hit& hit) const {
  return hit.onEdge() ? edges_[hit.index].extent : nodes_[hit.index].extent;
}

}  // namespace sojourn::editors
