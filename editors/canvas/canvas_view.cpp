#include "editors/canvas/canvas_view.h"

#include <QMouseEvent>
#include <QToolTip>
#include <algorithm>

#include "core/project/drawing.h"
#include "editors/canvas/accessible_canvas.h"
#include "editors/canvas/geometry.h"

namespace sojourn::editors {
namespace {

using Kind = Hit::Kind;

// In pixels on the screen.
constexpr double pickTolerance = 5;
constexpr double dragThreshold = 4;
constexpr double handleGap = 13;
constexpr double handleReach = 8;

}  // namespace

Node sampleOf(const Tool& tool, QPointF position) {
  Node node;
  node.shape = tool.shape;
  node.tone = tool.tone;
  node.position = position;
  node.width = Note().width;
  return node;
}

CanvasView::CanvasView(Canvas& canvas) : canvas_(canvas), tools_(canvas.notation().tools()) {
  tools_.insert(tools_.begin(), {"select", Tool::Kind::Select, tr("Select"), "V",
                                 tr("Drag a blue handle to connect. Ctrl+wheel zooms, and "
                                    "Space+drag pans.")});
  tool_ = &tools_.front();
  // First, since naming the view makes Qt choose its accessible interface.
  exposeItems(*this);
  setObjectName("canvas");
  setAccessibleName(tr("Diagram"));
  setAccessibleDescription(tr("Ctrl and an arrow key select an item, and Page Down its lines."));
  setFocusPolicy(Qt::StrongFocus);
  setMouseTracking(true);
  setAttribute(Qt::WA_OpaquePaintEvent);
  setMinimumSize(200, 120);
  setContent(canvas_.scene().bounds());

  connect(&canvas_, &Canvas::marksChanged, this, qOverload<>(&QWidget::update));
  connect(&canvas_, &Canvas::redrawn, this, [this] {
    gesture_.reset();
    trail_.stop();
    setContent(canvas_.scene().bounds());
    updateHover();
  });
  connect(this, &ScrollView::viewChanged, this, [this] {
    pointer_.scene = toScene(pointer_.widget);
    updateHover();
  });
  borderTimer_.setInterval(20);
  connect(&borderTimer_, &QTimer::timeout, this, &CanvasView::scrollAtBorder);
  messageTimer_.setSingleShot(true);
  connect(&messageTimer_, &QTimer::timeout, this, [this] { showMessage({}); });
}

const Tool* CanvasView::findTool(const QString& id) const {
  return findIf(tools_, [&](const Tool& tool) { return tool.id == id; });
}

void CanvasView::setTool(const QString& id) {
  cancelGesture();
  const Tool* found = findTool(id);
  tool_ = found == nullptr ? &tools_.front() : found;
  updateHover();
  emit toolChanged();
}

void CanvasView::reveal(const ItemPath& path) {
  const Hit hit = canvas_.scene().enclosing(path);
  if (!hit) {
    return;
  }
  const QRectF extent = canvas_.scene().extent(hit);
  canvas_.select({canvas_.scene().item(hit).id});
  if (isVisible() && zoom() < 0.4) {
    setZoom(1, toWidget(extent.center()));
  }
  ensureVisible(extent);
}

void CanvasView::setSnapping(bool on) {
  snapping_ = on;
  update();
}

bool CanvasView::snapsNow() const {
  return snapping_ && !pointer_.modifiers.testFlag(Qt::AltModifier);
}

QPointF CanvasView::snap(QPointF point) const { return snapped(point, snapsNow() ? gridStep : 1); }

std::optional<QPointF> CanvasView::pointerPosition() const {
  return pointerInside_ ? std::optional(pointer_.scene) : std::nullopt;
}

void CanvasView::showMessage(const QString& message, std::optional<QPointF> where) {
  message_ = message;
  messageAt_ = where.value_or(pointerInside_ ? pointer_.widget : QRectF(rect()).center());
  if (!message.isEmpty()) {
    messageTimer_.start(6000);
  }
  update();
}

void CanvasView::setPlayHint(const QString& hint) {
  playHint_ = hint;
  updateHover();
}

void CanvasView::track(const QMouseEvent& event) {
  pointer_ = {toScene(event.position()), event.position(), event.modifiers()};
  pointerInside_ = rect().contains(event.position().toPoint());
}

// A handle that would hide the label or the ports is left out.
std::vector<QPointF> CanvasView::handlesOf(std::size_t node) const {
  const NodeGeometry& geometry = canvas_.scene().node(node);
  const QRectF ring = grown(geometry.body, handleGap / zoom());
  const QPointF centre = ring.center();
  const QRectF hull = hullOf(canvas_.scene().diagram().nodes[node], geometry.body);
  std::vector<QPointF> handles = {{ring.right(), centre.y()},
                                  {centre.x(), ring.bottom()},
                                  {ring.left(), centre.y()},
                                  {centre.x(), ring.top()}};
  std::erase_if(handles, [&](QPointF handle) {
    return grown(geometry.label, 2).contains(handle) || grown(hull, 6 / zoom()).contains(handle);
  });
  return handles;
}

void CanvasView::updateHover() {
  const Scene& scene = canvas_.scene();
  const bool idle = pointerInside_ && !gesture_;
  hovered_ = idle ? scene.hitAt(pointer_.scene, pickTolerance / zoom()) : Hit();
  handleOwner_.reset();
  const bool offersHandles =
      idle && tool_->kind != Tool::Kind::Link && playHint_.isEmpty() && zoom() >= 0.4;
  double nearest = std::numeric_limits<double>::max();
  for (std::size_t i = 0; offersHandles && i < scene.diagram().nodes.size(); ++i) {
    const Node& node = scene.diagram().nodes[i];
    if (node.shape != Shape::Note &&
        grown(scene.node(i).body, (handleGap + handleReach) / zoom()).contains(pointer_.scene) &&
        lengthOf(node.position - pointer_.scene) < nearest) {
      nearest = lengthOf(node.position - pointer_.scene);
      handleOwner_ = i;
    }
  }
  onHandle_ = false;
  for (const QPointF handle : handleOwner_ ? handlesOf(*handleOwner_) : std::vector<QPointF>()) {
    onHandle_ = onHandle_ || lengthOf(handle - pointer_.scene) * zoom() <= handleReach;
  }
  const bool onNote =
      hovered_.kind == Kind::Node && scene.diagram().nodes[hovered_.index].shape == Shape::Note;
  const bool onShape = hovered_.kind == Kind::Port || (hovered_.kind == Kind::Node && !onNote);
  onHandle_ = onHandle_ && !onShape && hovered_.kind != Kind::Bend;
  if (onHandle_ || (onNote && tool_->kind != Tool::Kind::Select)) {
    hovered_ = {};
  }
  setCursor(cursorShape());
  update();
}

Qt::CursorShape CanvasView::cursorShape() const {
  if (spaceHeld_) {
    return Qt::OpenHandCursor;
  }
  if (hovered_ && canvas_.scene().item(hovered_).lit) {
    return Qt::PointingHandCursor;
  }
  if (hovered_.kind == Kind::NoteEdge) {
    return Qt::SizeHorCursor;
  }
  const bool links = onHandle_ || hovered_.kind == Kind::Port || tool_->kind == Tool::Kind::Link;
  return links ? Qt::CrossCursor : Qt::ArrowCursor;
}

// Returns whether the item under the pointer ends up selected.
bool CanvasView::selectForPress() {
  const DiagramItem& item = canvas_.scene().item(hovered_);
  std::vector<ItemPath> ids = canvas_.selection();
  if (!pointer_.extendsSelection()) {
    const bool dragsAll = item.selected && hovered_.onNode() && hovered_.kind != Kind::Port;
    ids = dragsAll ? ids : std::vector<ItemPath>{item.id};
  } else if (std::erase(ids, item.id) == 0) {
    ids.push_back(item.id);
  }
  canvas_.select(ids);
  return hovered_ && canvas_.scene().item(hovered_).selected;
}

void CanvasView::addNode(const Tool& tool, QPointF position) {
  canvas_.add(tool, position);
  if (tool.shape == Shape::Note) {
    setTool({});
  }
  nameNewNode();
}

void CanvasView::nameNewNode() {
  if (!canvas_.selection().empty()) {
    emit textEditRequested(ItemPath(canvas_.selection().front()));
  }
}

std::unique_ptr<Gesture> CanvasView::gestureForPress() {
  if (onHandle_) {
    return startLink(*this, {Kind::Node, *handleOwner_});
  }
  if (!hovered_ && tool_->kind == Tool::Kind::Node) {
    addNode(*tool_, snap(pointer_.scene));
    return nullptr;
  }
  if (!hovered_) {
    return startRubberBand(*this, pointer_);
  }
  if (const DiagramItem& item = canvas_.scene().item(hovered_); item.lit) {
    emit litItemPressed(ItemPath(item.id));
    return nullptr;
  }
  if (!selectForPress()) {
    return nullptr;
  }
  if (hovered_.kind == Kind::Port ||
      (hovered_.kind == Kind::Node && tool_->kind == Tool::Kind::Link)) {
    return startLink(*this, hovered_);
  }
  if (hovered_.kind == Kind::Node ||
      (hovered_.kind == Kind::Label && canvas_.selection().size() > 1)) {
    return startMove(*this, pointer_, hovered_.index);
  }
  return startReshape(*this, pointer_, hovered_);
}

void CanvasView::mousePressEvent(QMouseEvent* event) {
  track(*event);
  stopFitting();
  doubleClicked_ = false;
  swallowMenu_ = event->button() == Qt::RightButton && gesture_;
  if (swallowMenu_) {
    cancelGesture();
  }
  if (gesture_ || event->button() == Qt::RightButton) {
    return;
  }
  showMessage({});
  updateHover();
  pressedAt_ = event->position();
  dragged_ = false;
  if (event->button() == Qt::MiddleButton || spaceHeld_) {
    gesture_ = startPan(*this, pointer_);
  } else if (event->button() == Qt::LeftButton) {
    gesture_ = gestureForPress();
  }
  updateHover();
}

void CanvasView::mouseMoveEvent(QMouseEvent* event) {
  track(*event);
  if (!gesture_) {
    updateHover();
    return;
  }
  dragged_ = dragged_ || lengthOf(event->position() - pressedAt_) > dragThreshold;
  if (dragged_) {
    gesture_->move(pointer_);
    if (!pointerInside_ && !borderTimer_.isActive()) {
      borderTimer_.start();
    }
    update();
  }
}

void CanvasView::mouseReleaseEvent(QMouseEvent* event) {
  mouseMoveEvent(event);
  // Ending may edit the document, which drops whatever gesture the view still holds.
  if (auto ending = event->button() == Qt::RightButton ? nullptr : std::move(gesture_)) {
    if (!ending->release(pointer_, dragged_)) {
      gesture_ = std::move(ending);
    }
    updateHover();
    if (doubleClicked_ && !dragged_) {
      finishDoubleClick();
    }
  }
}

// The second press may still turn into a drag, so a double click acts on its release.
void CanvasView::mouseDoubleClickEvent(QMouseEvent* event) {
  mousePressEvent(event);
  doubleClicked_ = event->button() == Qt::LeftButton && !pointer_.extendsSelection();
}

void CanvasView::finishDoubleClick() {
  if (!hovered_ || canvas_.scene().item(hovered_).lit) {
    return;
  }
  const Hit hit = hovered_;
  const DiagramItem item = canvas_.scene().item(hit);
  if (hit.kind == Kind::Bend) {
    canvas_.arrange(tr("Remove Bend"), [&](Diagram& diagram) {
      std::vector<QPointF>& bends = diagram.edges[hit.index].bends;
      bends.erase(bends.begin() + static_cast<std::ptrdiff_t>(hit.part));
    });
  } else if (item.editable && (hit.kind != Kind::Node || item.label.isEmpty())) {
    emit textEditRequested(item.id);
  } else if (playHint_.isEmpty()) {
    emit activated(item.id);
  }
}

void CanvasView::contextMenuEvent(QContextMenuEvent* event) {
  if (std::exchange(swallowMenu_, false)) {
    return;
  }
  if (event->reason() == QContextMenuEvent::Mouse) {
    const Hit hit = canvas_.scene().hitAt(toScene(event->pos()), pickTolerance / zoom());
    if (!hit) {
      canvas_.select({});
    } else if (!canvas_.scene().item(hit).selected) {
      canvas_.select({canvas_.scene().item(hit).id});
    }
  }
  const bool byKey = event->reason() != QContextMenuEvent::Mouse && !canvas_.selection().empty();
  const Scene& scene = canvas_.scene();
  emit menuRequested(
      byKey ? mapToGlobal(
                  toWidget(scene.extent(scene.find(canvas_.selection().back())).center()).toPoint())
            : event->globalPos());
}

void CanvasView::cancelGesture() {
  if (gesture_) {
    showMessage({});
    canvas_.redraw();
  }
}

void CanvasView::scrollAtBorder() {
  if (!gesture_ || pointerInside_ || !gesture_->scrollsAtBorder()) {
    borderTimer_.stop();
    return;
  }
  const auto beyond = [](double at, double size) {
    return std::clamp((at - std::clamp(at, 0.0, size)) / 3, -24.0, 24.0);
  };
  panBy({beyond(pointer_.widget.x(), width()), beyond(pointer_.widget.y(), height())});
  gesture_->move(pointer_);
}

void CanvasView::showToolTip(const QPoint& position) {
  const DiagramItem item = hovered_ ? canvas_.scene().item(hovered_) : DiagramItem();
  const QString text =
      (item.problems + "\n\n" + item.toolTip + "\n\n" + item.results).trimmed().left(1200);
  QToolTip::showText(
      position, text.isEmpty() ? text : "<p style='white-space: pre-wrap'>" + text.toHtmlEscaped(),
      this);
}

bool CanvasView::event(QEvent* event) {
  if (event->type() == QEvent::ToolTip) {
    showToolTip(static_cast<QHelpEvent*>(event)->globalPos());
    return true;
  }
  if (event->type() == QEvent::Leave) {
    pointerInside_ = false;
    updateHover();
  } else if (event->type() == QEvent::FocusOut) {
    spaceHeld_ = false;
  } else if (event->type() == QEvent::ShortcutOverride && gesture_) {
    // A command in mid-gesture would store the half-finished draft along with its own change.
    event->accept();
    return true;
  }
  return ScrollView::event(event);
}

}  // namespace sojourn::editors

#include "moc_canvas_view.cpp"
