#include "editors/pepa/pepa_picture.h"

#include <QMouseEvent>
#include <QPainter>
#include <QStringList>
#include <algorithm>
#include <cstdlib>

#include "core/formalisms/pepa/check.h"
#include "core/formalisms/pepa/derivatives.h"
#include "core/formalisms/pepa/lexer.h"
#include "core/formalisms/pepa/parser.h"
#include "editors/canvas/canvas_colors.h"
#include "editors/canvas/diagram_fonts.h"
#include "editors/canvas/geometry.h"
#include "editors/canvas/graphviz.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

constexpr std::size_t mostNodes = 120;
constexpr std::size_t mostEdges = 300;

// Where several groups count one derivative, the later ones are called `Wait_2` and so on.
std::string withoutNumber(const std::string& name) {
  const std::size_t last = name.find_last_not_of("0123456789");
  return last != std::string::npos && name[last] == '_' ? name.substr(0, last) : name;
}

QString textAt(const std::string& source, SourceRange range) {
  return QString::fromStdString(sojourn::textAt(source, range)).simplified();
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
  const QStringList parameters = textsOf(derivative.parameters);
  Node node;
  node.id = {derivative.name};
  node.shape = Shape::Box;
  node.content = elided(QString::fromStdString(derivative.name) +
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
  edge->label = elided(edge->toolTip, 56);
}

// Each label is laid out as a node that its arrow runs through, so that it has room.
void layOut(Diagram& diagram, const DiagramFonts& fonts) {
  constexpr double roomForLoop = 110;
  LayoutGraph graph;
  for (const Node& node : diagram.nodes) {
    graph.nodes.push_back(bodyOf(node, fonts).size());
  }
  for (const Edge& edge : diagram.edges) {
    const QSizeF label = fonts.size(edge.label, DiagramFonts::Style::Caption);
    if (edge.from == edge.to) {
      graph.nodes[edge.from] = graph.nodes[edge.from].expandedTo({label.width(), roomForLoop});
    } else {
      graph.edges.emplace_back(std::min(edge.from, edge.to), graph.nodes.size());
      graph.edges.emplace_back(graph.nodes.size(), std::max(edge.from, edge.to));
      graph.nodes.push_back(label);
    }
  }
  const std::optional<GraphLayout> layout = runGraphviz(graph, LayoutEngine::Layered);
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

PepaPicture::PepaPicture(std::function<void(SourceRange)> chosen) : chosen_(std::move(chosen)) {
  setAccessibleName(tr("Sequential components"));
  setMinimumSize(160, 120);
}

void PepaPicture::draw(const std::string& source) {
  try {
    PepaDrawing drawing = drawPepa(source, scene().fonts());
    setDiagram(std::move(drawing.diagram));
    definitions_ = std::move(drawing.definitions);
    leftOut_ = drawing.leftOut;
    stale_ = false;
    fit();
  } catch (const ModelError&) {
    stale_ = true;
  }
  update();
}

void PepaPicture::showMarking(const std::vector<std::pair<std::string, std::string>>& marking) {
  std::map<std::size_t, long long> counts;
  for (const auto& [name, value] : marking) {
    if (const Hit process = scene().find({value})) {
      ++counts[process.index];
    } else if (const Hit counted =
                   scene().find({scene().find({name}) ? name : withoutNumber(name)})) {
      counts[counted.index] += std::strtoll(value.c_str(), nullptr, 10);
    }
  }
  Diagram diagram = scene().diagram();
  for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
    diagram.nodes[i].tone = counts[i] > 0 ? Tone::Orange : Tone::Blue;
    diagram.nodes[i].label = counts[i] > 0 ? tr("× %1").arg(counts[i]) : QString();
  }
  setDiagram(std::move(diagram));
}

QString PepaPicture::hint() const {
  if (scene().diagram().nodes.empty()) {
    return tr("Each sequential component is drawn here, once the text has no errors.");
  }
  if (stale_) {
    return tr("This is the last picture before the errors in the text.");
  }
  return leftOut_ > 0 ? tr("%1 more processes are not drawn.").arg(leftOut_) : QString();
}

void PepaPicture::paintEvent(QPaintEvent* event) {
  SceneView::paintEvent(event);
  const CanvasColors colors = CanvasColors::of(palette());
  QPainter painter(this);
  if (stale_) {
    painter.fillRect(rect(), translucent(colors.background, 0.6F));
  }
  painter.setPen(colors.muted);
  const Qt::Alignment place = scene().diagram().nodes.empty() ? Qt::AlignVCenter : Qt::AlignBottom;
  painter.drawText(rect().adjusted(16, 8, -16, -12),
                   static_cast<int>(place | Qt::AlignHCenter) | Qt::TextWordWrap, hint());
}

void PepaPicture::mousePressEvent(QMouseEvent* event) {
  SceneView::mousePressEvent(event);
  if (const Hit hit = itemAt(event->position()); hit.onNode() && !stale_) {
    chosen_(definitions_[hit.index]);
  }
}

PepaDrawing drawPepa(const std::string& source, const DiagramFonts& fonts) {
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
  layOut(drawing.diagram, fonts);
  return drawing;
}

}  // namespace sojourn::editors
