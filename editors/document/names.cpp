#include "editors/document/names.h"

#include <QCoreApplication>

#include "core/language/code_tokens.h"
#include "core/language/lexer.h"
#include "core/renaming/code_names.h"
#include "editors/document/code_visitor.h"
#include "editors/document/items.h"
#include "editors/document/rename.h"

namespace sojourn::editors {
namespace {

struct Names {
  Q_DECLARE_TR_FUNCTIONS(Names)
};

template <typename... Lists>
void insertNames(std::set<std::string>& names, const Lists&... lists) {
  const auto insert = [&](const auto& items) {
    for (const auto& item : items) {
      names.insert(item.name);
    }
  };
  (insert(lists), ...);
}

std::set<std::string> siblingNames(const Project& project, const ItemPath& list) {
  std::set<std::string> names;
  if (list == ItemPath{"globals"}) {
    insertNames(names, project.globals);
  } else if (list == ItemPath{"models"}) {
    insertNames(names, project.models);
  } else if (list == ItemPath{"rewards"}) {
    insertNames(names, project.rewards);
  } else if (list == ItemPath{"studies"}) {
    insertNames(names, project.studies);
  } else if (list == ItemPath{"connections"}) {
    insertNames(names, project.connections);
  } else if (list == ItemPath{"solvers"}) {
    insertNames(names, project.solvers);
  } else if (const auto* model = list.size() == 3 ? findNamed(project.models, list[1]) : nullptr) {
    if (const auto* net = std::get_if<san::Net>(&model->body)) {
      insertNames(names, net->places, net->activities, net->inputGates, net->outputGates,
                  net->groups);
    } else if (const auto* join = std::get_if<composition::Join>(&model->body)) {
      insertNames(names, join->parts, join->shared, join->synchronized);
    }
  }
  return names;
}

// Names of other kinds that code could not tell from an item of the list.
std::set<std::string> rivalNames(const Project& project, const ItemPath& list) {
  const bool global = list == ItemPath{"globals"};
  if (!global && (list.empty() || (list.back() != "places" && list.back() != "shared"))) {
    return {};
  }
  const std::vector<std::string> declared = declaredNames(project.declarations);
  std::set<std::string> names(declared.begin(), declared.end());
  insertNames(names, project.globals);
  for (const ModelDefinition& model : project.models) {
    if (const auto* net = std::get_if<san::Net>(&model.body); net != nullptr && global) {
      insertNames(names, net->places);
    }
  }
  return names;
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

// A part starts with its model's name, and goes on sharing it where it can.
std::vector<Rename> namesakeParts(const Project& project, const ItemPath& item,
                                  const std::string& name) {
  std::vector<Rename> renames;
  for (const ModelDefinition& model : project.models) {
    const auto* join = item.size() == 2 && item[0] == "models"
                           ? std::get_if<composition::Join>(&model.body)
                           : nullptr;
    const composition::Part* part = join == nullptr ? nullptr : findNamed(join->parts, item[1]);
    const ItemPath parts{"models", model.name, "parts"};
    if (part != nullptr && part->model == item[1] &&
        nameProblem(project, parts / item[1], name).isEmpty()) {
      renames.push_back({parts / item[1], parts / name});
    }
  }
  return renames;
}

// Naming a part that was just made names its model too, while that is still blank.
std::optional<Rename> blankNamesake(const Project& project, const ItemPath& item,
                                    const std::string& name) {
  const ModelDefinition* owner =
      item.size() == 4 && item[2] == "parts" ? findNamed(project.models, item[1]) : nullptr;
  const auto* join = owner == nullptr ? nullptr : std::get_if<composition::Join>(&owner->body);
  const composition::Part* part = join == nullptr ? nullptr : findNamed(join->parts, item[3]);
  const san::Net* net =
      part == nullptr || part->model != part->name ? nullptr : findNet(project, part->model);
  if (net == nullptr || *net != san::Net() ||
      !nameProblem(project, {"models", item[3]}, name).isEmpty()) {
    return {};
  }
  return Rename{{"models", item[3]}, {"models", name}};
}

}  // namespace

std::set<std::string> takenNames(const Project& project, const ItemPath& list) {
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

std::string uniqueName(const Project& project, const ItemPath& list, const std::string& wanted) {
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

QString nameProblem(const Project& project, const ItemPath& item, const std::string& name) {
  if (item.empty() || item.back() == name) {
    return {};
  }
  const QString shown = QString::fromStdString(name);
  const ItemPath list(item.begin(), item.end() - 1);
  if (std::binary_search(keywords().begin(), keywords().end(), name)) {
    return Names::tr("“%1” is a keyword of the model language.").arg(shown);
  }
  if (!isName(name)) {
    return Names::tr("A name has letters, digits and underscores, and starts with no digit.");
  }
  if (siblingNames(project, list).contains(name)) {
    return Names::tr("The name “%1” is taken.").arg(shown);
  }
  if (rivalNames(project, list).contains(name)) {
    return Names::tr("“%1” already names a global, a place or a declaration.").arg(shown);
  }
  Project renamed = project;
  rename(renamed, item, name);
  if (countUses(std::move(renamed), item.back(), name) < countUses(project, item.back(), name)) {
    return Names::tr("Code that uses “%1” has a local variable called “%2”.")
        .arg(QString::fromStdString(item.back()), shown);
  }
  return {};
}

QString renameItem(Document& document, const ItemPath& item, const std::string& name) {
  QString problem = nameProblem(document.project(), item, name);
  if (problem.isEmpty() && !item.empty()) {
    ItemPath renamed = item;
    renamed.back() = name;
    std::vector<Rename> renames = namesakeParts(document.project(), item, name);
    renames.push_back({item, renamed});
    if (const auto model = blankNamesake(document.project(), item, name)) {
      renames.push_back(*model);
    }
    const auto change = [&](Project& project) {
      for (const Rename& each : renames) {
        rename(project, each.from, name);
      }
    };
    document.edit(Names::tr("Rename %1").arg(QString::fromStdString(item.back())), change,
                  {.renames = renames});
  }
  return problem;
}

}  // namespace sojourn::editors
