#include "core/renaming/free_names.h"

#include "core/language/outline.h"
#include "core/project/formalism.h"
#include "core/renaming/code_names.h"
#include "core/renaming/rename.h"

namespace sojourn {
namespace {

template <typename Items>
void insertNames(std::set<std::string>& names, const Items& items) {
  for (const auto& item : items) {
    names.insert(item.name);
  }
}

void insertItems(std::set<std::string>& names, const Body& body, const ItemList& list) {
  forEachItem(body, list, [&](const std::string& name, Comments*) { names.insert(name); });
}

// A use that falls under a local of the same name drops out of this count.
std::size_t countUses(Project project, const std::string& first, const std::string& second) {
  std::size_t count = 0;
  visitCode(project, [&](const std::string& model, Code& code) {
    if (code.find(first) != Code::npos || code.find(second) != Code::npos) {
      count += nameUses(project, model, code).size();
    }
  });
  return count;
}

}  // namespace

std::set<std::string> siblingNames(const Project& project, const KeyPath& list) {
  std::set<std::string> names;
  forEachProjectList(project, [&](const std::string& key, const auto& items) {
    if (list == KeyPath{key}) {
      insertNames(names, items);
    }
  });
  if (const auto* model = list.size() == 3 ? findNamed(project.models, list[1]) : nullptr) {
    for (const ItemList& each : model->body.formalism().lists) {
      insertItems(names, model->body, each);
    }
  }
  return names;
}

std::set<std::string> rivalNames(const Project& project, const KeyPath& list) {
  const bool global = list == KeyPath{"globals"};
  const ItemList* items = listAt(project, list);
  if (!global && (items == nullptr || items->kind != NameKind::Variable)) {
    return {};
  }
  const std::vector<std::string> declared = declaredNames(project.declarations);
  std::set<std::string> names(declared.begin(), declared.end());
  insertNames(names, project.globals);
  for (const ModelDefinition& model : project.models) {
    for (const ItemList& each : model.body.formalism().lists) {
      if (global && each.kind == NameKind::Variable) {
        insertItems(names, model.body, each);
      }
    }
  }
  return names;
}

bool isHiddenByLocal(const Project& project, const KeyPath& item, const std::string& name) {
  Project renamed = project;
  rename(renamed, item, name);
  return countUses(std::move(renamed), item.back(), name) < countUses(project, item.back(), name);
}

std::set<std::string> takenNames(const Project& project, const KeyPath& list) {
  std::set<std::string> names = siblingNames(project, list);
  names.merge(rivalNames(project, list));
  return names;
}

std::string uniqueName(const std::set<std::string>& taken, const std::string& wanted) {
  if (!taken.contains(wanted)) {
    return wanted;
  }
  constexpr std::size_t mostDigits = 9;
  const std::size_t digits = wanted.size() - (wanted.find_last_not_of("0123456789") + 1);
  const std::string stem = wanted.substr(0, wanted.size() - std::min(digits, mostDigits));
  long number = stem == wanted ? 1 : std::stol(wanted.substr(stem.size()));
  while (taken.contains(stem + std::to_string(++number))) {
  }
  return stem + std::to_string(number);
}

std::string uniqueName(const Project& project, const KeyPath& list, const std::string& wanted) {
  return uniqueName(takenNames(project, list), wanted);
}

std::string NameSupply::take(const std::string& wanted) {
  if (taken_.insert(wanted).second) {
    return wanted;
  }
  std::string& latest = latestByStem_[wanted.substr(0, wanted.find_last_not_of("0123456789") + 1)];
  const bool passed = std::pair(wanted.size(), wanted) < std::pair(latest.size(), latest);
  latest = uniqueName(taken_, passed ? latest : wanted);
  return *taken_.insert(latest).first;
}

}  // namespace sojourn
