#pragma once

#include <QObject>

#include "editors/document/document.h"
#include "editors/problems/problem_monitor.h"
#include "editors/running/solve_controller.h"
#include "editors/workspace/registry.h"

namespace sojourn::editors {

/// What the parts of one window share, and what they ask of each other.
class Workspace : public QObject {
  Q_OBJECT

 public:
  explicit Workspace(Registry shown) : registry(std::move(shown)) {}

  const Registry registry;
  Document document;
  ProblemMonitor problems{document};
  SolveController solver{document};

 signals:
  /// Show the item's tab.
  void openRequested(const sojourn::editors::ItemPath& item);
  /// Solve this study, or these connected models.
  void solveRequested(const sojourn::editors::ItemPath& item);
  /// The selection in a tab has changed.
  void selectionChanged();
  /// Put the cursor in the inspector.
  void editRequested();
  /// Something went well, which deserves a passing word.
  void informed(const QString& message);
  /// Something went wrong, which the user must see.
  void failed(const QString& message);
};

// Each of these connects one sort of widget to the workspace.

Editor formEditor(Workspace& workspace, const ItemPath& item, void (*build)(Form&));
Editor formEditor(Form* form, QWidget* beside);
Editor diagramEditor(Workspace& workspace, CanvasEditor* diagram);

}  // namespace sojourn::editors
