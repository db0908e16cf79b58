#include "core/exchange/mobius/node_tree.h"

#include <fmt/format.h>

#include "core/formalisms/composition/composition.h"

namespace sojourn::mobius {

NodeTree::NodeTree(const Conversion& conversion, const std::string& top,
                   const std::string& foreign) {
  const Node root{foreign, top};
  nodes_.push_back(root);
  addChildren(conversion, root, 0);
  std::map<std::string, int> uses;
  for (std::size_t i = 1; i < nodes_.size(); ++i) {
    ++uses[nodes_[i].name];
  }
  for (std::size_t i = 1; i < nodes_.size(); ++i) {
    nodes_[i].repeated |= uses[nodes_[i].name] > 1;
  }
}

void NodeTree::addChildren(const Conversion& conversion, const Node& parent, int depth) {
  constexpr int deepest = 200;
  constexpr std::size_t mostNodes = 100'000;
  const ModelDefinition* model = findNamed(conversion.project.models, parent.model);
  const auto names = conversion.childNodes.find(parent.model);
  if (model == nullptr || names == conversion.childNodes.end()) {
    return;
  }
  if (depth > deepest || nodes_.size() > mostNodes) {
    throw ModelError(
        fmt::format("the model '{}' contains itself, or has more than {} levels or {} nodes",
                    top().model, deepest, mostNodes),
        {});
  }
  for (std::size_t i = 0; i < names->second.size(); ++i) {
    Node node{.name = names->second[i], .repeated = true, .owner = parent.model, .child = i};
    if (const auto* join = model->body.getIf<composition::Join>()) {
      node.model = join->parts[i].model;
      node.path = parent.path + join->parts[i].name + ".";
      node.repeated = parent.repeated;
    } else {
      node.model = model->body.get<composition::Rep>().model;
    }
    nodes_.push_back(node);
    addChildren(conversion, node, depth + 1);
  }
}

// A composed model may have the name of one of its submodels, which is then what is meant.
const NodeTree::Node* NodeTree::find(const std::string& name) const {
  const auto found = std::find_if(nodes_.rbegin(), nodes_.rend(),
                                  [&](const Node& node) { return node.name == name; });
  return found == nodes_.rend() ? nullptr : &*found;
}

bool NodeTree::ownsModel(const Node& node) const {
  return std::ranges::none_of(nodes_, [&](const Node& other) {
    return other.model == node.model && other.name != node.name;
  });
}

void NodeTree::separate(const Node& node, Conversion& conversion) const {
  std::vector<ModelDefinition>& models = conversion.project.models;
  const ModelDefinition* original = findNamed(models, node.model);
  if (original == nullptr) {
    return;
  }
  ModelDefinition copy = *original;
  copy.name = conversion.modelNames.invent(node.name);
  if (conversion.childNodes.contains(node.model)) {
    conversion.childNodes[copy.name] = conversion.childNodes.at(node.model);
  }
  for (const Node& each : nodes_) {
    ModelDefinition* owner = findNamed(models, each.owner);
    if (each.name != node.name || each.model != node.model || owner == nullptr) {
      continue;
    }
    if (auto* join = owner->body.getIf<composition::Join>()) {
      join->parts[each.child].model = copy.name;
    } else {
      owner->body.get<composition::Rep>().model = copy.name;
    }
  }
  conversion.note(fmt::format("this is a copy of '{}', so that rewards can tell the node '{}' from "
                              "its others",
                              node.model, node.name),
                  {"models", copy.name});
  models.insert(models.begin() + (original - models.data()) + 1, std::move(copy));
}

}  // namespace sojourn::mobius
