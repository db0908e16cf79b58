#pragma once

#include <QPointF>
#include <QSizeF>
#include <optional>
#include <utility>
#include <vector>

namespace sojourn::editors {

struct LayoutGraph {
  std::vector<QSizeF> nodes;
  std::vector<std::size_t> ordered;  ///< Nodes whose outgoing edges keep their order, from the top.
  std::vector<std::pair<std::size_t, std::size_t>> edges;
};

struct GraphLayout {
  std::vector<QPointF> centres;
  std::vector<std::vector<QPointF>> bends;  ///< For each edge.
};

/// Layered (dot) runs from left to right, and takes time that grows steeply with the graph.
/// ForceDirected (sfdp) stays quick, but gives no bends, an arbitrary scale and nodes that may
/// overlap.
enum class LayoutEngine { Layered, ForceDirected };

/// Nothing where Graphviz fails or lacks the engine. Graphviz is not thread-safe.
std::optional<GraphLayout> runGraphviz(const LayoutGraph& graph, LayoutEngine engine);

}  // namespace sojourn::editors
