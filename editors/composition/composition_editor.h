#pragma once

#include "editors/composition/structure.h"
#include "editors/token_game/game_editor.h"
#include "editors/workspace/registry.h"

namespace sojourn::editors {

class SharingTable;

/// Draws a Rep, a Join or a graph above its sharing table, and plays the token game on it.
class CompositionEditor : public GameEditor {
  Q_OBJECT

 public:
  CompositionEditor(Document& document, const Registry& registry, const std::string& model);

  /// The items for the inspector, each under its own path; the model itself if nothing is selected.
  std::vector<ItemPath> inspected() const;

  /// A box also carries the problems of the model that it stands for.
  void setDiagnostics(const Diagnostics& diagnostics) override;

 signals:
  void openRequested(const sojourn::editors::ItemPath& model);
  void informed(const QString& message);

 protected:
  void extendContextMenu(QMenu& menu) override;

 private:
  const Project& project() const;
  /// The own path of the one selected item, or else this model's.
  ItemPath current() const;
  /// The id of the composition that is selected, or that holds the selection.
  ItemPath focusId() const;
  std::string focusModel() const;

  void addSharingTable();
  void addStructureCommands();
  void offerModels(QMenu& menu, const std::string& owner,
                   const std::function<void(Project&, const std::string&)>& use);
  void change(const QString& text, const std::function<void(Project&)>& edit);
  void wrapCurrent(const QString& text, Wrapper wrapper);
  void open(const ItemPath& id);
  void follow(const Change& change);
  void showCommandsThatApply();

  const Registry& registry_;
  SharingTable* table_;
  std::string tableModel_;
  ItemPath chosenVariable_;  ///< In the table, which then goes before the canvas's selection.
  ItemPath added_;           ///< The id to select once the edit in hand is drawn.
};

/// What the window has for Joins, Reps and graphs.
ModelEditor compositionEntry();

}  // namespace sojourn::editors
