#include "editors/document/items.h"

#include <charconv>

#include "editors/document/code_visitor.h"

namespace sojourn::editors {
namespace {

// Positions in a path: models/MODEL/KIND/NAME/LIST/ENTRY/CASE_LIST/CASE_ENTRY.
constexpr std::size_t itemDepth = 4;
constexpr std::size_t entryDepth = 6;
constexpr std::size_t caseEntryDepth = 8;

san::Net* netAt(Project& project, const KeyPath& path) {
  return path.size() >= itemDepth && path[0] == "models" ? findNet(project, path[1]) : nullptr;
}

san::Activity* activityAt(Project& project, const KeyPath& path) {
  san::Net* net = netAt(project, path);
  return net != nullptr && path[2] == "activities" ? findNamed(net->activities, path[3]) : nullptr;
}

san::Gate* gateAt(Project& project, const KeyPath& path) {
  san::Net* net = netAt(project, path);
  if (net == nullptr || !path[2].ends_with("_gates")) {
    return nullptr;
  }
  return findNamed(path[2] == "input_gates" ? net->inputGates : net->outputGates, path[3]);
}

std::vector<san::Arc>* arcListAt(Project& project, const KeyPath& path) {
  if (path.size() == caseEntryDepth && path[6] == "outputs") {
    san::Case* outcome = findCase(project, path);
    return outcome == nullptr ? nullptr : &outcome->outputs;
  }
  san::Activity* activity = path.size() == entryDepth ? activityAt(project, path) : nullptr;
  if (activity == nullptr || (path[4] != "inputs" && path[4] != "inhibitors")) {
    return nullptr;
  }
  return path[4] == "inputs" ? &activity->inputs : &activity->inhibitors;
}

std::vector<Link>* linkListAt(Project& project, const KeyPath& path) {
  if (path.size() == caseEntryDepth && path[6] == "output_gates") {
    san::Case* outcome = findCase(project, path);
    return outcome == nullptr ? nullptr : &outcome->outputGates;
  }
  if (path.size() != entryDepth) {
    return nullptr;
  }
  if (san::Gate* gate = gateAt(project, path); gate != nullptr && path[4] == "places") {
    return &gate->places;
  }
  san::Activity* activity = activityAt(project, path);
  return activity != nullptr && path[4] == "input_gates" ? &activity->inputGates : nullptr;
}

template <typename Items>
void eraseNamed(Items& items, const std::string& name) {
  std::erase_if(items, [&](const auto& item) { return item.name == name; });
}

void removePlace(san::Net& net, const std::string& name) {
  eraseNamed(net.places, name);
  for (auto* gates : {&net.inputGates, &net.outputGates}) {
    for (san::Gate& gate : *gates) {
      eraseNamed(gate.places, name);
    }
  }
  for (san::Activity& activity : net.activities) {
    eraseNamed(activity.inputs, name);
    eraseNamed(activity.inhibitors, name);
    for (san::Case& outcome : activity.cases) {
      eraseNamed(outcome.outputs, name);
    }
  }
}

void removeFromNet(san::Net& net, const std::string& kind, const std::string& name) {
  if (kind == "places") {
    removePlace(net, name);
  } else if (kind == "input_gates") {
    eraseNamed(net.inputGates, name);
    for (san::Activity& activity : net.activities) {
      eraseNamed(activity.inputGates, name);
    }
  } else if (kind == "output_gates") {
    eraseNamed(net.outputGates, name);
    for (san::Activity& activity : net.activities) {
      for (san::Case& outcome : activity.cases) {
        eraseNamed(outcome.outputGates, name);
      }
    }
  } else if (kind == "activities" || kind == "groups") {
    kind == "groups" ? eraseNamed(net.groups, name) : eraseNamed(net.activities, name);
    for (san::Group& group : net.groups) {
      std::erase(group.members, name);
    }
  } else if (const auto index = indexIn(name, net.notes.size()); index && kind == "notes") {
    net.notes.erase(net.notes.begin() + static_cast<std::ptrdiff_t>(*index));
  }
}

void removeCase(Project& project, const KeyPath& path) {
  std::vector<san::Case>& cases = activityAt(project, path)->cases;
  const auto index = static_cast<int>(findCase(project, path) - cases.data());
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

void removeFromProject(Project& project, const std::string& kind, const std::string& name) {
  if (kind == "globals") {
    eraseNamed(project.globals, name);
  } else if (kind == "models") {
    eraseNamed(project.models, name);
  } else if (kind == "rewards") {
    eraseNamed(project.rewards, name);
  } else if (kind == "studies") {
    eraseNamed(project.studies, name);
  } else if (kind == "connections") {
    eraseNamed(project.connections, name);
  } else if (kind == "solvers") {
    eraseNamed(project.solvers, name);
  }
}

void removeItem(Project& project, const KeyPath& path) {
  if (path.size() == 2) {
    removeFromProject(project, path[0], path[1]);
  } else if (san::Net* net = netAt(project, path); net != nullptr && path.size() == itemDepth) {
    removeFromNet(*net, path[2], path[3]);
  } else if (auto* arcs = arcListAt(project, path)) {
    eraseNamed(*arcs, path.back());
  } else if (auto* links = linkListAt(project, path)) {
    eraseNamed(*links, path.back());
  } else if (path.size() == entryDepth && findCase(project, path) != nullptr) {
    removeCase(project, path);
  }
}

template <typename AnyProject>
auto* noteIn(AnyProject& project, const KeyPath& path) {
  const bool isNote = path.size() >= itemDepth && path[0] == "models" && path[2] == "notes";
  auto* model = isNote ? findNamed(project.models, path[1]) : nullptr;
  auto* body = model == nullptr ? nullptr : &model->body;
  auto* net = std::get_if<san::Net>(body);
  auto* notes = net == nullptr ? nullptr : &net->notes;
  if (auto* join = std::get_if<composition::Join>(body)) {
    notes = &join->notes;
  }
  const auto index = notes == nullptr ? std::nullopt : indexIn(path[3], notes->size());
  return index ? &(*notes)[*index] : nullptr;
}

// Deeper items go first, and higher indexes, so that no removal shifts a path still to come.
bool goesFirst(const KeyPath& a, const KeyPath& b) {
  if (a.size() != b.size() || a.empty()) {
    return a.size() > b.size();
  }
  return a.back().size() != b.back().size() ? a.back().size() > b.back().size() : a > b;
}

}  // namespace

std::optional<std::size_t> indexIn(const std::string& key, std::size_t size) {
  std::size_t index = 0;
  const auto parsed = std::from_chars(key.data(), key.data() + key.size(), index);
  const bool whole = parsed.ec == std::errc() && parsed.ptr == key.data() + key.size();
  return whole && index < size ? std::optional(index) : std::nullopt;
}

san::Net* findNet(Project& project, const std::string& model) {
  ModelDefinition* found = findNamed(project.models, model);
  return found == nullptr ? nullptr : std::get_if<san::Net>(&found->body);
}

const san::Net* findNet(const Project& project, const std::string& model) {
  const ModelDefinition* found = findNamed(project.models, model);
  return found == nullptr ? nullptr : std::get_if<san::Net>(&found->body);
}

san::Arc* findArc(Project& project, const KeyPath& path) {
  auto* arcs = arcListAt(project, path);
  return arcs == nullptr ? nullptr : findNamed(*arcs, path.back());
}

Link* findLink(Project& project, const KeyPath& path) {
  auto* links = linkListAt(project, path);
  return links == nullptr ? nullptr : findNamed(*links, path.back());
}

san::Case* findCase(Project& project, const KeyPath& path) {
  san::Activity* activity = path.size() >= entryDepth ? activityAt(project, path) : nullptr;
  if (activity == nullptr || path[4] != "cases") {
    return nullptr;
  }
  const auto index = indexIn(path[5], activity->cases.size());
  return index ? &activity->cases[*index] : nullptr;
}

Note* findNote(Project& project, const KeyPath& path) { return noteIn(project, path); }

const Note* findNote(const Project& project, const KeyPath& path) { return noteIn(project, path); }

Placement* findPlacement(Project& project, const KeyPath& path) {
  if (san::Activity* activity = activityAt(project, path)) {
    return &activity->placement;
  }
  if (san::Gate* gate = gateAt(project, path)) {
    return &gate->placement;
  }
  san::Net* net = netAt(project, path);
  auto* place = net != nullptr && path[2] == "places" ? findNamed(net->places, path[3]) : nullptr;
  return place == nullptr ? nullptr : &place->placement;
}

void sortForRemoval(std::vector<KeyPath>& paths) {
  std::sort(paths.begin(), paths.end(), goesFirst);
  paths.erase(std::unique(paths.begin(), paths.end()), paths.end());
}

void removeItems(Project& project, std::vector<KeyPath> paths) {
  sortForRemoval(paths);
  for (const KeyPath& path : paths) {
    removeItem(project, path);
  }
}

void addCase(san::Activity& activity) {
  const bool second = activity.cases.size() == 1;
  if (second) {
    activity.cases.front().probability = "0.5";
  }
  activity.cases.push_back({.probability = second ? "0.5" : "0"});
}

}  // namespace sojourn::editors
