#include <algorithm>
#include <cmath>
#include <numbers>

#include "editors/canvas/geometry.h"
#include "editors/canvas/scene.h"

// Where a scene's lines run, and where its badges leave their ends in view.
namespace sojourn::editors {
namespace {

constexpr double laneWidth = 32;
constexpr double headLength = 11;

QPointF leftOf(QPointF direction) { return {-direction.y(), direction.x()}; }

// A line leaves the axis within a fixed distance, so that heads stand apart however long it is.
QPolygonF laneBetween(QPointF start, QPointF end, double lane) {
  constexpr double swerve = 48;
  const QPointF ahead = unit(end - start);
  const QPointF aside = leftOf(ahead) * lane;
  if (lengthOf(end - start) < 3 * swerve) {
    return {(start + end) / 2 + aside};
  }
  return {start + ahead * swerve + aside, end - ahead * swerve + aside};
}

// Closed, and clockwise.
QPolygonF outlineOf(const Node& node, const QRectF& body) {
  if (node.shape != Shape::Circle) {
    return {body};
  }
  constexpr int sides = 24;
  QPolygonF outline;
  for (int i = 0; i <= sides; ++i) {
    const double angle = 2 * std::numbers::pi * i / sides;
    outline << node.position + QPointF(std::cos(angle), std::sin(angle)) * (body.width() + 1) / 2;
  }
  return outline;
}

// How far along the line its nearest point to `point` lies.
double distanceAlong(const QPolygonF& line, QPointF point) {
  std::pair<double, double> nearest(HUGE_VAL, 0);
  double passed = 0;
  for (qsizetype i = 1; i < line.size(); ++i) {
    const double length = lengthOf(line[i] - line[i - 1]);
    nearest = std::min(nearest, {distanceToSegment(point, line[i - 1], line[i]),
                                 passed + std::min(length, lengthOf(point - line[i - 1]))});
    passed += length;
  }
  return nearest.second;
}

// Pushes sorted positions on a ring apart, as far as it has room.
std::vector<double> spreadOnRing(std::vector<double> positions, double circumference) {
  constexpr int rounds = 20;
  const double least = std::min(headLength, circumference / static_cast<double>(positions.size()));
  for (int round = 0; round < rounds; ++round) {
    for (std::size_t i = 0; i < positions.size(); ++i) {
      const std::size_t next = (i + 1) % positions.size();
      const double gap = positions[next] - positions[i] + (next == 0 ? circumference : 0);
      const double push = std::max(least - gap, 0.0) / 2;
      positions[i] -= push;
      positions[next] += push;
    }
  }
  return positions;
}

}  // namespace

void Scene::assignLanes() {
  std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> bundles;
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    if (const Edge& edge = diagram_.edges[i]; edge.bends.empty()) {
      bundles[std::minmax(edge.from, edge.to)].push_back(i);
    }
  }
  for (auto& bundle : bundles) {
    const std::size_t first = bundle.first.first;
    const QPointF origin = diagram_.nodes[first].position;
    const QPointF aside = leftOf(unit(diagram_.nodes[bundle.first.second].position - origin));
    // In the order in which they leave their nodes, so that they do not cross.
    const auto offset = [&](std::size_t i) {
      const Edge& edge = diagram_.edges[i];
      const Node& to = diagram_.nodes[edge.to];
      const Node& from = diagram_.nodes[edge.from];
      QPointF at = detourTo(to, nodes_[edge.to].body, from.position).value(0, origin);
      if (edge.port) {
        const QPolygonF round = detourFrom(from, nodes_[edge.from].body, *edge.port, to.position);
        at = round.value(round.size() - 1, portCentre(from, *edge.port));
      }
      return QPointF::dotProduct(at - origin, aside);
    };
    std::vector<std::size_t>& members = bundle.second;
    std::ranges::stable_sort(members, {}, offset);
    double lane = -laneWidth * static_cast<double>(members.size() - 1) / 2;
    for (const std::size_t i : members) {
      edges_[i].lane = diagram_.edges[i].from == first ? lane : -lane;
      lane += laneWidth;
    }
  }
}

void Scene::route(std::size_t index) {
  const Edge& edge = diagram_.edges[index];
  EdgeGeometry& geometry = edges_[index];
  const Node& from = diagram_.nodes[edge.from];
  const Node& to = diagram_.nodes[edge.to];
  const QPointF start = edge.port ? portCentre(from, *edge.port) : from.position;
  const QPolygonF bends(QList<QPointF>(edge.bends.begin(), edge.bends.end()));
  QPolygonF via = bends;
  if (via.empty() && edge.from == edge.to) {
    via << start + QPointF(-28, -56) << start + QPointF(28, -56);
  } else if (via.empty() && geometry.lane != 0) {
    via = laneBetween(from.position, to.position, geometry.lane);
  }
  const QPolygonF leaving =
      edge.port ? detourFrom(from, nodes_[edge.from].body, *edge.port, via.value(0, to.position))
                : QPolygonF();
  const QPolygonF arriving = detourTo(to, nodes_[edge.to].body, via.empty() ? start : via.back());
  const bool curves = bends.empty() && leaving.empty() && arriving.empty();
  if (bends.empty() && !curves && !via.empty()) {
    // The detour takes the place of the lane's nearer corner.
    via.remove(leaving.empty() ? via.size() - 1 : 0);
  }
  via = leaving + via + arriving;
  const QPointF last =
      anchorOf(to, nodes_[edge.to].body, {}, via.empty() ? start : via.back()) + geometry.headShift;
  const QPointF first = anchorOf(from, nodes_[edge.from].body, edge.port, via.value(0, last));
  via = QPolygonF{first} + via + QPolygonF{last};
  geometry.line = rounded(via, curves ? 1e4 : 14);
  geometry.corners = QPolygonF{first} + bends + QPolygonF{last};
  geometry.label = {};
  if (!edge.label.isEmpty()) {
    geometry.label =
        rectAround(midpointOf(geometry.line),
                   fonts_.size(edge.label, DiagramFonts::Style::Caption) + QSizeF(9, 1));
  }
  geometry.extent = grown(via.boundingRect(), 6) | geometry.label;
}

void Scene::spreadHeads() {
  std::map<std::size_t, std::vector<std::size_t>> arriving;
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    if (const Edge& edge = diagram_.edges[i];
        edge.head != Head::None && diagram_.nodes[edge.to].shape != Shape::Triangle) {
      arriving[edge.to].push_back(i);
    }
  }
  for (auto& [node, edges] : arriving) {
    if (edges.size() < 2) {
      continue;
    }
    const QPolygonF outline = outlineOf(diagram_.nodes[node], nodes_[node].body);
    const double circumference = lengthOf(outline);
    const auto positionOf = [&](std::size_t i) {
      return distanceAlong(outline, edges_[i].line.back());
    };
    std::ranges::stable_sort(edges, {}, positionOf);
    std::vector<double> before(edges.size());
    std::ranges::transform(edges, before.begin(), positionOf);
    const std::vector<double> after = spreadOnRing(before, circumference);
    for (std::size_t i = 0; i < edges.size(); ++i) {
      if (after[i] != before[i]) {
        const double fraction = std::fmod(after[i] / circumference + 1, 1);
        edges_[edges[i]].headShift = pointAlong(outline, fraction) - edges_[edges[i]].line.back();
        route(edges[i]);
      }
    }
  }
}

void Scene::placeBadges() {
  std::vector<QPolygonF> kept(nodes_.size());  // The points of each node that must stay in view.
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    const QPolygonF& line = edges_[i].line;
    if (const Edge& edge = diagram_.edges[i]; edge.head != Head::None) {
      kept[edge.to] << line.back()
                    << line.back() + unit(line[line.size() - 2] - line.back()) * headLength;
    }
  }
  for (std::size_t i = 0; i < nodes_.size(); ++i) {
    const Node& node = diagram_.nodes[i];
    for (std::size_t port = 0; port < node.ports.size(); ++port) {
      kept[i] << portCentre(node, port);
    }
    const QRectF around = grown(nodes_[i].body, node.shape == Shape::Circle ? -3 : 2);
    const QPointF centre = around.center();
    double best = -1;
    for (const QPointF spot : {around.topRight(), around.topLeft(), around.bottomRight(),
                               around.bottomLeft(), QPointF(centre.x(), around.top() - 6),
                               QPointF(centre.x(), around.bottom() + 6), centre}) {
      double room = badgeRadius + 5;
      for (const QPointF point : kept[i]) {
        room = std::min(room, lengthOf(point - spot));
      }
      if (room > best) {
        best = room;
        nodes_[i].badge = spot;
      }
    }
  }
}

}  // namespace sojourn::editors
