#include "editors/canvas/auto_layout.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "editors/canvas/geometry.h"
#include "editors/canvas/graphviz.h"
#include "editors/canvas/obstacles.h"
#include "editors/canvas/scene.h"

namespace sojourn::editors {
namespace {

// Layers cost about as much as nodes times edges; these keep either engine well under a second.
constexpr std::size_t mostForLayered = 25'000;
constexpr std::size_t mostForForces = 12'000;

// The bends of a line that runs beside the given one.
std::vector<QPointF> besideOf(QPointF start, const std::vector<QPointF>& bends, QPointF end) {
  std::vector<QPointF> beside;
  for (std::size_t i = 0; i < bends.size(); ++i) {
    const QPointF way = unit(unit(bends[i] - (i == 0 ? start : bends[i - 1])) +
                             unit((i + 1 == bends.size() ? end : bends[i + 1]) - bends[i]));
    beside.push_back(snapped(bends[i] + QPointF(-way.y(), way.x()) * 14, 1));
  }
  return beside;
}

// Rows that wind to and fro, filled by following the edges, so that most of these are short.
std::vector<QPointF> cellsAlongEdges(const LayoutGraph& graph) {
  const std::size_t count = graph.nodes.size();
  std::vector<std::vector<std::size_t>> neighbours(count);
  for (const auto& edge : graph.edges) {
    neighbours[edge.first].push_back(edge.second);
  }
  for (const auto& edge : graph.edges) {
    neighbours[edge.second].push_back(edge.first);
  }
  const auto columns = static_cast<int>(std::ceil(std::sqrt(count)));
  std::vector<QPointF> cells(count);
  std::vector<bool> done(count);
  std::vector<std::size_t> open(count);
  std::iota(open.rbegin(), open.rend(), 0);
  for (int filled = 0; !open.empty();) {
    const std::size_t node = open.back();
    open.pop_back();
    if (done[node]) {
      continue;
    }
    done[node] = true;
    const int row = filled / columns;
    const int column = filled++ % columns;
    cells[node] = QPoint(row % 2 == 0 ? column : columns - 1 - column, row);
    open.insert(open.end(), neighbours[node].rbegin(), neighbours[node].rend());
  }
  return cells;
}

class Layouter {
 public:
  Layouter(Diagram& diagram, const DiagramFonts& fonts)
      : diagram_(diagram), fonts_(fonts), slot_(diagram.nodes.size()) {
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
      const Node& node = diagram.nodes[i];
      if (node.placed) {
        occupied_ |= roomAt(i);
        obstacles_.add(roomAt(i));
      } else {
        slot_[i] = loose_.size();
        loose_.push_back(i);
      }
    }
  }

  void run() {
    const auto fixed = static_cast<std::size_t>(std::ranges::count_if(
        diagram_.nodes, [](const Node& node) { return node.placed && node.shape != Shape::Note; }));
    if (loose_.size() <= fixed) {
      placeBesideNeighbours();
    } else {
      placeTogether();
    }
    orientLooseNodes();
  }

 private:
  using Pair = std::pair<std::size_t, std::size_t>;

  // A label fits above or below.
  QSizeF roomFor(std::size_t index) const {
    const Node& node = diagram_.nodes[index];
    const QSizeF body = bodyOf(node, fonts_).size().expandedTo({44, 40});
    const QSizeF label = labelSize(node, fonts_);
    double width = std::max(body.width(), label.width());
    for (const DiagramItem& port : node.ports) {
      width =
          std::max(width, 2 * fonts_.size(port.label, DiagramFonts::Style::Caption).width() + 56);
    }
    return {width + 12, body.height() + 2 * label.height() + 8};
  }

  QRectF roomAt(std::size_t index) const {
    return rectAround(bodyOf(diagram_.nodes[index], fonts_).center(), roomFor(index));
  }

  QPointF belowTheRest() const {
    return occupied_.isNull() ? QPointF(20, 20) : occupied_.bottomLeft() + QPointF(0, 20);
  }

  void settle(std::size_t index, QPointF wanted, QSizeF step) {
    const QRectF room = obstacles_.nearestFree(rectAround(snapped(wanted), roomFor(index)), step);
    diagram_.nodes[index].position = snapped(room.center());
    obstacles_.add(room);
  }

  void placeBesideNeighbours() {
    std::vector<std::vector<std::size_t>> neighbours(diagram_.nodes.size());
    for (const Edge& edge : diagram_.edges) {
      neighbours[edge.from].push_back(edge.to);
      neighbours[edge.to].push_back(edge.from);
    }
    std::vector<bool> settled;
    for (const Node& node : diagram_.nodes) {
      settled.push_back(node.placed);
    }
    std::vector<std::size_t> order = loose_;
    std::stable_partition(order.begin(), order.end(), [&](std::size_t i) {
      return std::any_of(neighbours[i].begin(), neighbours[i].end(),
                         [&](std::size_t other) { return settled[other]; });
    });
    for (const std::size_t i : order) {
      QPointF sum;
      int count = 0;
      for (const std::size_t other : neighbours[i]) {
        sum += settled[other] ? diagram_.nodes[other].position : QPointF();
        count += settled[other] ? 1 : 0;
      }
      settle(i, count > 0 ? sum / count : belowTheRest() + QPointF(40, 40), {60, 60});
      settled[i] = true;
    }
  }

  void placeTogether() {
    LayoutGraph graph;
    for (const std::size_t i : loose_) {
      if (diagram_.nodes[i].ports.size() > 1) {
        graph.ordered.push_back(graph.nodes.size());
      }
      graph.nodes.push_back(roomFor(i));
    }
    std::map<Pair, std::size_t> bundleOf;
    std::vector<std::vector<Edge*>> bundles;
    for (Edge& edge : diagram_.edges) {
      if (!slot_[edge.from] || !slot_[edge.to] || edge.from == edge.to) {
        continue;
      }
      const auto entry = bundleOf.emplace(std::minmax(edge.from, edge.to), bundles.size());
      if (entry.second) {
        graph.edges.emplace_back(*slot_[edge.from], *slot_[edge.to]);
        bundles.emplace_back();
      }
      std::vector<Edge*>& bundle = bundles[entry.first->second];
      bundle.push_back(&edge);
      // A full place inhibits what fills it, and it is the tokens' way that the layers follow.
      if (edge.head == Head::Arrow && bundle.front()->head != Head::Arrow) {
        std::swap(bundle.front(), bundle.back());
        graph.edges[entry.first->second] = {*slot_[edge.from], *slot_[edge.to]};
      }
      edge.bends.clear();
    }
    const bool small = graph.nodes.size() * (graph.edges.size() + 20) <= mostForLayered;
    if (const auto layout = small ? runGraphviz(graph, LayoutEngine::Layered) : std::nullopt) {
      adoptLayers(*layout, bundles);
    } else {
      placeInCells(graph);
    }
  }

  QPointF shiftFor(const std::vector<QPointF>& centres) const {
    QRectF bounds;
    for (std::size_t i = 0; i < centres.size(); ++i) {
      bounds |= rectAround(centres[i], roomFor(loose_[i]));
    }
    return belowTheRest() - bounds.topLeft();
  }

  void adoptLayers(const GraphLayout& layout, const std::vector<std::vector<Edge*>>& bundles) {
    const QPointF shift = shiftFor(layout.centres);
    for (std::size_t i = 0; i < loose_.size(); ++i) {
      diagram_.nodes[loose_[i]].position = snapped(layout.centres[i] + shift);
    }
    for (std::size_t i = 0; i < bundles.size(); ++i) {
      const Edge& lead = *bundles[i].front();
      std::vector<QPointF> route = {diagram_.nodes[lead.from].position};
      for (const QPointF bend : layout.bends[i]) {
        route.push_back(snapped(bend + shift, gridStep / 2));
      }
      route.push_back(diagram_.nodes[lead.to].position);
      std::vector<QPointF> bends = neededBends(route, lead);
      for (Edge* edge : bundles[i]) {
        edge->bends = edge->implied ? std::vector<QPointF>() : bends;
        appendAll(takenBends_, edge->bends);
        if (edge->from != lead.from) {
          std::reverse(edge->bends.begin(), edge->bends.end());
        }
        bends = besideOf(route.front(), bends, route.back());
      }
    }
  }

  bool isClear(const QLineF& line, const Edge& edge) const {
    const auto grazes = [&](QPointF bend) { return crosses(line, rectAround(bend, {24, 24})); };
    return std::ranges::none_of(takenBends_, grazes) &&
           std::ranges::none_of(loose_, [&](std::size_t i) {
             return i != edge.from && i != edge.to &&
                    crosses(line,
                            rectAround(diagram_.nodes[i].position, roomFor(i) - QSizeF(12, 12)));
           });
  }

  // From each point, the route goes straight to the farthest one that it can see.
  std::vector<QPointF> neededBends(const std::vector<QPointF>& route, const Edge& edge) const {
    std::vector<QPointF> bends;
    for (std::size_t at = 0; at + 1 < route.size();) {
      std::size_t next = route.size() - 1;
      while (next > at + 1 && !isClear({route[at], route[next]}, edge)) {
        --next;
      }
      bends.push_back(route[next]);
      at = next;
    }
    bends.pop_back();
    return bends;
  }

  void placeInCells(const LayoutGraph& graph) {
    QSizeF cell(100, 100);
    for (const QSizeF size : graph.nodes) {
      cell = cell.expandedTo(size.boundedTo({200, 140}));
    }
    cell =
        QSizeF(std::ceil(cell.width() / gridStep), std::ceil(cell.height() / gridStep)) * gridStep;
    std::vector<QPointF> centres = cellsFor(graph);
    for (QPointF& centre : centres) {
      centre = {centre.x() * cell.width(), centre.y() * cell.height()};
    }
    const QPointF shift = snapped(shiftFor(centres));
    for (std::size_t i = 0; i < loose_.size(); ++i) {
      settle(loose_[i], centres[i] + shift, cell);
    }
  }

  // In units of cells: by springs, spread so that the typical edge spans a little more than one.
  static std::vector<QPointF> cellsFor(const LayoutGraph& graph) {
    const bool springs =
        !graph.edges.empty() && graph.nodes.size() + graph.edges.size() <= mostForForces;
    auto layout = springs ? runGraphviz(graph, LayoutEngine::ForceDirected) : std::nullopt;
    if (!layout) {
      return cellsAlongEdges(graph);
    }
    std::vector<double> lengths = transformed(graph.edges, [&](const auto& edge) {
      return lengthOf(layout->centres[edge.first] - layout->centres[edge.second]);
    });
    std::sort(lengths.begin(), lengths.end());
    const double scale = 1.25 / std::max(lengths[lengths.size() / 2], 1.0);
    return transformed(layout->centres, [&](QPointF centre) { return centre * scale; });
  }

  void orientLooseNodes() {
    std::vector<QPointF> flow(diagram_.nodes.size());
    for (const Edge& edge : diagram_.edges) {
      const QPointF from = diagram_.nodes[edge.from].position;
      const QPointF to = diagram_.nodes[edge.to].position;
      const double weight = edge.implied ? 0.3 : 1;
      flow[edge.from] += unit((edge.bends.empty() ? to : edge.bends.front()) - from) * weight *
                         (edge.port ? 3 : 1);
      flow[edge.to] += unit(to - (edge.bends.empty() ? from : edge.bends.back())) * weight;
    }
    for (const std::size_t i : loose_) {
      // A level flow reads best, so only a clearly upright one turns a node.
      orient(diagram_.nodes[i], {flow[i].x() * 2 + (flow[i].x() < 0 ? -1 : 1), flow[i].y()});
    }
  }

  Diagram& diagram_;
  const DiagramFonts& fonts_;
  std::vector<std::size_t> loose_;
  std::vector<std::optional<std::size_t>> slot_;  ///< Each loose node's index in `loose_`.
  Obstacles obstacles_;
  QRectF occupied_;
  std::vector<QPointF> takenBends_;
};

}  // namespace

void layOutUnplaced(Diagram& diagram, const DiagramFonts& fonts) {
  if (std::ranges::any_of(diagram.nodes, [](const Node& node) { return !node.placed; })) {
    Layouter(diagram, fonts).run();
  }
}

void orient(Node& node, QPointF flow) {
  if (!node.turns()) {
    return;
  }
  if (std::abs(flow.x()) >= std::abs(flow.y())) {
    node.rotation = flow.x() < 0 ? 180 : 0;
  } else {
    node.rotation = flow.y() < 0 ? 270 : 90;
  }
}

}  // namespace sojourn::editors
