#include <QKeyEvent>
#include <algorithm>

#include "editors/canvas/arrange.h"
#include "editors/canvas/canvas_view.h"
#include "editors/canvas/geometry.h"
#include "editors/canvas/obstacles.h"

namespace sojourn::editors {

void CanvasView::keyPressEvent(QKeyEvent* event) {
  const int key = event->key();
  stopFitting();
  if (key == Qt::Key_Escape) {
    pressEscape();
  } else if (gesture_) {
    event->accept();
  } else if (key == Qt::Key_Space) {
    spaceHeld_ = true;
    updateHover();
  } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
    pressEnter();
  } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
    pressArrow({key == Qt::Key_Left ? -1.0 : 1.0, 0}, event->modifiers());
  } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
    pressArrow({0, key == Qt::Key_Up ? -1.0 : 1.0}, event->modifiers());
  } else if (key == Qt::Key_PageDown || key == Qt::Key_PageUp) {
    selectAttached(key == Qt::Key_PageDown ? 1 : -1);
  } else {
    event->ignore();
  }
}

void CanvasView::keyReleaseEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
    spaceHeld_ = false;
    updateHover();
  }
}

void CanvasView::pressEscape() {
  showMessage({});
  if (gesture_) {
    cancelGesture();
  } else if (tool_->kind != Tool::Kind::Select) {
    setTool({});
  } else {
    canvas_.select({});
  }
}

void CanvasView::pressEnter() {
  const Scene& scene = canvas_.scene();
  const Hit hit = canvas_.selection().empty() ? Hit() : scene.find(canvas_.selection().back());
  if (tool_->kind == Tool::Kind::Node) {
    Obstacles obstacles;
    for (std::size_t i = 0; i < scene.diagram().nodes.size(); ++i) {
      obstacles.add(scene.node(i).extent);
    }
    const QPointF wanted = hit.onNode()
                               ? scene.diagram().nodes[hit.index].position + QPointF(120, 0)
                               : snapped(visibleArea().center());
    const QRectF spot = obstacles.nearestFree(rectAround(wanted, {80, 80}), {120, 100});
    ensureVisible(spot);
    addNode(*tool_, spot.center());
  } else {
    openSelected();
  }
}

void CanvasView::openSelected() {
  const Scene& scene = canvas_.scene();
  const Hit hit = canvas_.selection().empty() ? Hit() : scene.find(canvas_.selection().back());
  if (hit && scene.item(hit).lit) {
    emit litItemPressed(ItemPath(scene.item(hit).id));
  } else if (hit) {
    emit activated(ItemPath(scene.item(hit).id));
  }
}

void CanvasView::pressArrow(QPointF direction, Qt::KeyboardModifiers modifiers) {
  const bool shift = modifiers.testFlag(Qt::ShiftModifier);
  if (modifiers.testFlag(Qt::ControlModifier)) {
    selectTowards(direction, shift);
  } else if (canvas_.selection().empty()) {
    panBy(direction * 60);
  } else {
    const QPointF step = direction * (shift ? 1 : gridStep);
    const QString lead = QString::fromStdString(describe(canvas_.selection().front()));
    canvas_.arrange(
        tr("Move"), [&](Diagram& diagram) { moveSelected(diagram, step); }, "nudge " + lead);
  }
}

// Goes round a node, its ports and its edges, so that keys reach all that the mouse can pick.
void CanvasView::selectAttached(int step) {
  const Scene& scene = canvas_.scene();
  const Diagram& diagram = scene.diagram();
  const Hit current = canvas_.selection().empty() ? Hit() : scene.find(canvas_.selection().back());
  if (!current) {
    selectTowards({1, 0}, false);
    return;
  }
  std::size_t hub = current.index;
  if (current.onEdge()) {
    const Edge& edge = diagram.edges[current.index];
    hub = diagram.nodes[edge.to].id == hub_ ? edge.to : edge.from;
  }
  hub_ = diagram.nodes[hub].id;
  std::vector<ItemPath> round{hub_};
  for (const DiagramItem& port : diagram.nodes[hub].ports) {
    round.push_back(port.id);
  }
  for (const Edge& edge : diagram.edges) {
    if (!edge.implied && (edge.from == hub || edge.to == hub)) {
      round.push_back(edge.id);
    }
  }
  const auto at = std::ranges::find(round, scene.item(current).id) - round.begin();
  reveal(round[(at + step + std::ssize(round)) % std::ssize(round)]);
}

void CanvasView::selectTowards(QPointF direction, bool extend) {
  const Scene& scene = canvas_.scene();
  std::vector<ItemPath> ids = canvas_.selection();
  const Hit current = ids.empty() ? Hit() : scene.find(ids.back());
  QPointF from = current ? scene.extent(current).center() : visibleArea().center();
  from = current.onNode() ? scene.diagram().nodes[current.index].position : from;
  const Node* best = nullptr;
  double least = std::numeric_limits<double>::max();
  for (const Node& node : scene.diagram().nodes) {
    const QPointF gap = node.position - from;
    const double ahead = QPointF::dotProduct(gap, direction);
    const double cost = std::abs(ahead) + 2 * lengthOf(gap - direction * ahead);
    if ((!current || ahead > 0) && cost < least) {
      least = cost;
      best = &node;
    }
  }
  if (best != nullptr) {
    ids.resize(extend ? ids.size() : 0);
    std::erase(ids, best->id);
    ids.push_back(best->id);
    ensureVisible(scene.extent(scene.find(best->id)));
    canvas_.select(ids);
  }
}

}  // namespace sojourn::editors
