#include "editors/canvas/gesture.h"

#include <QPainter>

#include "editors/canvas/arrange.h"
#include "editors/canvas/auto_layout.h"
#include "editors/canvas/canvas_colors.h"
#include "editors/canvas/canvas_view.h"
#include "editors/canvas/geometry.h"
#include "editors/canvas/notation.h"
#include "editors/canvas/scene_painter.h"

namespace sojourn::editors {
namespace {

/// A link that is being drawn: shows where it would go, and says at once if it may not.
class LinkPreview {
 public:
  LinkPreview(CanvasView& view, const Hit& from)
      : view_(view),
        from_(from),
        end_(view.canvas().scene().diagram().nodes[from.index].position) {}

  /// Aims at the node under `point`, if there is one other than the source.
  bool aim(QPointF point) {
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
    view_.showMessage(problem_);
    return target_.has_value();
  }

  /// With no node aimed at, offers to make the one that would naturally follow.
  void offerNewNode() {
    constexpr double nearest = 50;
    const Canvas& canvas = view_.canvas();
    const QPointF flow = end_ - canvas.scene().diagram().nodes[from_.index].position;
    const Tool* tool =
        view_.findTool(canvas.notation().nextTool(canvas.document().project(), request().from));
    if (!target_ && tool != nullptr && lengthOf(flow) > nearest) {
      offer_ = sampleOf(*tool, view_.snap(end_));
      orient(*offer_, {flow.x() * 2, flow.y()});
    }
  }

  void addBend(QPointF point) {
    const QPointF bend = view_.snap(point);
    const bool onSource =
        grown(view_.canvas().scene().node(from_.index).body, 2 * portRadius).contains(point);
    if (!onSource && (bends_.empty() || bends_.back() != bend)) {
      bends_.push_back(bend);
    }
  }

  void paint(QPainter& painter) const {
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
      line << anchorOf(*offer_, bodyOf(*offer_, scene.fonts()), {}, before);
    } else {
      line << end_;
    }
    const auto port = from_.kind == Hit::Kind::Port ? std::optional(from_.part) : std::nullopt;
    line.prepend(anchorOf(from, scene.node(from_.index).body, port, line.front()));
    drawing.paintLine(rounded(line, 14), view_.tool().head, color);
  }

  void commit() {
    if (target_) {
      view_.showMessage(view_.canvas().link(request()));
    } else if (offer_) {
      const QString problem = view_.canvas().linkToNew(request(), offer_->position);
      view_.showMessage(problem);
      if (problem.isEmpty()) {
        view_.nameNewNode();
      }
    }
  }

 private:
  LinkRequest request() const {
    const Scene& scene = view_.canvas().scene();
    return {scene.item(from_).id, target_ ? scene.diagram().nodes[*target_].id : ItemPath(),
            view_.tool().id, bends_};
  }

  CanvasView& view_;
  Hit from_;
  std::vector<QPointF> bends_;
  QPointF end_;
  std::optional<std::size_t> target_;
  std::optional<Node> offer_;
  QString problem_;
};

class Pan : public Gesture {
 public:
  Pan(CanvasView& view, const Pointer& pointer) : view_(view), last_(pointer.widget) {}

  void move(const Pointer& pointer) override {
    view_.panBy(std::exchange(last_, pointer.widget) - pointer.widget);
  }
  bool release(const Pointer& /*pointer*/, bool /*dragged*/) override { return true; }
  bool scrollsAtBorder() const override { return false; }

 private:
  CanvasView& view_;
  QPointF last_;
};

class RubberBand : public Gesture {
 public:
  RubberBand(CanvasView& view, const Pointer& pointer) : view_(view), start_(pointer.scene) {
    if (pointer.extendsSelection()) {
      kept_ = view.canvas().selection();
    }
    view.canvas().select(kept_);
  }

  // The rest of the window hears of the selection once, when it is complete.
  void move(const Pointer& pointer) override {
    band_ = QRectF(start_, pointer.scene).normalized();
    Scene& scene = view_.canvas().scene();
    forEachItem(scene.draft(), [](DiagramItem& item) { item.selected = false; });
    for (const ItemPath& id : chosen()) {
      scene.item(scene.find(id)).selected = true;
    }
  }

  bool release(const Pointer& /*pointer*/, bool /*dragged*/) override {
    view_.canvas().select(chosen());
    return true;
  }

  void paint(QPainter& painter) const override {
    const QColor accent = CanvasColors::of(view_.palette()).accent;
    painter.setPen(QPen(accent, 0));
    painter.setBrush(translucent(accent, 0.09F));
    painter.drawRect(band_);
  }

 private:
  std::vector<ItemPath> chosen() const {
    std::vector<ItemPath> ids = view_.canvas().scene().within(band_);
    ids.insert(ids.begin(), kept_.begin(), kept_.end());
    return ids;
  }

  CanvasView& view_;
  QPointF start_;
  QRectF band_;
  std::vector<ItemPath> kept_;
};

class Move : public Gesture {
 public:
  Move(CanvasView& view, const Pointer& pointer, std::size_t lead)
      : view_(view),
        scene_(view.canvas().scene()),
        lead_(lead),
        home_(scene_.diagram().nodes[lead].position),
        grip_(pointer.scene - home_),
        link_(view, {Hit::Kind::Node, lead}) {
    const Diagram& diagram = scene_.diagram();
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
      if (diagram.nodes[i].selected) {
        nodes_.push_back(i);
      }
    }
    for (std::size_t i = 0; i < diagram.edges.size(); ++i) {
      const Edge& edge = diagram.edges[i];
      if (diagram.nodes[edge.from].selected || diagram.nodes[edge.to].selected) {
        edges_.push_back(i);
      }
    }
  }

  void move(const Pointer& pointer) override {
    linking_ = nodes_.size() == 1 && lead().shape != Shape::Note && link_.aim(pointer.scene);
    guides_.clear();
    const QPointF position = linking_ ? home_ : guided(pointer.scene - grip_);
    moveSelected(scene_.draft(), position - lead().position);
    scene_.remeasure(nodes_, edges_);
  }

  bool release(const Pointer& pointer, bool dragged) override {
    if (linking_) {
      link_.commit();
    } else if (lead().position != home_) {
      view_.canvas().arrange(CanvasView::tr("Move"));
    } else if (!dragged && !pointer.extendsSelection()) {
      view_.canvas().select({lead().id});
    }
    return true;
  }

  void paint(QPainter& painter) const override {
    if (linking_) {
      link_.paint(painter);
    }
    painter.setPen(
        QPen(translucent(CanvasColors::of(view_.palette()).accent, 0.7F), 0, Qt::DashLine));
    painter.drawLines(guides_);
  }

 private:
  const Node& lead() const { return scene_.diagram().nodes[lead_]; }

  // Lining up with a node in view goes before the grid.
  QPointF guided(QPointF wanted) {
    QPointF position = view_.snap(wanted);
    if (!view_.snapsNow() || lead().shape == Shape::Note) {
      return position;
    }
    const double reach = std::min(6 / view_.zoom(), gridStep / 2);
    const QRectF area = view_.visibleArea();
    std::optional<QPointF> column;
    std::optional<QPointF> row;
    for (const Node& other : scene_.diagram().nodes) {
      if (other.selected || other.shape == Shape::Note || !area.contains(other.position)) {
        continue;
      }
      const QPointF gap = other.position - wanted;
      const auto consider = [&](std::optional<QPointF>& best, double miss, bool onGridLine) {
        if ((std::abs(miss) < reach || onGridLine) &&
            (!best || lengthOf(gap) < lengthOf(*best - wanted))) {
          best = other.position;
        }
      };
      consider(column, gap.x(), other.position.x() == position.x());
      consider(row, gap.y(), other.position.y() == position.y());
    }
    position = {column.value_or(position).x(), row.value_or(position).y()};
    for (const std::optional<QPointF>& anchor : {column, row}) {
      if (anchor) {
        guides_ << QLineF(*anchor, position);
      }
    }
    return position;
  }

  CanvasView& view_;
  Scene& scene_;
  std::size_t lead_;
  QPointF home_;
  QPointF grip_;
  LinkPreview link_;
  bool linking_ = false;
  std::vector<std::size_t> nodes_;
  std::vector<std::size_t> edges_;
  QList<QLineF> guides_;
};

class Reshape : public Gesture {
 public:
  Reshape(CanvasView& view, const Pointer& pointer, const Hit& hit)
      : view_(view), scene_(view.canvas().scene()), hit_(hit) {
    if (hit.kind == Hit::Kind::Label) {
      grip_ = pointer.scene - scene_.node(hit.index).label.center();
    }
  }

  void move(const Pointer& pointer) override {
    if (hit_.onEdge()) {
      moveBend(view_.snap(pointer.scene));
      return;
    }
    Node& node = scene_.draft().nodes[hit_.index];
    if (hit_.kind == Hit::Kind::Label) {
      node.labelOffset = snapped(pointer.scene - grip_ - node.position, 2);
    } else {
      node.width = std::max(3 * gridStep, view_.snap(pointer.scene).x() - node.position.x());
    }
    scene_.remeasure({hit_.index}, {});
  }

  bool release(const Pointer& /*pointer*/, bool dragged) override {
    if (dragged && hit_.onEdge()) {
      dropBendIfStraight();
      view_.canvas().arrange(CanvasView::tr("Bend"));
    } else if (dragged) {
      view_.canvas().arrange(hit_.kind == Hit::Kind::Label ? CanvasView::tr("Move Label")
                                                           : CanvasView::tr("Resize Note"));
    }
    return true;
  }

 private:
  void moveBend(QPointF point) {
    std::vector<QPointF>& bends = scene_.draft().edges[hit_.index].bends;
    if (std::exchange(hit_.kind, Hit::Kind::Bend) == Hit::Kind::Edge) {
      bends.insert(bends.begin() + static_cast<std::ptrdiff_t>(hit_.part), point);
    }
    bends[hit_.part] = point;
    scene_.remeasure({}, {hit_.index});
  }

  void dropBendIfStraight() {
    const QPolygonF& corners = scene_.edge(hit_.index).corners;
    const auto at = static_cast<qsizetype>(hit_.part);
    if (distanceToSegment(corners[at + 1], corners[at], corners[at + 2]) < 4) {
      std::vector<QPointF>& bends = scene_.draft().edges[hit_.index].bends;
      bends.erase(bends.begin() + at);
    }
  }

  CanvasView& view_;
  Scene& scene_;
  Hit hit_;
  QPointF grip_;
};

// Either one drag, or with a link tool a click on the source, on each bend and on the target.
class Connect : public Gesture {
 public:
  Connect(CanvasView& view, const Hit& from) : view_(view), link_(view, from) {}

  void move(const Pointer& pointer) override {
    shown_ = true;
    if (!link_.aim(pointer.scene) && !byClicks_) {
      link_.offerNewNode();
    }
  }

  bool release(const Pointer& pointer, bool dragged) override {
    if (!byClicks_ && !dragged) {
      byClicks_ = view_.tool().kind == Tool::Kind::Link;
      return !byClicks_;
    }
    if (byClicks_ && !link_.aim(pointer.scene)) {
      link_.addBend(pointer.scene);
      return false;
    }
    link_.commit();
    return true;
  }

  void paint(QPainter& painter) const override {
    if (shown_) {
      link_.paint(painter);
    }
  }

  bool scrollsAtBorder() const override { return !byClicks_; }

 private:
  CanvasView& view_;
  LinkPreview link_;
  bool byClicks_ = false;
  bool shown_ = false;
};

}  // namespace

std::unique_ptr<Gesture> startPan(CanvasView& view, const Pointer& pointer) {
  return std::make_unique<Pan>(view, pointer);
}

std::unique_ptr<Gesture> startRubberBand(CanvasView& view, const Pointer& pointer) {
  return std::make_unique<RubberBand>(view, pointer);
}

std::unique_ptr<Gesture> startMove(CanvasView& view, const Pointer& pointer, std::size_t node) {
  return std::make_unique<Move>(view, pointer, node);
}

std::unique_ptr<Gesture> startReshape(CanvasView& view, const Pointer& pointer, const Hit& hit) {
  return std::make_unique<Reshape>(view, pointer, hit);
}

std::unique_ptr<Gesture> startLink(CanvasView& view, const Hit& from) {
  return std::make_unique<Connect>(view, from);
}

}  // namespace sojourn::editors
