#include "editors/canvas/scene.h"

#include <algorithm>
#include <utility>

#include "editors/canvas/geometry.h"
#include "editors/canvas/obstacles.h"

namespace sojourn::editors {
namespace {

using Style = DiagramFonts::Style;

// The spots around `hull` for a label, in order of preference.
std::vector<QRectF> spotsAround(const QRectF& hull, QPointF centre, QSizeF size) {
  std::vector<QRectF> spots;
  for (const double gap : {4.0, 16.0}) {
    const double left = hull.left() - gap - 2 - size.width() / 2;
    const double right = hull.right() + gap + 2 + size.width() / 2;
    const double above = hull.top() - gap - size.height() / 2;
    const double below = hull.bottom() + gap + size.height() / 2;
    const double inset = std::min(hull.width() / 2 - 2, 10.0);
    for (const QPointF at : {QPointF(centre.x(), below), QPointF(centre.x(), above),
                             QPointF(right, centre.y()), QPointF(left, centre.y()),
                             QPointF(right - inset, below - 3), QPointF(right - inset, above + 3),
                             QPointF(left + inset, below - 3), QPointF(left + inset, above + 3)}) {
      spots.push_back(rectAround(at, size));
    }
  }
  return spots;
}

// Beside the line that leaves a port, on the side away from the other ports where that is free.
std::vector<QRectF> spotsBeside(const Node& node, std::size_t port, QPointF towards, QSizeF size) {
  const QPointF centre = portCentre(node, port);
  const QPointF direction = unit(towards - centre);
  QPointF aside(direction.y(), -direction.x());
  const QPointF outwards =
      portCentre(node, port) * 2 - portCentre(node, 0) - portCentre(node, node.ports.size() - 1);
  aside = QPointF::dotProduct(aside, outwards) < 0 ? -aside : aside;
  const auto reach = [&](QPointF way) {
    return (std::abs(way.x()) * size.width() + std::abs(way.y()) * size.height()) / 2;
  };
  std::vector<QRectF> spots;
  for (const double gap : {2.0, 16.0, 32.0}) {
    for (const double along : {9.0, 22.0, 36.0}) {
      for (const QPointF side : {aside, -aside}) {
        spots.push_back(rectAround(
            centre + direction * (along + reach(direction)) + side * (reach(side) + gap), size));
      }
    }
  }
  return spots;
}

QRectF claim(Obstacles& obstacles, const std::vector<QRectF>& spots) {
  const QRectF spot = obstacles.best(spots);
  obstacles.add(spot.adjusted(-3, 0, 3, 0));
  return spot;
}

}  // namespace

QSizeF labelSize(const Node& node, const DiagramFonts& fonts) {
  const QSizeF label = fonts.size(node.label, Style::Label);
  const QSizeF caption = fonts.size(node.caption, Style::Caption);
  const QSizeF readout = fonts.size(node.readout, Style::Label);
  return {std::max({label.width(), caption.width(), readout.width()}),
          label.height() + caption.height() + readout.height()};
}

void Scene::show(Diagram diagram, bool details) {
  diagram_ = std::move(diagram);
  if (!details) {
    std::erase_if(diagram_.edges, [](const Edge& edge) { return edge.implied; });
    for (Node& node : diagram_.nodes) {
      node.caption.clear();
    }
  }
  nodes_.assign(diagram_.nodes.size(), {});
  edges_.assign(diagram_.edges.size(), {});
  byId_.clear();
  for (std::size_t i = 0; i < nodes_.size(); ++i) {
    const Node& node = diagram_.nodes[i];
    nodes_[i].body = bodyOf(node, fonts_);
    byId_.emplace(node.id, Hit{Hit::Kind::Node, i});
    for (std::size_t port = 0; port < node.ports.size(); ++port) {
      byId_.emplace(node.ports[port].id, Hit{Hit::Kind::Port, i, port});
    }
  }
  assignLanes();
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    route(i);
    if (!diagram_.edges[i].implied) {
      byId_.emplace(diagram_.edges[i].id, Hit{Hit::Kind::Edge, i});
    }
  }
  spreadHeads();
  placeLabels();
  placeBadges();
}

bool Scene::shows(const Edge& edge) const {
  return !edge.implied || !impliedOfSelection_ || diagram_.nodes[edge.from].selected ||
         diagram_.nodes[edge.to].selected;
}

void Scene::placeLabels() {
  Obstacles obstacles;
  for (std::size_t i = 0; i < nodes_.size(); ++i) {
    const Node& node = diagram_.nodes[i];
    obstacles.add(hullOf(node, nodes_[i].body));
    nodes_[i].portLabels.clear();
    if (node.labelOffset) {
      nodes_[i].label = rectAround(node.position + *node.labelOffset, labelSize(node, fonts_));
      obstacles.add(nodes_[i].label);
    }
  }
  placeEdgeLabels(obstacles);
  for (const EdgeGeometry& edge : edges_) {
    for (qsizetype j = 1; j < edge.line.size(); ++j) {
      obstacles.add(QLineF(edge.line[j - 1], edge.line[j]));
    }
  }
  placePortLabels(obstacles);
  for (std::size_t i = 0; i < nodes_.size(); ++i) {
    if (const Node& node = diagram_.nodes[i]; !node.labelOffset && !node.label.isEmpty()) {
      nodes_[i].label = claim(obstacles, spotsAround(hullOf(node, nodes_[i].body), node.position,
                                                     labelSize(node, fonts_)));
    }
    measureExtent(i);
  }
}

void Scene::placeEdgeLabels(Obstacles& obstacles) {
  for (EdgeGeometry& edge : edges_) {
    if (edge.label.isNull()) {
      continue;
    }
    std::vector<QRectF> spots;
    for (const double fraction : {0.5, 0.38, 0.62, 0.26, 0.74}) {
      spots.push_back(rectAround(pointAlong(edge.line, fraction), edge.label.size()));
    }
    edge.label = claim(obstacles, spots);
    edge.extent |= edge.label;
  }
}

void Scene::placePortLabels(Obstacles& obstacles) {
  std::map<std::pair<std::size_t, std::size_t>, QPointF> leavesTowards;
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    if (const Edge& edge = diagram_.edges[i]; edge.port) {
      leavesTowards.emplace(std::pair(edge.from, *edge.port), edges_[i].line[1]);
    }
  }
  for (std::size_t i = 0; i < nodes_.size(); ++i) {
    const Node& node = diagram_.nodes[i];
    const QPointF outwards = hullOf(node, nodes_[i].body).center() - node.position;
    for (std::size_t port = 0; port < node.ports.size(); ++port) {
      const QPointF towards =
          leavesTowards.try_emplace({i, port}, portCentre(node, port) + outwards).first->second;
      const QSizeF size = fonts_.size(node.ports[port].label, Style::Caption);
      nodes_[i].portLabels.push_back(claim(obstacles, spotsBeside(node, port, towards, size)));
    }
  }
}

void Scene::measureExtent(std::size_t index) {
  NodeGeometry& geometry = nodes_[index];
  geometry.extent = hullOf(diagram_.nodes[index], geometry.body) | geometry.label;
  for (const QRectF& label : geometry.portLabels) {
    geometry.extent |= label;
  }
}

void Scene::remeasure(const std::vector<std::size_t>& nodes,
                      const std::vector<std::size_t>& edges) {
  for (const std::size_t i : nodes) {
    const Node& node = diagram_.nodes[i];
    NodeGeometry& geometry = nodes_[i];
    const QRectF body = bodyOf(node, fonts_);
    const QPointF shift = body.topLeft() - std::exchange(geometry.body, body).topLeft();
    geometry.label.translate(shift);
    geometry.badge += shift;
    if (node.labelOffset) {
      geometry.label.moveCenter(node.position + *node.labelOffset);
    }
    for (QRectF& label : geometry.portLabels) {
      label.translate(shift);
    }
    measureExtent(i);
  }
  for (const std::size_t i : edges) {
    edges_[i].headShift = {};
    route(i);
  }
}

QRectF Scene::bounds() const {
  QRectF bounds;
  for (const NodeGeometry& geometry : nodes_) {
    bounds |= geometry.extent;
  }
  for (const EdgeGeometry& geometry : edges_) {
    bounds |= geometry.extent;
  }
  return bounds;
}

}  // namespace sojourn::editors
