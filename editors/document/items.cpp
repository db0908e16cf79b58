#include "editors/document/items.h"

#include <map>
#include <set>

#include "core/language/parse_number.h"
#include "core/project_file/accepted.h"
#include "editors/document/code_visitor.h"
#include "editors/document/item_finder.h"

namespace sojourn::editors {
namespace {

using NameSet = std::set<std::string>;

template <typename Items>
void eraseNamed(Items& items, const NameSet& names) {
  std::erase_if(items, [&](const auto& item) { return names.contains(item.name); });
}

// All at once, since each kind of line is found by a walk over the whole net.
void removeFromNet(san::Net& net, std::map<std::string, NameSet>& byKind) {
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
    for (san::Gate& gate : *gates) {
      eraseNamed(gate.places, places);
    }
  }
  for (san::Activity& activity : net.activities) {
    eraseNamed(activity.inputs, places);
    eraseNamed(activity.inhibitors, places);
    eraseNamed(activity.inputGates, inputGates);
    for (san::Case& outcome : activity.cases) {
      eraseNamed(outcome.outputs, places);
      eraseNamed(outcome.outputGates, outputGates);
    }
  }
  for (san::Group& group : net.groups) {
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
  std::vector<san::Case>& cases = finder.activity(path)->cases;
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

void removeFromProject(Project& project, const std::string& kind, const NameSet& names) {
  if (kind == "globals") {
    eraseNamed(project.globals, names);
  } else if (kind == "models") {
    eraseNamed(project.models, names);
  } else if (kind == "rewards") {
    eraseNamed(project.rewards, names);
  } else if (kind == "studies") {
    eraseNamed(project.studies, names);
  } else if (kind == "connections") {
    eraseNamed(project.connections, names);
  } else if (kind == "solvers") {
    eraseNamed(project.solvers, names);
  }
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

template <typename AnyProject>
auto* noteIn(AnyProject& project, const KeyPath& path) {
  const bool isNote =
      path.size() >= ItemFinder::itemDepth && path[0] == "models" && path[2] == "notes";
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
  const auto index = parseNumber<std::size_t>(key);
  return index && *index < size ? index : std::nullopt;
}

san::Net* findNet(Project& project, const std::string& model) {
  ModelDefinition* found = findNamed(project.models, model);
  return found == nullptr ? nullptr : std::get_if<san::Net>(&found->body);
}

const san::Net* findNet(const Project& project, const std::string& model) {
  const ModelDefinition* found = findNamed(project.models, model);
  return found == nullptr ? nullptr : std::get_if<san::Net>(&found->body);
}

san::Arc* findArc(Project& project, const KeyPath& path) { return ItemFinder(project).arc(path); }

san::Case* findCase(Project& project, const KeyPath& path) {
  return ItemFinder(project).outcome(path);
}

Note* findNote(Project& project, const KeyPath& path) { return noteIn(project, path); }

const Note* findNote(const Project& project, const KeyPath& path) { return noteIn(project, path); }

void sortForRemoval(std::vector<KeyPath>& paths) {
  std::sort(paths.begin(), paths.end(), goesFirst);
  paths.erase(std::unique(paths.begin(), paths.end()), paths.end());
}

void removeItems(Project& project, std::vector<KeyPath> paths) {
  sortForRemoval(paths);
  ItemFinder finder(project);
  std::map<san::Net*, std::map<std::string, NameSet>> ofNets;
  std::map<std::string, NameSet> ofProject;
  for (const KeyPath& path : paths) {
    std::erase_if(project.accepted, [&](const AcceptedSlip& entry) { return liesIn(entry, path); });
    if (path.size() == 2) {
      ofProject[path[0]].insert(path[1]);
    } else if (path.size() != ItemFinder::itemDepth) {
      removeEntry(project, path, finder);
    } else if (san::Net* net = finder.net(path)) {
      ofNets[net][path[2]].insert(path[3]);
    }
  }
  for (auto& [net, byKind] : ofNets) {
    removeFromNet(*net, byKind);
  }
  for (const auto& [kind, names] : ofProject) {
    removeFromProject(project, kind, names);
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
