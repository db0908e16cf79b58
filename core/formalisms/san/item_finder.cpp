#include "core/formalisms/san/item_finder.h"

#include "core/renaming/removal.h"

namespace sojourn::san {

Net* ItemFinder::net(const KeyPath& path) {
  const bool inModel = path.size() >= itemDepth && path[0] == "models";
  ModelDefinition* model = inModel ? finder_.find(project_.models, path[1]) : nullptr;
  return model == nullptr ? nullptr : model->body.getIf<Net>();
}

Activity* ItemFinder::activity(const KeyPath& path) {
  Net* owner = net(path);
  return owner != nullptr && path[2] == "activities" ? finder_.find(owner->activities, path[3])
                                                     : nullptr;
}

Gate* ItemFinder::gate(const KeyPath& path) {
  Net* owner = net(path);
  if (owner == nullptr || !path[2].ends_with("_gates")) {
    return nullptr;
  }
  return finder_.find(path[2] == "input_gates" ? owner->inputGates : owner->outputGates, path[3]);
}

Case* ItemFinder::outcome(const KeyPath& path) {
  Activity* owner = path.size() >= entryDepth ? activity(path) : nullptr;
  if (owner == nullptr || path[4] != "cases") {
    return nullptr;
  }
  const auto index = indexIn(path[5], owner->cases.size());
  return index ? &owner->cases[*index] : nullptr;
}

std::vector<Arc>* ItemFinder::arcs(const KeyPath& path) {
  if (path.size() == caseEntryDepth && path[6] == "outputs") {
    Case* owner = outcome(path);
    return owner == nullptr ? nullptr : &owner->outputs;
  }
  Activity* owner = path.size() == entryDepth ? activity(path) : nullptr;
  if (owner == nullptr || (path[4] != "inputs" && path[4] != "inhibitors")) {
    return nullptr;
  }
  return path[4] == "inputs" ? &owner->inputs : &owner->inhibitors;
}

std::vector<Link>* ItemFinder::links(const KeyPath& path) {
  if (path.size() == caseEntryDepth && path[6] == "output_gates") {
    Case* owner = outcome(path);
    return owner == nullptr ? nullptr : &owner->outputGates;
  }
  if (path.size() != entryDepth) {
    return nullptr;
  }
  if (Gate* owner = gate(path); owner != nullptr && path[4] == "places") {
    return &owner->places;
  }
  Activity* owner = activity(path);
  return owner != nullptr && path[4] == "input_gates" ? &owner->inputGates : nullptr;
}

Arc* ItemFinder::arc(const KeyPath& path) {
  auto* list = arcs(path);
  return list == nullptr ? nullptr : finder_.find(*list, path.back());
}

Link* ItemFinder::link(const KeyPath& path) {
  auto* list = links(path);
  return list == nullptr ? nullptr : finder_.find(*list, path.back());
}

Placement* ItemFinder::placement(const KeyPath& path) {
  if (Activity* found = activity(path)) {
    return &found->placement;
  }
  if (Gate* found = gate(path)) {
    return &found->placement;
  }
  Net* owner = net(path);
  auto* place =
      owner != nullptr && path[2] == "places" ? finder_.find(owner->places, path[3]) : nullptr;
  return place == nullptr ? nullptr : &place->placement;
}

}  // namespace sojourn::san
