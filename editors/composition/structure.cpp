#include "editors/composition/structure.h"

#include <map>

#include "core/formalisms/composition/composition.h"
#include "core/project/formalism.h"
#include "core/project/name_finder.h"
#include "core/renaming/code_visitor.h"
#include "core/renaming/free_names.h"
#include "core/renaming/removal.h"

namespace sojourn::editors {
namespace {

using composition::Join;
using composition::Rep;

template <typename AnyProject>
auto* slotAt(AnyProject& project, const KeyPath& path) {
  auto* rep = findBody<Rep>(project, path[1]);
  auto* join = findBody<Join>(project, path[1]);
  auto* part = join != nullptr && path[2] == "parts" ? findNamed(join->parts, path[3]) : nullptr;
  if (part != nullptr) {
    return &part->model;
  }
  return rep != nullptr && path[2] == "model" ? &rep->model : nullptr;
}

// Gives what the slot's owner uses of its model, and lets it use the names a wrapper will show.
std::vector<std::string> redirectUses(Project& project, const KeyPath& slot) {
  std::vector<std::string> used;
  const auto redirect = [&](const std::string& variable) {
    addUnique(used, variable);
    return shownName(variable);
  };
  if (Rep* rep = findBody<Rep>(project, slot[1])) {
    std::ranges::transform(rep->shared, rep->shared.begin(), redirect);
    rep->index = rep->index.empty() ? "" : redirect(rep->index);
    return used;
  }
  const auto redirectMember = [&](std::string& member) {
    if (partOf(member) == slot[3]) {
      member = slot[3] + "." + redirect(withinPart(member));
    }
  };
  Join& join = *findBody<Join>(project, slot[1]);
  for (composition::SharedVariable& shared : join.shared) {
    std::ranges::for_each(shared.members, redirectMember);
  }
  for (composition::ComputedVariable& computed : join.computed) {
    redirectMember(computed.name);
  }
  return used;
}

template <typename Items>
void dropMembersOf(const std::set<std::string>& parts, Items& items) {
  const auto leaves = [&](const std::string& member) { return parts.contains(partOf(member)); };
  std::erase_if(items, [&](const auto& item) {
    return !item.members.empty() && std::ranges::all_of(item.members, leaves);
  });
  for (auto& item : items) {
    std::erase_if(item.members, leaves);
  }
}

template <typename Items>
void eraseAt(Items& items, const std::string& key) {
  if (const auto index = indexIn(key, items.size())) {
    items.erase(items.begin() + static_cast<std::ptrdiff_t>(*index));
  }
}

template <typename Items>
void removeItemOrMember(Items& items, const KeyPath& path) {
  auto* item = findNamed(items, path[3]);
  if (item != nullptr && path.size() > 4) {
    eraseAt(item->members, path.back());
  } else if (item != nullptr) {
    items.erase(items.begin() + (item - items.data()));
  }
}

void removeParts(Join& join, const std::set<std::string>& names) {
  eraseNamed(join.parts, names);
  std::erase_if(join.computed, [&](const auto& each) { return names.contains(partOf(each.name)); });
  dropMembersOf(names, join.shared);
  dropMembersOf(names, join.synchronized);
}

void removeFromJoin(Join& join, const KeyPath& path) {
  const std::string& name = path[3];
  if (path[2] == "shared") {
    removeItemOrMember(join.shared, path);
  } else if (path[2] == "synchronized") {
    removeItemOrMember(join.synchronized, path);
  } else {
    eraseAt(join.notes, name);
  }
}

}  // namespace

bool isComposed(const Project& project, const std::string& model) {
  return findBody<Rep>(project, model) != nullptr || findBody<Join>(project, model) != nullptr;
}

bool isGraph(const Project& project, const std::string& model) {
  const Join* join = findBody<Join>(project, model);
  return join != nullptr && join->graph;
}

bool isSlot(const KeyPath& path) {
  return (path.size() == 3 && path[2] == "model") || (path.size() == 4 && path[2] == "parts");
}

std::string modelIn(const Project& project, const KeyPath& item) {
  if (item.size() == 2) {
    return item[1];
  }
  const std::string* model = isSlot(item) ? slotAt(project, item) : nullptr;
  return model == nullptr ? std::string() : *model;
}

KeyPath ownPath(const Project& project, const KeyPath& id) {
  KeyPath path = {id[0], id[1]};
  // A line stands for the node that it leads to. A part may be called "line" too.
  const auto isLine = [&](std::size_t i) { return id[i] == "line" && path.size() > 3; };
  for (std::size_t i = 2; i < id.size() && id[i] != "line";) {
    path = {"models", modelIn(project, path)};
    while (i < id.size() && !isSlot(path) && !isLine(i)) {
      path.push_back(id[i++]);
    }
  }
  return path;
}

std::set<std::string> containersOf(const Project& project, const std::string& inner) {
  std::set<std::string> seen = {inner};
  for (std::vector<std::string> open = {inner}; !open.empty();) {
    const std::string child = open.back();
    open.pop_back();
    for (const ModelDefinition& parent : project.models) {
      if (hasPart(parent, child) && seen.insert(parent.name).second) {
        open.push_back(parent.name);
      }
    }
  }
  return seen;
}

std::vector<std::string> possibleParts(const Project& project, const std::string& owner) {
  std::vector<std::string> names = namesOf(project.models);
  const std::set<std::string> containers = containersOf(project, owner);
  std::erase_if(names, [&](const std::string& name) { return containers.contains(name); });
  return names;
}

bool takesPart(const Project& project, const std::string& owner) {
  const Rep* rep = findBody<Rep>(project, owner);
  return rep != nullptr ? rep->model.empty() : isComposed(project, owner);
}

KeyPath addPart(Project& project, const std::string& owner, const std::string& model) {
  if (Rep* rep = findBody<Rep>(project, owner)) {
    rep->model = model;
    return {"models", owner, "model"};
  }
  const KeyPath list = {"models", owner, "parts"};
  const std::string name = uniqueName(project, list, model.empty() ? "part" : model);
  findBody<Join>(project, owner)->parts.push_back({name, model});
  return list / name;
}

KeyPath addSynchronized(Project& project, const std::string& join) {
  const KeyPath list = {"models", join, "synchronized"};
  const std::string name = uniqueName(project, list, "together");
  findBody<Join>(project, join)->synchronized.push_back({.name = name, .delay = "exponential(1)"});
  return list / name;
}

void setModelIn(Project& project, const KeyPath& slot, const std::string& model) {
  if (std::string* held = slotAt(project, slot)) {
    *held = model;
  }
}

std::string wrap(Project& project, const KeyPath& item, Wrapper wrapper) {
  const std::string inner = modelIn(project, item);
  std::string name =
      uniqueName(project, {"models"}, inner + (wrapper == Wrapper::Rep ? "_rep" : "_join"));
  std::vector<std::string> used;
  if (isSlot(item)) {
    used = redirectUses(project, item);
    setModelIn(project, item, name);
  }
  if (wrapper == Wrapper::Rep) {
    project.models.push_back({.name = name, .body = Rep{inner, "2", used}});
    return name;
  }
  Join join;
  std::set<std::string> taken;
  std::ranges::transform(used, std::inserter(taken, taken.end()), shownName);
  join.parts.push_back({uniqueName(taken, inner), inner});
  for (const std::string& variable : used) {
    join.shared.push_back({shownName(variable), {join.parts[0].name + "." + variable}});
  }
  project.models.push_back({.name = name, .body = join});
  return name;
}

void removeFromCompositions(Project& project, std::vector<KeyPath> items) {
  sortForRemoval(items);
  NameFinder finder;
  std::map<Join*, std::set<std::string>> parts;
  for (const KeyPath& item : items) {
    ModelDefinition* model = item.size() > 2 ? finder.find(project.models, item[1]) : nullptr;
    if (model == nullptr) {
      continue;
    }
    if (Join* join = item.size() > 3 ? model->body.getIf<Join>() : nullptr) {
      if (item[2] == "parts") {
        parts[join].insert(item[3]);
      } else {
        removeFromJoin(*join, item);
      }
    } else if (Rep* rep = isSlot(item) ? model->body.getIf<Rep>() : nullptr) {
      *rep = {.count = rep->count};
    }
  }
  // Last, as it moves the members that lines are numbered by.
  for (const auto& [join, names] : parts) {
    removeParts(*join, names);
  }
}

std::string partOf(const std::string& member) { return member.substr(0, member.find('.')); }

std::string withinPart(const std::string& member) { return member.substr(member.find('.') + 1); }

}  // namespace sojourn::editors
