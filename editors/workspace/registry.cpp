#include "editors/workspace/registry.h"

#include <algorithm>

#include "core/renaming/code_visitor.h"
#include "core/renaming/free_names.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

bool isOneOf(const std::vector<const Formalism*>& formalisms, const ModelDefinition* model) {
  return model != nullptr && std::ranges::count(formalisms, &model->body.formalism()) > 0;
}

}  // namespace

QString TabAddress::title() const {
  return kind.title.isEmpty() ? QString::fromStdString(item.back()) : kind.title;
}

const ModelEditor* Registry::editorOf(const Project& project, const std::string& model) const {
  const ModelDefinition* found = findNamed(project.models, model);
  const auto entry = std::ranges::find_if(
      models, [&](const ModelEditor& each) { return isOneOf(each.formalisms, found); });
  return entry == models.end() ? nullptr : &*entry;
}

std::unique_ptr<Notation> Registry::notationFor(const Project& project,
                                                const std::string& model) const {
  const ModelEditor* entry = editorOf(project, model);
  return entry == nullptr || entry->notation == nullptr ? nullptr : entry->notation();
}

std::optional<TabAddress> Registry::addressOf(const Project& project, const KeyPath& path) const {
  if (const ModelEditor* entry =
          path.size() > 1 && path[0] == "models" ? editorOf(project, path[1]) : nullptr) {
    return TabAddress{{{}, entry->iconName, {}, entry->create}, {path[0], path[1]}};
  }
  for (const EditorKind& kind : tabs) {
    if (const std::optional<ItemPath> item = kind.pattern.match(project, path)) {
      return TabAddress{kind, kind.shownIn.empty() ? *item : kind.shownIn};
    }
  }
  return {};
}

std::vector<InspectorPage> Registry::inspectorPages() const {
  std::vector<InspectorPage> all;
  for (const ModelEditor& entry : models) {
    for (const InspectorPage& page : entry.pages) {
      PathPattern& pattern = all.emplace_back(page).pattern;
      pattern.keys.insert(pattern.keys.begin(), {"models", "*"});
      pattern.applies = [formalisms = entry.formalisms, further = pattern.applies](
                            const Project& project, const ItemPath& item) {
        return isOneOf(formalisms, findNamed(project.models, item[1])) &&
               (!further || further(project, item));
      };
    }
  }
  all.insert(all.end(), pages.begin(), pages.end());
  return all;
}

std::vector<ItemKind> Registry::itemKinds() const {
  std::vector<ItemKind> all;
  for (const ModelEditor& entry : models) {
    for (const NewModel& blank : entry.blanks) {
      const auto add = [make = blank.make](Project& project, const std::string& name) {
        project.models.push_back({.name = name, .body = make(project)});
      };
      all.push_back({blank.text, entry.iconName, {"models"}, blank.name, add});
    }
  }
  all.insert(all.end(), items.begin(), items.end());
  return all;
}

void addKeepingRewards(Project& project, const std::function<void()>& add) {
  const std::string before = measuredModel(project, {});
  add();
  if (measuredModel(project, {}).empty()) {
    for (RewardDefinition& reward : project.rewards) {
      reward.model = reward.model.empty() ? before : reward.model;
    }
  }
}

void addItem(Workspace& workspace, const ItemKind& kind) {
  const std::string name = uniqueName(workspace.document.project(), kind.list, kind.name);
  workspace.document.edit(
      Workspace::tr("Add %1").arg(QString::fromStdString(name)),
      [&](Project& project) { addKeepingRewards(project, [&] { kind.add(project, name); }); });
  emit workspace.openRequested(kind.list / name);
}

}  // namespace sojourn::editors
