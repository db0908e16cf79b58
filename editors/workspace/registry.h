#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "editors/canvas/canvas_editor.h"
#include "editors/canvas/notation.h"
#include "editors/inspector/inspector.h"
#include "editors/problems/quick_fix.h"

// Everything that the window can show. The shell knows it only from here; editors/studio fills it
// in.
namespace sojourn::editors {

class DiagramFonts;
class Workspace;

using Menu = CanvasEditor::Menu;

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
  ItemPath shownIn;  ///< Set for items that have no tab of their own, to that which shows them.
};

/// A kind of item that the user can add to the project.
struct ItemKind {
  QString text;
  QString iconName;
  ItemPath list;
  std::string name;  ///< Numbered if it is taken.
  std::function<void(Project&, const std::string& name)> add;
};

/// A top-level entry of the project tree: one page, or a heading over a list of items.
struct TreeSection {
  ItemPath path;
  QString heading;
  std::vector<std::string> (*names)(const Project&) = nullptr;
};

/// A way to start a model.
struct NewModel {
  QString text;      ///< In the Project menu.
  std::string name;  ///< Numbered if it is taken.
  Body (*make)(const Project&);
  QString partText;  ///< In a composed model's menu of parts. Empty if it is not offered there.
};

/// What the window has for a kind of model. It needs the first three members. A formalism that has
/// no such entry opens as a page with the model's name and description.
struct ModelEditor {
  std::vector<const Formalism*> formalisms;
  QString iconName;
  Editor (*create)(Workspace&, const ItemPath&);
  std::vector<InspectorPage> pages;  ///< Their patterns start inside {"models", MODEL}.
  std::vector<NewModel> blanks;
  /// How it is drawn in reports, exported pictures and the gallery.
  std::unique_ptr<Notation> (*notation)() = nullptr;
  /// For the gallery, if it has no notation.
  Diagram (*sketch)(const Body&, const DiagramFonts&) = nullptr;
};

/// The tab that shows `path`.
struct TabAddress {
  EditorKind kind;
  ItemPath item;

  QString title() const;
};

/// In each list, the first entry that matches is used, and those of `models` go first.
struct Registry {
  std::vector<ModelEditor> models;
  std::vector<EditorKind> tabs;
  std::vector<InspectorPage> pages;
  std::vector<ItemKind> items;
  std::vector<TreeSection> sections;
  std::vector<FixFinder> fixes;  ///< All of these are asked about each problem.

  /// Null where the model is missing, or its formalism has no entry.
  const ModelEditor* editorOf(const Project& project, const std::string& model) const;
  /// Null where the model is missing or is not drawn.
  std::unique_ptr<Notation> notationFor(const Project& project, const std::string& model) const;
  std::optional<TabAddress> addressOf(const Project& project, const KeyPath& path) const;

  std::vector<InspectorPage> inspectorPages() const;
  std::vector<ItemKind> itemKinds() const;
};

/// Runs `add`. If that makes a second top model, rewards go on measuring the first.
void addKeepingRewards(Project& project, const std::function<void()>& add);

/// Adds an item under a free name, and opens it.
void addItem(Workspace& workspace, const ItemKind& kind);

}  // namespace sojourn::editors
