#include "core/formalisms/san/items.h"

#include <map>
#include <set>

#include "core/renaming/code_visitor.h"
#include "core/renaming/removal.h"

namespace sojourn::san {
namespace {

using NameSet = std::set<std::string>;

// All at once, since each kind of line is found by a walk over the whole net.
void removeFromNet(Net& net, std::map<std::string, NameSet>& byKind) {
  const NameSet& places = byKind["places"];
  const NameSet& inputGates = byKind["input_gates"];
  const NameSet& outputGates = byKind["output_gates"];
  const NameSet& activities = byKind["activities"];
  const NameSet& groups = byKind["groups"];
  eraseNamed(net.places, places);
  eraseNamed(net.inputGates, inputGates);
  eraseNamed(net.outputGates, outputGates);
  eraseNamed(net.activities, activities);
  eraseNamed(net.groups, groups);
  for (auto* gates : {&net.inputGates, &net.outputGates}) {
    for (Gate& gate : *gates) {
      eraseNamed(gate.places, places);
    }
  }
  for (Activity& activity : net.activities) {
    eraseNamed(activity.inputs, places);
    eraseNamed(activity.inhibitors, places);
    eraseNamed(activity.inputGates, inputGates);
    for (Case& outcome : activity.cases) {
      eraseNamed(outcome.outputs, places);
      eraseNamed(outcome.outputGates, outputGates);
    }
  }
  for (Group& group : net.groups) {
    std::erase_if(group.members, [&](const std::string& member) {
      return activities.contains(member) || groups.contains(member);
    });
  }
  for (std::size_t index = net.notes.size(); index-- > 0;) {
    if (byKind["notes"].contains(std::to_string(index))) {
      net.notes.erase(net.notes.begin() + static_cast<std::ptrdiff_t>(index));
    }
  }
}

void removeCase(Project& project, const KeyPath& path, ItemFinder& finder) {
  std::vector<Case>& cases = finder.activity(path)->cases;
  const auto index = static_cast<int>(finder.outcome(path) - cases.data());
  cases.erase(cases.begin() + index);
  if (cases.size() <= 1) {
    cases.resize(1);
    cases.front().probability.clear();
  }
  retargetImpulses(project, [&](ImpulseTarget& target) {
    if (target.model != path[1] || target.action != path[3] || target.caseNumber <= index) {
      return true;
    }
    return --target.caseNumber != index;
  });
}

// An arc, a line or a case.
void removeEntry(Project& project, const KeyPath& path, ItemFinder& finder) {
  if (auto* arcs = finder.arcs(path)) {
    eraseNamed(*arcs, {path.back()});
  } else if (auto* links = finder.links(path)) {
    eraseNamed(*links, {path.back()});
  } else if (path.size() == ItemFinder::entryDepth && finder.outcome(path) != nullptr) {
    removeCase(project, path, finder);
  }
}

}  // namespace

Arc* findArc(Project& project, const KeyPath& path) { return ItemFinder(project).arc(path); }

Case* findCase(Project& project, const KeyPath& path) { return ItemFinder(project).outcome(path); }

void removeFromNets(Project& project, const std::vector<KeyPath>& paths) {
  ItemFinder finder(project);
  std::map<Net*, std::map<std::string, NameSet>> ofNets;
  for (const KeyPath& path : paths) {
    if (path.size() != ItemFinder::itemDepth) {
      removeEntry(project, path, finder);
    } else if (Net* net = finder.net(path)) {
      ofNets[net][path[2]].insert(path[3]);
    }
  }
  for (auto& [net, byKind] : ofNets) {
    removeFromNet(*net, byKind);
  }
}

void addCase(Activity& activity) {
  const bool second = activity.cases.size() == 1;
  if (second) {
    activity.cases.front().probability = "0.5";
  }
  activity.cases.push_back({.probability = second ? "0.5" : "0"});
}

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
