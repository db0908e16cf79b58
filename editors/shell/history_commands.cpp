#include "editors/shell/history_commands.h"

#include <QAction>
#include <QScopedValueRollback>
#include <QUndoStack>
#include <algorithm>
#include <iterator>
#include <optional>

#include "core/finding/project_text.h"
#include "core/project/formalism.h"
#include "editors/code/code_origin.h"
#include "editors/shell/editor_tabs.h"
#include "editors/shell/workbench.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

// What was renamed, and then the items of models, since other changes mostly follow from those.
std::vector<ItemPath> changedItems(const Change& change, const Project& before,
                                   const Project& after) {
  std::vector<ItemPath> items = change.items;
  std::erase(items, ItemPath());
  std::stable_partition(items.begin(), items.end(),
                        [](const ItemPath& item) { return item[0] == "models"; });
  if (before.declarations != after.declarations) {
    items.insert(items.begin(), {"declarations"});
  }
  if (before.title != after.title || before.description != after.description) {
    items.push_back({"project"});
  }
  for (const Rename& rename : change.renames) {
    items.insert(items.begin(), rename.to);
  }
  return items;
}

// The first value within the item that is not what it was, if there is one.
std::optional<Diagnostic> changedField(const ItemPath& item, const Project& before,
                                       const Project& after) {
  std::map<KeyPath, std::string> former;
  for (const ProjectText& text : textsIn(before)) {
    if (!text.isKey && isWithin(text.path, item)) {
      former[text.path] = text.text;
    }
  }
  for (const ProjectText& text : former.empty() ? std::vector<ProjectText>() : textsIn(after)) {
    if (text.isKey || !isWithin(text.path, item)) {
      continue;
    }
    const std::string was = former[text.path];
    former.erase(text.path);
    if (was != text.text) {
      const auto begin = std::ranges::mismatch(text.text, was).in1;
      const auto end = std::mismatch(text.text.rbegin(), std::make_reverse_iterator(begin),
                                     was.rbegin(), was.rend())
                           .first.base();
      return Diagnostic{.path = text.path,
                        .range = SourceRange{static_cast<std::uint32_t>(begin - text.text.begin()),
                                             static_cast<std::uint32_t>(end - text.text.begin())}};
    }
  }
  return former.empty() ? std::nullopt : std::optional(Diagnostic{.path = former.begin()->first});
}

// A composed model's diagram also shows the compositions inside it.
bool showsComposition(const Project& project, const ItemPath& tab, const ItemPath& item) {
  const auto isComposed = [&](const ItemPath& path) {
    const ModelDefinition* model =
        path.size() > 1 && path[0] == "models" ? findNamed(project.models, path[1]) : nullptr;
    return model != nullptr && model->body.formalism().forEachInner;
  };
  return isComposed(tab) && isComposed(item);
}

}  // namespace

HistoryCommands::HistoryCommands(Workspace& workspace, Workbench& workbench, QObject* parent)
    : QObject(parent),
      workspace_(workspace),
      workbench_(workbench),
      undo_(workspace.document.undoStack()->createUndoAction(this, tr("&Undo"))),
      redo_(workspace.document.undoStack()->createRedoAction(this, tr("&Redo"))) {
  const QUndoStack* stack = workspace.document.undoStack();
  for (QAction* action : {undo_, redo_}) {
    disconnect(action, &QAction::triggered, stack, nullptr);
    connect(action, &QAction::triggered, this, [this, action] { step(action == undo_); });
  }
  connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
    last_ = change;
    for (auto& entry : tabs_) {
      entry.second = followRenames(entry.second, change.renames);
    }
  });
  connect(stack, &QUndoStack::indexChanged, this, [this](int index) {
    if (!stepping_) {
      tabs_[index] = workbench_.tabs().currentItem();
    }
  });
}

void HistoryCommands::step(bool backwards) {
  QUndoStack& stack = *workspace_.document.undoStack();
  const QScopedValueRollback guard(stepping_, true);
  const Project before = workspace_.document.project();
  const int command = stack.index() + (backwards ? 0 : 1);
  const QString said =
      backwards ? tr("Undone: %1").arg(stack.undoText()) : tr("Redone: %1").arg(stack.redoText());
  backwards ? stack.undo() : stack.redo();
  show(before, tabs_[command]);
  emit workspace_.informed(said);
}

void HistoryCommands::show(const Project& before, const ItemPath& madeIn) {
  const Project& project = workspace_.document.project();
  const std::vector<ItemPath> changed = changedItems(last_, before, project);
  const auto tabOf = [&](const ItemPath& item) {
    const std::optional<TabAddress> address = workspace_.registry.addressOf(project, item);
    return address ? address->item : ItemPath();
  };
  const auto firstIn = [&](const ItemPath& tab) {
    return std::ranges::find_if(changed, [&](const ItemPath& item) {
      return !tab.empty() &&
             (tabOf(item) == tab || (tab == madeIn && showsComposition(project, tab, item)));
    });
  };
  ItemPath tab = madeIn;
  if (firstIn(tab) == changed.end()) {
    const auto open =
        std::ranges::find_if(changed, [&](auto& item) { return !tabOf(item).empty(); });
    if (open != changed.end()) {
      tab = tabOf(*open);
    } else if (before.accepted != project.accepted) {
      return;
    }
  }
  const bool moves = tab != workbench_.tabs().currentItem();
  if (!workbench_.tabs().open(tab)) {
    return;
  }
  if (auto* diagram = qobject_cast<CanvasEditor*>(workbench_.tabs().currentWidget())) {
    workbench_.selectInDiagram(*diagram, changed, moves);
  } else if (const auto item = firstIn(tab); item != changed.end()) {
    const std::optional<Diagnostic> field = changedField(*item, before, project);
    const std::optional<KeyPath> typedIn = codeOriginOf(workbench_.window()->focusWidget());
    if (field && !(typedIn && isWithin(field->path, *typedIn))) {
      workbench_.reveal(*field);
    }
  }
}

}  // namespace sojourn::editors

#include "moc_history_commands.cpp"
