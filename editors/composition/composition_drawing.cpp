#include <map>

#include "core/formalisms/composition/composition.h"
#include "core/renaming/code_names.h"
#include "core/renaming/removal.h"
#include "editors/canvas/geometry.h"
#include "editors/canvas/scene.h"
#include "editors/canvas/stored_drawing.h"
#include "editors/composition/composition_notation.h"
#include "editors/composition/structure.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

using composition::Join;
using composition::Rep;

constexpr int captionLength = 30;

QString joined(const std::vector<std::string>& names) { return textsOf(names).join(", "); }

// The box of a model, which its owner calls `name`. It says what kind it is, or else which model.
Node boxOf(const Project& project, const ItemPath& id, const composition::Part& part) {
  Node node = namedNode(id, part.name, part.placement);
  node.shape = Shape::Box;
  node.content = elided(QString::fromStdString(part.model), captionLength);
  std::vector<std::string> shared;
  if (const Rep* rep = findBody<Rep>(project, part.model)) {
    node.tone = Tone::Orange;
    node.content =
        CompositionNotation::tr("Rep × %1").arg(elided(QString::fromStdString(rep->count), 18));
    shared = rep->shared;
  } else if (const Join* join = findBody<Join>(project, part.model)) {
    node.tone = Tone::Red;
    node.content = join->graph ? CompositionNotation::tr("Graph") : CompositionNotation::tr("Join");
    shared = namesOf(join->shared);
  } else if (findNamed(project.models, part.model) == nullptr) {
    node.tone = Tone::Missing;
    node.content = part.model.empty() ? CompositionNotation::tr("no model yet") : node.content;
    node.caption = part.model.empty() ? QString() : CompositionNotation::tr("not defined");
  } else if (part.name == part.model) {
    node.label.clear();
  }
  if (node.label.isEmpty()) {
    node.editable.reset();
  }
  if (const ModelDefinition* model = findNamed(project.models, part.model)) {
    node.toolTip = QString::fromStdString(model->name + "\n" + model->description);
  }
  if (!shared.empty()) {
    node.caption = elided(CompositionNotation::tr("shares %1").arg(joined(shared)), captionLength);
    node.toolTip =
        node.toolTip.trimmed() + "\n" + CompositionNotation::tr("shares %1").arg(joined(shared));
  }
  return node;
}

Node barOf(const ItemPath& owner, const composition::SynchronizedAction& action) {
  Node node = namedNode(owner / "synchronized" / action.name, action.name, action.placement);
  node.shape = action.delay.empty() ? Shape::ThinBar : Shape::Bar;
  node.tone = Tone::Ink;
  node.caption = delayCaption(action.delay);
  node.toolTip = joined(action.members);
  return node;
}

Edge& addEdge(Diagram& diagram, const ItemPath& id, std::size_t from, std::size_t to) {
  Edge& edge = diagram.edges.emplace_back();
  edge.id = id;
  edge.from = from;
  edge.to = to;
  edge.head = Head::None;
  return edge;
}

// Leaves stand side by side, each parent above the middle of its children with its label beside it.
class TreeDrawing {
 public:
  TreeDrawing(const Project& project, const std::string& model) : project_(project) {
    addModel({"models", model}, {model, model}, 0);
  }

  Diagram take() { return std::move(diagram_); }

 private:
  static constexpr double levelHeight = 80;
  static constexpr double gap = 24;
  static constexpr std::size_t mostNodes = 2000;

  std::size_t addNode(Node node, double leastX) {
    const double half = std::max(bodyOf(node, fonts_).width(), labelSize(node, fonts_).width()) / 2;
    node.placed = true;
    node.labelOffset.reset();
    node.position = {std::ceil(std::max(leastX, free_ + half)),
                     levelHeight * static_cast<double>(open_.size())};
    diagram_.nodes.push_back(std::move(node));
    return diagram_.nodes.size() - 1;
  }

  std::size_t addLeaf(Node node, double leastX) {
    const double start = free_;
    const std::size_t index = addNode(std::move(node), 0);
    double& x = diagram_.nodes[index].position.rx();
    const double half = x - start;
    x = std::max(x, leastX);
    free_ = x + half + gap;
    return index;
  }

  std::size_t addModel(const ItemPath& id, const composition::Part& part, double leastX) {
    Node box = boxOf(project_, id, part);
    const bool again = isIn(part.model, open_);
    if (!isComposed(project_, part.model)) {
      return addLeaf(box, leastX);
    }
    if (again || diagram_.nodes.size() > mostNodes || open_.size() > 200) {
      box.caption = again ? CompositionNotation::tr("contains itself")
                          : CompositionNotation::tr("open it to see its parts");
      return addLeaf(box, leastX);
    }
    const double half = bodyOf(box, fonts_).width() / 2;
    const double label = labelSize(box, fonts_).width();
    const std::size_t index = addNode(box, 0);
    leastX = std::ceil(std::max(leastX, free_ + half));
    open_.push_back(part.model);
    const std::vector<std::size_t> children = addChildren(id, part.model, leastX);
    open_.pop_back();
    Node& node = diagram_.nodes[index];
    node.position.rx() =
        children.empty() ? leastX : (xOf(children.front()) + xOf(children.back())) / 2;
    node.labelOffset = QPointF(half + 8 + label / 2, 0);
    free_ = std::max(free_, node.position.x() + half + 8 + label + gap);
    for (const std::size_t child : children) {
      addLine(index, child);
    }
    return index;
  }

  std::vector<std::size_t> addChildren(const ItemPath& id, const std::string& model,
                                       double leastX) {
    if (const Rep* rep = findBody<Rep>(project_, model)) {
      return {addModel(id / "model", {rep->model, rep->model}, leastX)};
    }
    std::vector<std::size_t> children;
    const Join& join = *findBody<Join>(project_, model);
    for (const composition::Part& part : join.parts) {
      children.push_back(addModel(id / "parts" / part.name, part, leastX));
    }
    for (const composition::SynchronizedAction& action : join.synchronized) {
      Node bar = barOf(id, action);
      bar.rotation = 90;
      children.push_back(addLeaf(bar, leastX));
    }
    return children;
  }

  double xOf(std::size_t node) const { return diagram_.nodes[node].position.x(); }

  void addLine(std::size_t parent, std::size_t child) {
    const Node& node = diagram_.nodes[child];
    Edge& edge = addEdge(diagram_, node.id / "line", parent, child);
    const double y = node.position.y() - levelHeight / 2;
    if (xOf(parent) != xOf(child)) {
      edge.bends = {{xOf(parent), y}, {xOf(child), y}};
    }
  }

  const Project& project_;
  DiagramFonts fonts_;
  Diagram diagram_;
  std::vector<std::string> open_;  // The models above the one being drawn.
  double free_ = 0;                // Everything drawn so far lies left of this.
};

Diagram drawGraph(const Project& project, const std::string& model, const Join& join) {
  const ItemPath path = {"models", model};
  Diagram diagram;
  std::map<std::string, std::size_t> parts;
  for (const composition::Part& part : join.parts) {
    parts[part.name] = diagram.nodes.size();
    diagram.nodes.push_back(boxOf(project, path / "parts" / part.name, part));
  }
  const auto addLinked = [&](const Node& node, const std::vector<std::string>& members) {
    for (std::size_t i = 0; i < members.size(); ++i) {
      if (const auto part = parts.find(partOf(members[i])); part != parts.end()) {
        Edge& edge = addEdge(diagram, node.id / "members" / std::to_string(i), part->second,
                             diagram.nodes.size());
        const std::string name = withinPart(members[i]);
        edge.label = name == node.id.back() ? "" : elided(QString::fromStdString(name), 18);
        edge.toolTip = QString::fromStdString(members[i]);
      }
    }
    diagram.nodes.push_back(node);
  };
  for (const composition::SharedVariable& shared : join.shared) {
    Node node = namedNode(path / "shared" / shared.name, shared.name, shared.placement);
    node.toolTip = joined(shared.members);
    addLinked(node, shared.members);
  }
  for (const composition::SynchronizedAction& action : join.synchronized) {
    addLinked(barOf(path, action), action.members);
  }
  for (const composition::ComputedVariable& computed : join.computed) {
    const auto target = parts.find(partOf(computed.name));
    for (const NameUse& use : nameUses(project, model, computed.value)) {
      if (target != parts.end() && use.kind == NameUse::Kind::Part && use.model == model) {
        addEdge(diagram, {}, parts.at(use.name), target->second).implied = true;
      }
    }
  }
  return diagram;
}

Placement* placementAt(Join& join, const ItemPath& id) {
  const auto in = [&](auto& items) {
    auto* item = findNamed(items, id[3]);
    return item == nullptr ? nullptr : &item->placement;
  };
  if (id[2] == "parts") {
    return in(join.parts);
  }
  return id[2] == "shared" ? in(join.shared) : in(join.synchronized);
}

}  // namespace

Diagram CompositionNotation::draw(const Project& project, const std::string& model) const {
  const Join* join = findBody<Join>(project, model);
  Diagram diagram;
  if (isGraph(project, model)) {
    diagram = drawGraph(project, model, *join);
  } else if (join != nullptr ? !join->parts.empty() || !join->synchronized.empty()
                             : isComposed(project, model)) {
    diagram = TreeDrawing(project, model).take();
  }
  for (std::size_t i = 0; join != nullptr && i < join->notes.size(); ++i) {
    diagram.nodes.push_back(noteNode(model, join->notes[i], i));
  }
  return diagram;
}

void CompositionNotation::store(Project& project, const Diagram& diagram) const {
  for (const Node& node : diagram.nodes) {
    if (Note* note = findNote(project, node.id)) {
      storeNote(node, *note);
    } else if (node.placed && isGraph(project, node.id[1])) {
      if (Placement* placement = placementAt(*findBody<Join>(project, node.id[1]), node.id)) {
        *placement = placementOf(node);
      }
    }
  }
}

}  // namespace sojourn::editors
