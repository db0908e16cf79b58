#pragma once

#include <QList>
#include <QWidget>
#include <string>
#include <vector>

#include "editors/document/document.h"

class QAction;

namespace sojourn::editors {

/// The tab in which one model is drawn. It brings its own tool palette.
class DiagramEditor : public QWidget {
  Q_OBJECT

 public:
  /// Edit: clipboard, delete, select all, rename, find. Arrange: align, distribute, rotate, layout.
  /// View: zoom, fit, grid. Export: SVG, PDF, PNG. Run: the token game.
  enum class Menu { Edit, Arrange, View, Export, Run };

  using QWidget::QWidget;

  /// Follows renames.
  virtual std::string modelName() const = 0;

  /// The editor's commands for one of the window's menus, separators included. Their shortcuts work
  /// while the editor has the focus, and they enable themselves.
  virtual QList<QAction*> menuActions(Menu menu) const = 0;

  /// The paths of the selected items in the project.
  virtual std::vector<ItemPath> selection() const = 0;

  /// Selects the innermost drawn item that holds `path`, and scrolls to it.
  virtual void reveal(const ItemPath& path) = 0;

  /// Puts badges on the items at fault. Diagnostics of other models are ignored.
  virtual void setDiagnostics(const Diagnostics& diagnostics) = 0;

 signals:
  void selectionChanged(const std::vector<sojourn::editors::ItemPath>& items);

  /// The user asked to edit the item's properties, by a double click or Enter.
  void activated(const sojourn::editors::ItemPath& item);

  /// The token game could not start, or the model's code failed during it.
  void runFailed(const sojourn::Diagnostics& diagnostics);

  void rewardAdded(const sojourn::editors::ItemPath& reward);
};

}  // namespace sojourn::editors
