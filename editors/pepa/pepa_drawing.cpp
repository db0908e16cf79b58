#include "editors/pepa/pepa_drawing.h"

#include <QStringList>
#include <algorithm>

#include "core/formalisms/pepa/check.h"
#include "core/formalisms/pepa/derivatives.h"
#include "core/formalisms/pepa/lexer.h"
#include "core/formalisms/pepa/parser.h"
#include "editors/canvas/geometry.h"
#include "editors/canvas/graphviz.h"
#include "editors/canvas/lettering.h"

namespace sojourn::editors {
namespace {

constexpr std::size_t mostNodes = 120;
constexpr std::size_t mostEdges = 300;

QString textAt(const std::string& source, SourceRange range) {
  return QString::fromStdString(source.substr(range.begin, range.end - range.begin)).simplified();
}

// Whether a rate is defined does not matter to the picture.
pepa::Specification checked(const std::string& source) {
  pepa::Specification specification = pepa::parse(source, {});
  std::set<std::string> names;
  for (const Token& token : pepa::significantTokens(source)) {
    names.emplace(token.text);
  }
  if (Diagnostics found = pepa::check(specification, {names.begin(), names.end()}, {});
      hasErrors(found)) {
    throw ModelError(std::move(found));
  }
  return specification;
}

std::set<std::size_t> allDerivatives(const pepa::Specification& specification,
                                     pepa::Derivatives& derivatives) {
  std::set<std::size_t> all;
  for (const pepa::ProcessDefinition& process : specification.processes) {
    if (process.body.isStructure() || process.body.kind == pepa::Term::Kind::Constant) {
      continue;
    }
    if (const std::size_t start = derivatives.start({.name = process.name}, {}).derivative;
        !all.contains(start)) {
      const std::vector<std::size_t> reached = derivatives.reachableFrom(start);
      all.insert(reached.begin(), reached.end());
    }
  }
  return all;
}

Node nodeOf(const pepa::Derivative& derivative) {
  QStringList parameters;
  for (const std::string& parameter : derivative.parameters) {
    parameters.append(QString::fromStdString(parameter));
  }
  Node node;
  node.id = {derivative.name};
  node.shape = Shape::Box;
  node.content = abridged(QString::fromStdString(derivative.name) +
                              (parameters.empty() ? QString() : '[' + parameters.join(", ") + ']'),
                          40);
  return node;
}

// Moves between the same two derivatives share an arrow.
void addMove(const std::string& source, const pepa::Move& move, std::size_t from,
             Diagram& diagram) {
  const std::size_t to = move.destination.derivative;
  QString text = textAt(source, move.prefix->head);
  for (const pepa::Expression& guard : move.guards) {
    text.prepend('[' + textAt(source, guard.range) + "] ");
  }
  auto edge = std::ranges::find_if(
      diagram.edges, [&](const Edge& each) { return each.from == from && each.to == to; });
  if (edge == diagram.edges.end()) {
    edge = diagram.edges.emplace(edge);
    edge->id = {std::to_string(from), std::to_string(to)};
    edge->from = from;
    edge->to = to;
  }
  edge->toolTip += (edge->toolTip.isEmpty() ? "" : " + ") + text;
  edge->label = abridged(edge->toolTip, 56);
}

// Each label is laid out as a node that its arrow runs through, so that it has room.
void layOut(Diagram& diagram, const Lettering& lettering) {
  constexpr double roomForLoop = 110;
  LayoutGraph graph;
  for (const Node& node : diagram.nodes) {
    graph.nodes.push_back(bodyOf(node, lettering).size());
  }
  for (const Edge& edge : diagram.edges) {
    const QSizeF label = lettering.size(edge.label, Lettering::Style::Caption);
    if (edge.from == edge.to) {
      graph.nodes[edge.from] = graph.nodes[edge.from].expandedTo({label.width(), roomForLoop});
    } else {
      graph.edges.emplace_back(std::min(edge.from, edge.to), graph.nodes.size());
      graph.edges.emplace_back(graph.nodes.size(), std::max(edge.from, edge.to));
      graph.nodes.push_back(label);
    }
  }
  const std::optional<GraphLayout> layout = runGraphviz(graph, LayoutEngine::Layers);
  for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
    diagram.nodes[i].position =
        layout ? layout->centres[i] : QPointF(0, static_cast<double>(i) * roomForLoop);
  }
  std::size_t next = 0;
  for (Edge& edge : diagram.edges) {
    if (layout && edge.from != edge.to) {
      edge.bends = layout->bends[2 * next];
      edge.bends.push_back(layout->centres[diagram.nodes.size() + next]);
      std::ranges::copy(layout->bends[2 * next + 1], std::back_inserter(edge.bends));
      if (edge.from > edge.to) {
        std::ranges::reverse(edge.bends);
      }
      ++next;
    }
  }
}

}  // namespace

PepaDrawing drawPepa(const std::string& source, const Lettering& lettering) {
  const pepa::Specification specification = checked(source);
  pepa::Derivatives derivatives(specification, source, {});
  // They are numbered from 0 as they are found, and all that are found are reachable.
  const std::size_t total = allDerivatives(specification, derivatives).size();
  const std::size_t shown = std::min(total, mostNodes);
  PepaDrawing drawing;
  for (std::size_t i = 0; i < shown && drawing.diagram.edges.size() < mostEdges; ++i) {
    drawing.diagram.nodes.push_back(nodeOf(derivatives[i]));
    drawing.definitions.push_back(derivatives[i].range);
    for (const pepa::Move& move : derivatives[i].moves) {
      addMove(source, move, i, drawing.diagram);
    }
  }
  const std::size_t drawn = drawing.diagram.nodes.size();
  std::erase_if(drawing.diagram.edges, [&](const Edge& edge) { return edge.to >= drawn; });
  drawing.leftOut = total - drawn;
  layOut(drawing.diagram, lettering);
  return drawing;
}

}  // namespace sojourn::editors
