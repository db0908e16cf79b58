#pragma once

#include <QPolygonF>
#include <QRectF>
#include <map>

#include "editors/canvas/diagram.h"
#include "editors/canvas/diagram_fonts.h"

namespace sojourn::editors {

class Obstacles;

struct NodeGeometry {
  QRectF body;
  QRectF label;  ///< With the caption.
  std::vector<QRectF> portLabels;
  QPointF badge;
  QRectF extent;
};

struct EdgeGeometry {
  QPolygonF corners;  ///< The two ends, and the bends between.
  QPolygonF line;     ///< As drawn.
  double lane = 0;    ///< How far aside it runs, to keep apart from others between the same nodes.
  QPointF headShift;  ///< Along its node's outline, away from other heads.
  QRectF label;
  QRectF extent;
};

/// A part of the diagram that can be pointed at.
struct Hit {
  enum class Kind { None, Node, Label, Port, NoteEdge, Edge, Bend };

  Kind kind = Kind::None;
  std::size_t index = 0;  ///< Of the node or edge.
  std::size_t part = 0;   ///< The port or bend; on an edge, the number of bends before the point.

  explicit operator bool() const { return kind != Kind::None; }
  bool onEdge() const { return kind == Kind::Edge || kind == Kind::Bend; }
  bool onNode() const { return kind != Kind::None && !onEdge(); }
  bool operator==(const Hit&) const = default;
};

/// A diagram with everything measured: outlines, routes, and a free spot for each label.
class Scene {
 public:
  /// Without `details`, captions and implied edges are left out.
  void show(Diagram diagram, bool details = true);

  const Diagram& diagram() const { return diagram_; }
  const DiagramFonts& fonts() const { return fonts_; }
  const NodeGeometry& node(std::size_t index) const { return nodes_[index]; }
  const EdgeGeometry& edge(std::size_t index) const { return edges_[index]; }
  QRectF bounds() const;

  Hit hitAt(QPointF point, double tolerance) const;
  Hit find(const KeyPath& id) const;
  /// The innermost item whose id starts `path`.
  Hit enclosing(KeyPath path) const;
  /// The nodes and edges that a rubber band takes in.
  std::vector<KeyPath> within(const QRectF& rect) const;
  const DiagramItem& item(const Hit& hit) const;
  QRectF extent(const Hit& hit) const;

  /// For changes during a gesture or a game. Call remeasure() after any that moves something.
  Diagram& draft() { return diagram_; }
  DiagramItem& item(const Hit& hit);
  /// Follows changes to those nodes and edges. Labels keep their side, so that they do not flicker.
  void remeasure(const std::vector<std::size_t>& nodes, const std::vector<std::size_t>& edges);
  /// Finds a free spot for each label again, after their texts have changed.
  void placeLabels();

  /// Whether the edge is drawn. With `ofSelection`, an implied one needs a selected end.
  bool shows(const Edge& edge) const;
  void limitImpliedEdges(bool ofSelection) { impliedOfSelection_ = ofSelection; }

 private:
  void assignLanes();
  void route(std::size_t index);
  void spreadHeads();
  void placeBadges();
  void placeEdgeLabels(Obstacles& obstacles);
  void placePortLabels(Obstacles& obstacles);
  void measureExtent(std::size_t index);
  Hit nodeAt(QPointF point, double tolerance) const;
  Hit labelAt(QPointF point) const;
  Hit edgeAt(QPointF point, double tolerance) const;
  Hit noteAt(QPointF point, double tolerance) const;

  Diagram diagram_;
  DiagramFonts fonts_;
  std::vector<NodeGeometry> nodes_;
  std::vector<EdgeGeometry> edges_;
  std::map<KeyPath, Hit> byId_;
  bool impliedOfSelection_ = false;
};

QSizeF labelSize(const Node& node, const DiagramFonts& fonts);

}  // namespace sojourn::editors
