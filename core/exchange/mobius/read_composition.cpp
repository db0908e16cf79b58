#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/mobius/drawing.h"
#include "core/exchange/mobius/steps.h"
#include "core/formalisms/composition/composition.h"

namespace sojourn::mobius {
namespace {

using composition::Join;
using composition::Rep;
using composition::SharedVariable;

struct Box {
  std::string name;
  Stored stored;
  Point position;
  std::vector<std::size_t> children;
  bool hasParent = false;

  bool isSubmodel() const { return stored.id() == "AtomicPanelObject"; }
};

class CompositionReader {
 public:
  CompositionReader(const Component& file, std::string name, bool qualified, Conversion& conversion)
      : root_(file.root), name_(std::move(name)), qualified_(qualified), conversion_(conversion) {}

  void read() {
    const std::vector<Stored> objects = root_.at("BasePanelClass").children();
    std::vector<std::string> notes;
    for (const Stored& object : objects) {
      if (object.id() == "TextBox") {
        notes.push_back(object.at("Text Message").text());
      } else if (object.isClass() && object.id() != "BaseEdgeClass") {
        addBox(object);
      }
    }
    if (root_.id() == "RepJoinInterface") {
      readTree(objects);
    } else {
      if (root_.fullId().find("Graph") == std::string_view::npos) {
        conversion_.warn(fmt::format("the kind of composed model {} is not known; it was read as a "
                                     "graph whose Joins share places",
                                     root_.id()),
                         {"models", name_});
      }
      readGraph();
    }
    made_.back().description = fmt::format("{}", fmt::join(notes, "\n\n"));
    std::ranges::move(made_, std::back_inserter(conversion_.project.models));
  }

 private:
  void addBox(const Stored& object) {
    const std::string_view id = object.id();
    if (id != "AtomicPanelObject" && id != "JoinPanelObject" && id != "RepPanelObject") {
      object.fail(fmt::format("a composed model's {} is not supported", id));
    }
    Box box{object.at("Name").text(), object, centreOf(object)};
    if (findNamed(boxes_, box.name) != nullptr) {
      object.fail(fmt::format("two nodes are called '{}'", box.name));
    }
    boxes_.push_back(std::move(box));
  }

  std::size_t endOf(const Stored& edge, std::string_view which) const {
    const Box* box = findNamed(boxes_, edge.at(which).text());
    if (box == nullptr) {
      edge.fail(fmt::format("a line ends at '{}', which is not in the model", edge.textOr(which)));
    }
    return static_cast<std::size_t>(box - boxes_.data());
  }

  std::size_t sizeOf(const Box& box, int depth = 0) const {
    constexpr int deepest = 200;
    if (depth > deepest) {
      box.stored.fail(fmt::format("the tree is more than {} deep", deepest));
    }
    std::size_t size = 1;
    for (const std::size_t child : box.children) {
      size += sizeOf(boxes_[child], depth + 1);
    }
    return size;
  }

  void readTree(const std::vector<Stored>& objects) {
    for (const Stored& edge : objects) {
      if (edge.id() == "BaseEdgeClass") {
        const std::size_t child = endOf(edge, "FinishVertex");
        std::vector<std::size_t>& siblings = boxes_[endOf(edge, "StartVertex")].children;
        if (isIn(child, siblings)) {
          continue;
        }
        if (std::exchange(boxes_[child].hasParent, true)) {
          edge.fail(fmt::format("'{}' has two parents, so this is no tree", boxes_[child].name));
        }
        siblings.push_back(child);
      }
    }
    std::vector<const Box*> roots;
    for (Box& box : boxes_) {
      std::ranges::stable_sort(box.children, {},
                               [this](std::size_t child) { return boxes_[child].position.x; });
      if (!box.hasParent) {
        roots.push_back(&box);
      }
    }
    if (roots.empty()) {
      root_.fail("the composed model has no top node");
    }
    const Box* top = std::ranges::max(roots, {}, [this](const Box* box) { return sizeOf(*box); });
    for (const Box* other : roots) {
      if (other != top) {
        conversion_.warn(fmt::format("the node '{}' is not connected to '{}', so it is no part of "
                                     "this model",
                                     other->name, top->name),
                         {"models", name_});
        modelOf(*other);
      }
    }
    if (top->isSubmodel()) {
      made_.push_back({.name = name_, .body = joinOf({top}, {}, name_)});
    } else {
      add(*top, name_);
    }
  }

  // Each Join of a graph shares variables of the submodels next to it.
  void readGraph() {
    std::vector<const Box*> parts;
    std::vector<const Box*> joins;
    for (const Box& box : boxes_) {
      if (box.stored.id() == "RepPanelObject") {
        box.stored.fail("a Rep can only stand in a Rep/Join model");
      }
      (box.isSubmodel() ? parts : joins).push_back(&box);
    }
    Join graph = joinOf(parts, joins, name_);
    graph.graph = true;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      graph.parts[i].placement.position = parts[i]->position;
    }
    made_.push_back({.name = name_, .body = std::move(graph)});
  }

  std::string modelOf(const Box& box) {
    if (box.isSubmodel()) {
      return conversion_.modelName(box.stored.at("Model Name").text());
    }
    std::string name =
        conversion_.modelNames.invent(qualified_ ? box.name + "_" + name_ : box.name);
    add(box, name);
    return name;
  }

  void add(const Box& box, const std::string& name) {
    const std::vector<const Box*> children =
        transformed(box.children, [&](std::size_t child) -> const Box* { return &boxes_[child]; });
    ModelDefinition model{.name = name};
    if (box.stored.id() == "RepPanelObject") {
      model.body = repOf(box, children, name);
    } else {
      model.body = joinOf(children, {&box}, name);
    }
    made_.push_back(std::move(model));
  }

  Rep repOf(const Box& box, const std::vector<const Box*>& children, const std::string& name) {
    if (children.size() > 1) {
      box.stored.fail(fmt::format("the Rep '{}' has more than one child", box.name));
    }
    Rep rep{.count = box.stored.at("RepCount").text()};
    for (const Box* child : children) {
      rep.model = modelOf(*child);
      conversion_.childNodes[name] = {child->name};
    }
    for (const Stored& element : box.stored.children("RepSharingInfoElement")) {
      const std::string variable = element.text();
      const bool byTopology = variable.find("::") != std::string::npos;
      if (byTopology) {
        conversion_.error(fmt::format("'{}' is shared by the topology {}, which is not supported; "
                                      "share an array, and give the Rep an index",
                                      variable, root_.textOr("TopologyFileName")),
                          {"models", name, "shared"});
      }
      rep.shared.push_back(byTopology ? variable : conversion_.placeName(variable));
    }
    return rep;
  }

  // A set is a run of fields, from its name to its members.
  std::vector<SharedVariable> setsOf(const Box& join, const std::string& model) {
    std::vector<SharedVariable> sets;
    for (const Stored& field : join.stored.children()) {
      if (field.id() == "NewSharedObjName") {
        sets.push_back({conversion_.placeName(field.text())});
      } else if (sets.empty()) {
        continue;
      } else if (field.id() == "FullAccessPathStrings") {
        std::ranges::move(field.texts(), std::back_inserter(sets.back().members));
      } else if (field.id() == "Function" && !field.text().empty()) {
        conversion_.error("a sharing function is not supported; make it a computed variable",
                          {"models", model, "shared", sets.back().name});
        sets.back().members.push_back(field.text());
      } else if (field.id() == "actionFlag" && field.flag()) {
        conversion_.error("a shared action is not supported; make it a synchronised action",
                          {"models", model, "shared", sets.back().name});
      }
    }
    return sets;
  }

  Join joinOf(const std::vector<const Box*>& children, const std::vector<const Box*>& sharers,
              const std::string& name) {
    std::vector<SharedVariable> sets;
    for (const Box* sharer : sharers) {
      std::ranges::move(setsOf(*sharer, name), std::back_inserter(sets));
    }
    UniqueNames parts;
    parts.reserveNamesOf(sets);
    Join join;
    for (const Box* child : children) {
      join.parts.push_back({parts.add(child->name), modelOf(*child)});
      conversion_.childNodes[name].push_back(child->name);
    }
    for (SharedVariable& set : sets) {
      for (std::string& member : set.members) {
        const std::size_t arrow = member.find("->");
        const std::string* part = parts.find(member.substr(0, arrow));
        if (arrow != std::string::npos) {
          member = (part != nullptr ? *part : member.substr(0, arrow)) + "." +
                   variableAt(member.substr(arrow + 2));
        }
      }
      addSet(std::move(set), join);
    }
    return join;
  }

  // "Queue->size" is a member of a struct.
  std::string variableAt(std::string path) const {
    for (std::size_t at = 0; (at = path.find("->", at)) != std::string::npos;) {
      path.replace(at, 2, ".");
    }
    const std::size_t end = std::min(path.find_first_of(".["), path.size());
    return conversion_.placeName(path.substr(0, end)) + path.substr(end);
  }

  // Sets of a graph's several Joins may overlap, or have one name.
  static void addSet(SharedVariable set, Join& join) {
    std::erase_if(join.shared, [&](const SharedVariable& other) {
      const bool overlaps =
          std::ranges::find_first_of(other.members, set.members) != other.members.end();
      if (overlaps) {
        std::ranges::copy_if(other.members, std::back_inserter(set.members),
                             [&](const auto& each) { return !isIn(each, set.members); });
      }
      return overlaps;
    });
    while (findNamed(join.shared, set.name) != nullptr) {
      set.name += '_';
    }
    join.shared.push_back(std::move(set));
  }

  Stored root_;
  std::string name_;
  bool qualified_;
  Conversion& conversion_;
  std::vector<Box> boxes_;
  std::vector<ModelDefinition> made_;
};

}  // namespace

void readComposition(const Component& file, const std::string& name, bool qualified,
                     Conversion& conversion) {
  CompositionReader(file, name, qualified, conversion).read();
}

}  // namespace sojourn::mobius
