#include "editors/canvas/graphviz.h"

#include <QtGlobal>
#include <algorithm>
#include <cstdlib>
#include <memory>
#include <string>

#include <gvc.h>

namespace sojourn::editors {
namespace {

constexpr double pointsPerInch = 72;

// Older releases take every string as `char*`.
void set(void* object, std::string name, std::string value) {
  std::string fallback;
  agsafeset(object, name.data(), value.data(), fallback.data());
}

// Graphviz reads numbers in the C library's locale, where "0.5" may mean 0; "50e-2" cannot.
std::string inches(double points) {
  return std::to_string(qRound(points / pointsPerInch * 100)) + "e-2";
}

void configure(Agraph_t* graph, LayoutEngine engine) {
  set(graph, "pack", "24");
  set(graph, "packmode", "array");
  if (engine == LayoutEngine::ForceDirected) {
    set(graph, "overlap", "true");
    set(graph, "splines", "none");
    set(graph, "maxiter", "60");
    return;
  }
  set(graph, "rankdir", "LR");
  set(graph, "splines", "polyline");
  set(graph, "nodesep", inches(24));
  set(graph, "ranksep", inches(28));
  set(graph, "nslimit", "8");
}

Agnode_t* addNode(Agraph_t* graph, std::size_t index, QSizeF size) {
  std::string name = std::to_string(index);
  Agnode_t* node = agnode(graph, name.data(), 1);
  set(node, "shape", "box");
  set(node, "label", "");
  set(node, "fixedsize", "true");
  set(node, "width", inches(size.width()));
  set(node, "height", inches(size.height()));
  return node;
}

QPointF canvasPoint(pointf point) { return {point.x, -point.y}; }

// A polyline comes as Bézier segments, whose every third point is a corner.
std::vector<QPointF> bendsOf(Agedge_t* edge) {
  std::vector<QPointF> bends;
  if (ED_spl(edge) != nullptr && ED_spl(edge)->size > 0) {
    const bezier& curve = ED_spl(edge)->list[0];
    for (decltype(curve.size) i = 3; i + 1 < curve.size; i += 3) {
      bends.push_back(canvasPoint(curve.list[i]));
    }
  }
  return bends;
}

}  // namespace

std::optional<GraphLayout> runGraphviz(const LayoutGraph& graph, LayoutEngine engine) {
  agseterr(AGMAX);
  // sfdp draws on the C library's random numbers, and a layout must repeat.
  std::srand(1);
  const std::unique_ptr<GVC_t, decltype(&gvFreeContext)> context(gvContext(), gvFreeContext);
  const std::unique_ptr<Agraph_t, decltype(&agclose)> root(agopen(nullptr, Agdirected, nullptr),
                                                           agclose);
  configure(root.get(), engine);
  std::vector<Agnode_t*> nodes;
  for (const QSizeF size : graph.nodes) {
    nodes.push_back(addNode(root.get(), nodes.size(), size));
  }
  for (const std::size_t node : graph.ordered) {
    set(nodes[node], "ordering", "out");
  }
  std::vector<Agedge_t*> edges;
  for (const auto& edge : graph.edges) {
    edges.push_back(agedge(root.get(), nodes[edge.first], nodes[edge.second], nullptr, 1));
    set(edges.back(), "dir", "none");
  }
  if (gvLayout(context.get(), root.get(), engine == LayoutEngine::Layered ? "dot" : "sfdp") != 0) {
    return std::nullopt;
  }
  GraphLayout layout;
  for (Agnode_t* node : nodes) {
    layout.centres.push_back(canvasPoint(ND_coord(node)));
  }
  std::ranges::transform(edges, std::back_inserter(layout.bends), bendsOf);
  gvFreeLayout(context.get(), root.get());
  return layout;
}

}  // namespace sojourn::editors
