#include "editors/statespace/chain_view.h"

#include <QCoreApplication>
#include <QTimer>
#include <algorithm>
#include <utility>

#include "editors/canvas/auto_layout.h"
#include "editors/canvas/geometry.h"
#include "editors/canvas/graphviz.h"
#include "solvers/statespace/survey.h"

namespace sojourn::editors {
namespace {

struct Chains {
  Q_DECLARE_TR_FUNCTIONS(Chains)
};

Node nodeOf(const ChainPicture::State& state, std::size_t index) {
  Node node;
  node.id = {"states", std::to_string(index)};
  node.shape = Shape::Box;
  node.placed = false;
  node.toolTip =
      state.marking.empty() ? Chains::tr("empty") : QString::fromStdString(state.marking);
  node.content = elided(node.toolTip, 44);
  if (state.startProbability > 0) {
    node.tone = Tone::Orange;
    node.labelOffset = QPointF(0, state.deadlock ? -38 : -30);
    node.label = state.startProbability == 1
                     ? Chains::tr("start")
                     : Chains::tr("start, %1").arg(state.startProbability, 0, 'g', 4);
  }
  if (state.deadlock) {
    node.tone = Tone::Red;
    (node.label.isEmpty() ? node.label : node.caption) = Chains::tr("deadlock");
  }
  return node;
}

Edge edgeOf(const ChainPicture::Transition& transition) {
  const QString actions = QString::fromStdString(transition.actions);
  Edge edge;
  edge.id = {"transitions", std::to_string(transition.from), std::to_string(transition.to)};
  edge.from = transition.from;
  edge.to = transition.to;
  edge.label = elided(actions, 24) + ": " + QString::number(transition.rate, 'g', 4);
  edge.toolTip =
      Chains::tr("%1, at rate %2").arg(actions, QString::number(transition.rate, 'g', 15));
  return edge;
}

// Each label is laid out as a node on its edge, so that it has room. States are numbered breadth
// first, so edges that all run towards higher numbers put the start first. Markings are wide, so
// the layers are turned to run downwards.
void layOut(Diagram& diagram, const DiagramFonts& fonts) {
  LayoutGraph graph;
  for (const Node& node : diagram.nodes) {
    graph.nodes.push_back(bodyOf(node, fonts).size().transposed());
  }
  for (const Edge& edge : diagram.edges) {
    graph.edges.emplace_back(std::min(edge.from, edge.to), graph.nodes.size());
    graph.edges.emplace_back(graph.nodes.size(), std::max(edge.from, edge.to));
    graph.nodes.emplace_back(4, fonts.size(edge.label, DiagramFonts::Style::Label).width());
  }
  const std::optional<GraphLayout> layout = runGraphviz(graph, LayoutEngine::Layered);
  if (!layout) {
    layOutUnplaced(diagram, fonts);
    return;
  }
  for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
    diagram.nodes[i].position = layout->centres[i].transposed();
  }
  for (std::size_t i = 0; i < diagram.edges.size(); ++i) {
    std::vector<QPointF>& bends = diagram.edges[i].bends;
    bends = layout->bends[2 * i];
    bends.push_back(layout->centres[diagram.nodes.size() + i]);
    bends.insert(bends.end(), layout->bends[2 * i + 1].begin(), layout->bends[2 * i + 1].end());
    for (QPointF& bend : bends) {
      bend = bend.transposed();
    }
    if (diagram.edges[i].from > diagram.edges[i].to) {
      std::reverse(bends.begin(), bends.end());
    }
  }
}

}  // namespace

bool isWorthDrawing(std::size_t states, std::size_t transitions) {
  return states <= 50 && transitions <= 150;
}

ChainView::ChainView() {
  setAccessibleName(Chains::tr("Graph of the chain"));
  setCursor(Qt::OpenHandCursor);
  setMinimumSize(200, 120);
}

void ChainView::setChain(const ChainPicture& chain) {
  Diagram diagram;
  for (const ChainPicture::State& state : chain.states) {
    diagram.nodes.push_back(nodeOf(state, diagram.nodes.size()));
  }
  std::ranges::transform(chain.transitions, std::back_inserter(diagram.edges), edgeOf);
  layOut(diagram, scene().fonts());
  setDiagram(std::move(diagram));
  fit();
  // Later, when the view has its size.
  QTimer::singleShot(0, this, [this] { showStart(); });
}

void ChainView::showStart() {
  constexpr double legible = 0.7;
  constexpr double margin = 50;
  if (zoom() < legible) {
    setZoom(legible, {});
    panBy(toWidget(scene().node(0).body.center()) - QPointF(width() / 2.0, margin));
  }
}

}  // namespace sojourn::editors
