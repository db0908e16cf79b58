#include "core/exchange/pnml/structure.h"

#include <algorithm>
#include <set>

#include "core/exchange/pnml/labels.h"
#include "core/language/ascii.h"

namespace sojourn::pnml {
namespace {

class Gatherer {
 public:
  Gatherer(KeyPath model, petri::Findings& findings)
      : model_(std::move(model)), findings_(findings) {}

  void addComponent(pugi::xml_node net) {
    root_ = net.parent();
    addPage(net, false);
    resolveReferences();
    ++component_;
  }

  Structure take() { return std::move(made_); }

 private:
  void addPage(pugi::xml_node holder, bool subprocess) {
    const std::size_t page = pages_++;
    const pugi::xml_node own = toolData(holder, "Sojourn");
    findings_.marks().mark(holder, {"type", "active"});
    findings_.marks().markWhole(own);
    const auto isInner = [](pugi::xml_node node) {
      return isCalled(node, "page") || isCalled(node, "net");
    };
    std::vector<pugi::xml_node> inner;
    for (const pugi::xml_node node : holder.children()) {
      if (isInner(node)) {
        inner.push_back(node);
        if (!childCalled(node, "net").empty()) {
          refined_.insert(node.attribute("id").value());
        }
      }
    }
    for (const pugi::xml_node node : holder.children()) {
      if (node == own) {
        for (const pugi::xml_node note : node.children("labels")) {
          made_.notes.push_back({note, page, component_});
        }
      } else if (!isInner(node)) {
        add({node, page, component_}, subprocess);
      }
    }
    for (const pugi::xml_node node : inner) {
      addPage(node, subprocess || isCalled(node, "net"));
    }
  }

  // Each reference is followed once and then forgotten, which also ends a circle.
  void resolveReferences() {
    while (!references_.empty()) {
      std::vector<std::string> chain = {references_.begin()->first};
      std::optional<Structure::Target> target;
      while (!target && references_.contains(chain.back())) {
        const auto reference = references_.extract(chain.back());
        if (!made_.find(component_, reference.key())) {
          chain.push_back(reference.mapped());
        }
        target = made_.find(component_, chain.back());
      }
      for (std::size_t i = 0; target && i < chain.size(); ++i) {
        made_.targets.try_emplace({component_, chain[i]}, *target);
      }
    }
  }

  void add(const Element& element, bool subprocess) {
    const pugi::xml_node node = element.node;
    const std::string kind = lowerCase(localName(node));
    const auto isRefined = [&](const char* attribute) {
      return refined_.contains(node.attribute(attribute).value());
    };
    ReadMarks& marks = findings_.marks();
    if (kind == "place" || (kind == "transition" && !isRefined("id"))) {
      addNode(element, kind, subprocess);
    } else if (kind == "referenceplace" || kind == "referencetransition") {
      references_.emplace(keyOf(node).second, node.attribute("ref").value());
      marks.mark(node, {"ref"});
    } else if (kind.ends_with("arc") && !isRefined("source") && !isRefined("target")) {
      made_.arcs.push_back(element);
      marks.mark(node);
    } else if (kind == "labels" || kind == "note") {
      made_.notes.push_back(element);
      marks.markWhole(node);
    } else if (kind == "instance") {
      refuse(node, "instances of modules are not supported");
    } else if (kind == "transition" || kind == "arc") {
      marks.markWhole(node);  // Its subprocess stands for it.
    }
  }

  void addNode(const Element& element, const std::string& kind, bool subprocess) {
    const bool isPlace = kind == "place";
    std::vector<Element>& list = isPlace ? made_.places : made_.transitions;
    const std::string name = nameOf(element.node);
    Structure::Target target{isPlace, list.size()};
    const pugi::xml_node shared =
        root_.find_child_by_attribute(("shared-" + kind).c_str(), "name", name.c_str());
    if (!shared.empty()) {
      target = shared_.try_emplace({isPlace, name}, target).first->second;
    }
    const bool isNew = made_.targets.emplace(keyOf(element.node), target).second;
    // A subprocess repeats the places at its border.
    if (!isNew && !(subprocess && isPlace)) {
      refuse(element.node, "two nodes have this id");
    } else if (isNew && target.index == list.size()) {
      list.push_back(element);
      list.back().shared = shared;
      findings_.marks().mark(element.node);
    } else {
      findings_.marks().markWhole(element.node);
    }
  }

  std::pair<std::size_t, std::string> keyOf(pugi::xml_node node) const {
    const pugi::xml_attribute id = node.attribute("id");
    return {component_, id.empty() ? nameOf(node) : trimmed(id.value())};
  }

  void refuse(pugi::xml_node node, const std::string& reason) {
    made_.refusal = findings_.refuse({node, model_}, reason, node.attribute("id").value());
    findings_.marks().markWhole(node);
  }

  KeyPath model_;
  petri::Findings& findings_;
  Structure made_;
  pugi::xml_node root_;
  std::size_t component_ = 0;
  std::size_t pages_ = 0;
  std::set<std::string> refined_;
  std::map<std::string, std::string> references_;
  std::map<std::pair<bool, std::string>, Structure::Target> shared_;
};

}  // namespace

std::optional<Structure::Target> Structure::find(std::size_t component,
                                                 const std::string& id) const {
  const auto target = targets.find({component, id});
  return target == targets.end() ? std::nullopt : std::optional(target->second);
}

Structure gather(const std::vector<pugi::xml_node>& components, const KeyPath& model,
                 petri::Findings& findings) {
  Gatherer gatherer(model, findings);
  for (const pugi::xml_node net : components) {
    gatherer.addComponent(net);
  }
  return gatherer.take();
}

bool isTimedArcNet(pugi::xml_node net) {
  const pugi::xml_node place = childCalled(net, "place");
  return labelOf(place, "invariant") || !place.attribute("positionX").empty() ||
         !childCalled(net.parent(), "feature").attribute("isTimed").empty();
}

Tool toolOf(pugi::xml_node net, const Structure& structure) {
  const auto any = [](const std::vector<Element>& elements, const auto& test) {
    return std::ranges::any_of(elements, test, &Element::node);
  };
  if (!toolData(net, "Sojourn").empty()) {
    return Tool::Sojourn;
  }
  if (isTimedArcNet(net)) {
    return Tool::Tapaal;
  }
  // Since version 0.2 ProM annotates the net as well, and PM4Py does not.
  if (!toolData(net, promTool).empty() || any(structure.transitions, [](pugi::xml_node node) {
        return std::string_view(toolData(node, promTool).attribute("version").value()) == "0.1";
      })) {
    return Tool::Prom;
  }
  if (any(structure.transitions,
          [](pugi::xml_node node) { return !toolData(node, promTool).empty(); })) {
    return Tool::Pm4py;
  }
  const pugi::xml_node token = childCalled(net, "token");
  if (!token.attribute("enabled").empty() ||
      any(structure.arcs, [](pugi::xml_node arc) { return !childCalled(arc, "tagged").empty(); })) {
    return Tool::Pipe4;
  }
  const auto hasPipesInscription = [](pugi::xml_node arc) {
    const std::string text = firstLabel(arc, {"inscription"});
    return text.starts_with("Default,") || text.find("#(") != std::string::npos;
  };
  return !token.empty() || any(structure.arcs, hasPipesInscription) ? Tool::Pipe5 : Tool::Other;
}

}  // namespace sojourn::pnml
