#include "editors/canvas/arrange.h"

#include <algorithm>
#include <cmath>

namespace sojourn::editors {
namespace {

// The selected nodes' coordinates along one axis, in rising order.
std::vector<qreal*> coordinatesOf(Diagram& diagram, bool horizontal) {
  std::vector<qreal*> coordinates;
  for (Node& node : diagram.nodes) {
    if (node.selected) {
      coordinates.push_back(horizontal ? &node.position.rx() : &node.position.ry());
    }
  }
  std::stable_sort(coordinates.begin(), coordinates.end(),
                   [](const qreal* a, const qreal* b) { return *a < *b; });
  return coordinates;
}

}  // namespace

void moveSelected(Diagram& diagram, QPointF shift) {
  for (Node& node : diagram.nodes) {
    node.position += node.selected ? shift : QPointF();
  }
  for (Edge& edge : diagram.edges) {
    if (diagram.nodes[edge.from].selected && diagram.nodes[edge.to].selected) {
      for (QPointF& bend : edge.bends) {
        bend += shift;
      }
    }
  }
}

void alignSelected(Diagram& diagram, Alignment alignment) {
  const std::vector<qreal*> coordinates = coordinatesOf(diagram, alignment <= Alignment::Right);
  if (coordinates.empty()) {
    return;
  }
  const double low = *coordinates.front();
  const double high = *coordinates.back();
  double line = std::clamp(std::round((low + high) / 2 / gridStep) * gridStep, low, high);
  if (alignment == Alignment::Left || alignment == Alignment::Top) {
    line = low;
  } else if (alignment == Alignment::Right || alignment == Alignment::Bottom) {
    line = high;
  }
  for (qreal* coordinate : coordinates) {
    *coordinate = line;
  }
}

void distributeSelected(Diagram& diagram, Qt::Orientation orientation) {
  const std::vector<qreal*> coordinates = coordinatesOf(diagram, orientation == Qt::Horizontal);
  for (std::size_t i = 1; i + 1 < coordinates.size(); ++i) {
    const double share = static_cast<double>(i) / static_cast<double>(coordinates.size() - 1);
    *coordinates[i] = std::round(std::lerp(*coordinates.front(), *coordinates.back(), share));
  }
}

void rotateSelected(Diagram& diagram) {
  for (Node& node : diagram.nodes) {
    if (node.selected && node.turns()) {
      node.rotation = (node.rotation + 90) % 360;
    }
  }
}

void tidySelected(Diagram& diagram) {
  for (Node& node : diagram.nodes) {
    if (node.selected) {
      node.labelOffset.reset();
    }
  }
  for (Edge& edge : diagram.edges) {
    if (edge.selected) {
      edge.bends.clear();
    }
  }
}

}  // namespace sojourn::editors
