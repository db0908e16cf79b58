#pragma once

#include <functional>
#include <vector>

#include "editors/canvas/diagram_editor.h"
#include "editors/inspector/inspector.h"

// Everything that the window can show. A new kind of tab, inspector page or item takes one entry in
// registry.cpp, and nothing else in the shell changes.
namespace sojourn::editors {

class Workspace;

using Menu = DiagramEditor::Menu;

/// The contents of one tab. Only `widget` is required.
struct Editor {
  QWidget* widget = nullptr;
  /// What the inspector edits. Without this, the tab has the inspector's room too.
  std::function<std::vector<ItemPath>()> selection;
  std::function<QList<QAction*>(Menu)> actions;
  /// Goes to a problem, and says whether the inspector must show the rest.
  std::function<bool(const Diagnostic&)> reveal;
};

struct EditorKind {
  PathPattern pattern;
  QString iconName;
  QString title;  ///< Empty where the tab takes the item's name.
  Editor (*create)(Workspace&, const ItemPath&);
};

/// A kind of item that the user can add to the project.
struct ItemKind {
  QString text;
  QString iconName;
  ItemPath list;
  std::string name;  ///< Numbered if it is taken.
  void (*add)(Project&, const std::string& name);
};

/// A top-level entry of the project tree: one page, or a heading over a list of items.
struct TreeSection {
  ItemPath path;
  QString heading;
  std::vector<std::string> (*names)(const Project&) = nullptr;
};

/// In each list, the first entry that matches is used.
std::vector<EditorKind> editorKinds();
std::vector<InspectorPage> inspectorPages();
std::vector<ItemKind> itemKinds();
std::vector<TreeSection> treeSections();

/// The tab that shows `path`.
struct TabAddress {
  EditorKind kind;
  ItemPath item;

  QString title() const;
};

std::optional<TabAddress> addressOf(const Project& project, const KeyPath& path);

/// Runs `add`. If that makes a second top model, rewards go on measuring the first.
void addKeepingRewards(Project& project, const std::function<void()>& add);

/// Adds an item under a free name, and opens it.
void addItem(Workspace& workspace, const ItemKind& kind);

}  // namespace sojourn::editors
