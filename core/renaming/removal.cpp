#include "core/renaming/removal.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/language/parse_number.h"
#include "core/project/accepted.h"
#include "core/project/formalism.h"
#include "core/project/name_finder.h"

namespace sojourn {
namespace {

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

Note* findNote(Project& project, const KeyPath& path) {
  const bool isNote = path.size() >= 4 && path[0] == "models" && path[2] == "notes";
  ModelDefinition* model = isNote ? findNamed(project.models, path[1]) : nullptr;
  auto* notes = model == nullptr ? nullptr : model->body.formalism().layout.notes(model->body);
  const auto index = notes == nullptr ? std::nullopt : indexIn(path[3], notes->size());
  return index ? &(*notes)[*index] : nullptr;
}

const Note* findNote(const Project& project, const KeyPath& path) {
  return findNote(const_cast<Project&>(project), path);
}

void sortForRemoval(std::vector<KeyPath>& paths) {
  std::sort(paths.begin(), paths.end(), goesFirst);
  paths.erase(std::unique(paths.begin(), paths.end()), paths.end());
}

void removeItems(Project& project, std::vector<KeyPath> paths) {
  sortForRemoval(paths);
  NameFinder finder;
  std::map<const Formalism*, std::vector<KeyPath>> ofModels;
  std::map<std::string, std::set<std::string>> ofProject;
  for (KeyPath& path : paths) {
    std::erase_if(project.accepted, [&](const AcceptedSlip& entry) { return liesIn(entry, path); });
    if (path.size() == 2) {
      ofProject[path[0]].insert(path[1]);
    } else if (const ModelDefinition* model = path.size() > 2 && path[0] == "models"
                                                  ? finder.find(project.models, path[1])
                                                  : nullptr) {
      ofModels[&model->body.formalism()].push_back(std::move(path));
    }
  }
  for (const auto& [formalism, items] : ofModels) {
    if (formalism->remove != nullptr) {
      formalism->remove(project, items);
    }
  }
  forEachProjectList(
      project, [&](const std::string& key, auto& items) { eraseNamed(items, ofProject[key]); });
}

}  // namespace sojourn
