#pragma once

#include <QPointF>
#include <QString>
#include <optional>
#include <vector>

#include "core/language/diagnostic.h"

// A picture of nodes and edges, as plain values that belong to no formalism.
namespace sojourn::editors {

enum class Shape { Circle, Bar, ThinBar, Triangle, Box, Note };
enum class Tone { Blue, Orange, Red, Slate, Ink, Yellow, Missing };
enum class Head { None, Arrow, Circle };

/// What nodes, ports and edges have in common. All text is plain.
struct DiagramItem {
  KeyPath id;
  QString label;
  QString toolTip;
  std::optional<QString> editable;  ///< The text that can be edited in place, if any.
  bool selected = false;
  bool lit = false;  ///< Invites a click, as an enabled activity does.
  std::optional<Severity> badge;
  QString problems;  ///< What the badge stands for.
  QString results;   ///< What a node's readout stands for.
};

struct Node : DiagramItem {
  Shape shape = Shape::Circle;
  Tone tone = Tone::Blue;
  QPointF position;             ///< The centre; of a note, the top left corner.
  bool placed = true;           ///< False where the position is left to automatic layout.
  int rotation = 0;             ///< Degrees clockwise. At 0, flow runs from left to right.
  double width = 0;             ///< Of a note.
  QString caption;              ///< A detail under the label.
  QString content;              ///< Inside the shape. In a circle, a small count is drawn as dots.
  QString readout;              ///< A result, under the caption.
  std::optional<double> gauge;  ///< From 0 to 1: how far a circle is filled, from below.
  bool shared = false;          ///< Other models have it too, which a second outline shows.
  bool fresh = false;           ///< Its content has just changed.
  std::optional<QPointF> labelOffset;  ///< Absent where the label finds a free spot by itself.
  std::vector<DiagramItem> ports;      ///< Small circles on the outgoing side of a bar.

  bool turns() const {
    return shape == Shape::Bar || shape == Shape::ThinBar || shape == Shape::Triangle;
  }
};

struct Edge : DiagramItem {
  std::size_t from = 0;  ///< An index into the nodes.
  std::size_t to = 0;
  std::optional<std::size_t> port;  ///< Of `from`.
  std::vector<QPointF> bends;
  Head head = Head::Arrow;
  bool implied = false;  ///< Follows from something else: faint, and cannot be picked.
};

struct Diagram {
  std::vector<Node> nodes;
  std::vector<Edge> edges;
};

template <typename Visit>
void forEachItem(Diagram& diagram, Visit visit) {
  for (Node& node : diagram.nodes) {
    visit(node);
    for (DiagramItem& port : node.ports) {
      visit(port);
    }
  }
  for (Edge& edge : diagram.edges) {
    visit(edge);
  }
}

constexpr double gridStep = 20;

}  // namespace sojourn::editors
