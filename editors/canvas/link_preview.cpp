#include "editors/canvas/link_preview.h"

#include "editors/canvas/auto_layout.h"
#include "editors/canvas/canvas_view.h"
#include "editors/canvas/geometry.h"
#include "editors/canvas/scene_painter.h"

namespace sojourn::editors {

LinkPreview::LinkPreview(CanvasView& view, const Hit& from)
    : view_(view), from_(from), end_(view.canvas().scene().diagram().nodes[from.index].position) {}

LinkRequest LinkPreview::request() const {
  const Scene& scene = view_.canvas().scene();
  return {scene.item(from_).id, target_ ? scene.diagram().nodes[*target_].id : ItemPath(),
          view_.tool().id, bends_};
}

bool LinkPreview::aim(QPointF point) {
  const Canvas& canvas = view_.canvas();
  const std::vector<Node>& nodes = canvas.scene().diagram().nodes;
  end_ = point;
  target_.reset();
  offer_.reset();
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (i != from_.index && nodes[i].shape != Shape::Note &&
        grown(hullOf(nodes[i], canvas.scene().node(i).body), 6).contains(point)) {
      target_ = i;
    }
  }
  problem_ = target_ ? canvas.notation().linkProblem(canvas.document().project(), request()) : "";
  view_.say(problem_);
  return target_.has_value();
}

void LinkPreview::offerNewNode() {
  constexpr double nearest = 50;
  const Canvas& canvas = view_.canvas();
  const QPointF flow = end_ - canvas.scene().diagram().nodes[from_.index].position;
  const Tool* tool =
      view_.findTool(canvas.notation().follower(canvas.document().project(), request().from));
  if (!target_ && tool != nullptr && lengthOf(flow) > nearest) {
    offer_ = sampleOf(*tool, view_.snap(end_));
    orient(*offer_, {flow.x() * 2, flow.y()});
  }
}

void LinkPreview::addBend(QPointF point) {
  const QPointF bend = view_.snap(point);
  const bool onSource =
      grown(view_.canvas().scene().node(from_.index).body, 2 * portRadius).contains(point);
  if (!onSource && (bends_.empty() || bends_.back() != bend)) {
    bends_.push_back(bend);
  }
}

void LinkPreview::paint(QPainter& painter) const {
  const Scene& scene = view_.canvas().scene();
  const CanvasColors colors = CanvasColors::of(view_.palette());
  const QColor color = problem_.isEmpty() ? colors.accent : colors.error;
  ScenePainter drawing(painter, scene, colors, view_.zoom());
  const Node& from = scene.diagram().nodes[from_.index];
  const QPointF before = bends_.empty() ? from.position : bends_.back();
  QPolygonF line(QList<QPointF>(bends_.begin(), bends_.end()));
  if (target_) {
    const Node& to = scene.diagram().nodes[*target_];
    drawing.paintHalo(to, scene.node(*target_).body, color);
    line << anchorOf(to, scene.node(*target_).body, {}, before);
  } else if (offer_) {
    drawing.paintGhost(*offer_);
    line << anchorOf(*offer_, bodyOf(*offer_, scene.lettering()), {}, before);
  } else {
    line << end_;
  }
  const auto port = from_.kind == Hit::Kind::Port ? std::optional(from_.part) : std::nullopt;
  line.prepend(anchorOf(from, scene.node(from_.index).body, port, line.front()));
  drawing.paintLine(rounded(line, 14), view_.tool().head, color);
}

void LinkPreview::commit() {
  if (target_) {
    view_.say(view_.canvas().link(request()));
  } else if (offer_) {
    view_.say(view_.canvas().linkToNew(request(), offer_->position));
  }
}

}  // namespace sojourn::editors
