#include <QRegularExpression>
#include <algorithm>
#include <map>
#include <set>

#include "core/formalisms/san/items.h"
#include "core/formalisms/san/net.h"
#include "core/project/formalism.h"
#include "core/renaming/code_names.h"
#include "core/renaming/removal.h"
#include "editors/canvas/diagram_fonts.h"
#include "editors/canvas/stored_drawing.h"
#include "editors/san/san_notation.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

constexpr int captionLength = 22;

QString toolTipOf(std::initializer_list<std::pair<QString, Code>> fields) {
  QStringList lines;
  for (const auto& field : fields) {
    const QString code = textOf(field.second).trimmed();
    if (!code.isEmpty()) {
      lines << field.first + (code.contains('\n') ? "\n" : " ") + code;
    }
  }
  return lines.join('\n');
}

// There is room for the value only.
QString caseCaption(QString code) {
  static const QRegularExpression wrapped(R"(^(?|return\s+([^;]*);|relative\((.*)\))$)");
  return code.replace(wrapped, "\\1").remove("->Mark()");
}

class NetDrawing {
 public:
  NetDrawing(const std::string& model, const san::Net& net)
      : model_(model), placeCount_(net.places.size()) {
    for (const san::Place& place : net.places) {
      addPlace(place);
    }
    for (const san::Gate& gate : net.inputGates) {
      addGate(gate, "input_gates");
    }
    for (const san::Gate& gate : net.outputGates) {
      addGate(gate, "output_gates");
    }
    for (const san::Activity& activity : net.activities) {
      addActivity(activity);
    }
    for (std::size_t i = 0; i < net.notes.size(); ++i) {
      diagram_.nodes.push_back(noteNode(model, net.notes[i], i));
    }
  }

  Diagram take() { return std::move(diagram_); }

 private:
  Node& addNode(const std::string& kind, const std::string& name, const Placement& placement) {
    indexes_.emplace(std::pair(kind, name), diagram_.nodes.size());
    return diagram_.nodes.emplace_back(namedNode({"models", model_, kind, name}, name, placement));
  }

  // What a line names but the net lacks is drawn too, so that no line is hidden.
  std::size_t nodeFor(const std::string& kind, const std::string& name) {
    if (const auto found = indexes_.find({kind, name}); found != indexes_.end()) {
      return found->second;
    }
    Node& node = addNode(kind, name, {});
    node.shape = kind == "places" ? Shape::Circle : Shape::Triangle;
    node.tone = Tone::Missing;
    node.caption = SanNotation::tr("not defined");
    node.editable.reset();
    return diagram_.nodes.size() - 1;
  }

  Edge& addEdge(ItemPath id, std::size_t from, std::size_t to, const std::vector<Point>& bends) {
    Edge& edge = diagram_.edges.emplace_back();
    edge.id = std::move(id);
    edge.from = from;
    edge.to = to;
    std::ranges::transform(bends, std::back_inserter(edge.bends), pointOf);
    return edge;
  }

  Edge& addArc(const ItemPath& list, const san::Arc& arc, std::size_t from, std::size_t to) {
    Edge& edge = addEdge(list / arc.name, from, to, arc.bends);
    edge.editable = textOf(arc.multiplicity);
    if (arc.multiplicity != "1") {
      edge.label = elided(*edge.editable, 14);
      edge.toolTip = toolTipOf({{SanNotation::tr("Multiplicity:"), arc.multiplicity}});
    }
    return edge;
  }

  void addPlace(const san::Place& place) {
    Node& node = addNode("places", place.name, place.placement);
    node.tone = place.type.empty() ? Tone::Blue : Tone::Orange;
    node.caption = elided(textOf(place.type), captionLength);
    node.toolTip = toolTipOf(
        {{SanNotation::tr("Type:"), place.type}, {SanNotation::tr("Initially:"), place.initial}});
    const QString initial = textOf(place.initial);
    if (initial.size() > mostInsidePlace) {
      node.caption = elided(node.caption + " = " + initial, captionLength);
    } else if (initial != "0") {
      node.content = initial;
    }
  }

  void addGate(const san::Gate& gate, const std::string& kind) {
    const bool input = kind == "input_gates";
    const std::size_t index = diagram_.nodes.size();
    Node& node = addNode(kind, gate.name, gate.placement);
    node.shape = Shape::Triangle;
    node.tone = input ? Tone::Red : Tone::Slate;
    node.caption =
        elided(textOf(input ? gate.predicate : gate.function).remove("->Mark()"), captionLength);
    node.toolTip = toolTipOf({{SanNotation::tr("Predicate:"), gate.predicate},
                              {SanNotation::tr("Function:"), gate.function}});
    const ItemPath lines = node.id / "places";
    std::set<std::string> drawn;
    const auto addLine = [&](const Link& line, bool implied) {
      const std::size_t place = nodeFor("places", line.name);
      Edge& edge =
          addEdge(lines / line.name, input ? place : index, input ? index : place, line.bends);
      edge.head = Head::None;
      edge.implied = implied;
    };
    for (const Link& line : gate.places) {
      drawn.insert(line.name);
      addLine(line, false);
    }
    for (const Code* code : {&gate.predicate, &gate.function}) {
      // Without the project, in which each name would be searched for among all the places.
      for (const NameUse& use : nameUses({}, {}, *code)) {
        const auto place = indexes_.find({"places", use.name});
        if (place != indexes_.end() && place->second < placeCount_ &&
            drawn.insert(use.name).second) {
          addLine({use.name}, true);
        }
      }
    }
  }

  void addActivity(const san::Activity& activity) {
    const std::size_t index = diagram_.nodes.size();
    Node& node = addNode("activities", activity.name, activity.placement);
    node.shape = activity.timed ? Shape::Bar : Shape::ThinBar;
    node.tone = Tone::Ink;
    const Code delay = activity.timed ? activity.delay : Code();
    node.caption = delayCaption(delay);
    node.toolTip = toolTipOf({{SanNotation::tr("Delay:"), delay},
                              {SanNotation::tr("Rank:"), activity.rank},
                              {SanNotation::tr("Weight:"), activity.weight},
                              {SanNotation::tr("Policy:"), activity.policy}});
    const ItemPath path = node.id;
    for (const san::Arc& arc : activity.inputs) {
      addArc(path / "inputs", arc, nodeFor("places", arc.name), index);
    }
    for (const san::Arc& arc : activity.inhibitors) {
      addArc(path / "inhibitors", arc, nodeFor("places", arc.name), index).head = Head::Circle;
    }
    for (const Link& line : activity.inputGates) {
      addEdge(path / "input_gates" / line.name, nodeFor("input_gates", line.name), index,
              line.bends);
    }
    for (std::size_t i = 0; i < activity.cases.size(); ++i) {
      addCase(index, activity.cases[i], i, activity.listsCases());
    }
  }

  void addCase(std::size_t activity, const san::Case& outcome, std::size_t number, bool shown) {
    const ItemPath path = diagram_.nodes[activity].id / "cases" / std::to_string(number);
    const auto port = shown ? std::optional(number) : std::nullopt;
    if (shown) {
      const QString probability = textOf(outcome.probability);
      diagram_.nodes[activity].ports.push_back(
          {path, elided(caseCaption(probability), 14),
           SanNotation::tr("Case %1, with probability %2").arg(number + 1).arg(probability),
           probability});
    }
    for (const san::Arc& arc : outcome.outputs) {
      addArc(path / "outputs", arc, activity, nodeFor("places", arc.name)).port = port;
    }
    for (const Link& line : outcome.outputGates) {
      const std::size_t gate = nodeFor("output_gates", line.name);
      addEdge(path / "output_gates" / line.name, activity, gate, line.bends).port = port;
    }
  }

  const std::string& model_;
  std::size_t placeCount_;  // The places that are defined are the first nodes.
  Diagram diagram_;
  std::map<std::pair<std::string, std::string>, std::size_t> indexes_;
};

}  // namespace

Diagram SanNotation::draw(const Project& project, const std::string& model) const {
  const san::Net* net = findBody<san::Net>(project, model);
  Diagram diagram = net == nullptr ? Diagram() : NetDrawing(model, *net).take();
  const auto sharers = sharedVariables(project, model);
  for (Node& node : diagram.nodes) {
    if (const auto found = sharers.find(node.id[3]);
        found != sharers.end() && node.id[2] == "places") {
      node.shared = true;
      node.toolTip +=
          '\n' +
          tr("Shared in: %1").arg(textsOf({found->second.begin(), found->second.end()}).join(", "));
    }
  }
  return diagram;
}

void SanNotation::store(Project& project, const Diagram& diagram) const {
  san::ItemFinder finder(project);
  for (const Node& node : diagram.nodes) {
    if (Note* note = findNote(project, node.id)) {
      storeNote(node, *note);
    } else if (Placement* placement = node.placed ? finder.placement(node.id) : nullptr) {
      *placement = placementOf(node);
    }
  }
  for (const Edge& edge : diagram.edges) {
    if (san::Arc* arc = finder.arc(edge.id)) {
      arc->bends = storedPoints(edge.bends);
    } else if (Link* line = finder.link(edge.id)) {
      line->bends = storedPoints(edge.bends);
    }
  }
}

}  // namespace sojourn::editors
