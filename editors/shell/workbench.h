#pragma once

#include <QSplitter>

#include "editors/workspace/registry.h"

namespace sojourn::editors {

class EditorTabs;
class ProblemList;
class ProjectTree;

/// An open project on screen: the tree, the tabs with the problems below, and the inspector.
class Workbench : public QSplitter {
 public:
  explicit Workbench(Workspace& workspace);

  EditorTabs& tabs() const { return *tabs_; }

  /// Checkable actions that show and hide the panels.
  QList<QAction*> panelActions() const { return panelActions_; }

  /// Shows what an import or an export had to say, until it is closed or another project opens.
  /// One without warnings or errors also closes when a run ends.
  void showSummary(const QString& title, const Diagnostics& all);
  /// Brings back a summary that was closed.
  QAction* summaryAction() const { return summaryAction_; }

  /// Moves the focus to the next panel.
  void focusNextPanel();

  void saveLayout() const;

 private:
  QAction* addPanelAction(const QString& text, const QString& key);
  void open(const ItemPath& item);
  void refreshPanels();
  void raiseSummary();
  void reveal(const Diagnostic& diagnostic);

  Workspace& workspace_;
  ProjectTree* tree_;
  EditorTabs* tabs_;
  ProblemList* problems_;
  ProblemList* summary_;
  Inspector* inspector_;
  QSplitter* middle_;
  QList<QAction*> panelActions_;
  QAction* showTree_;
  QAction* showInspector_;
  QAction* showProblems_;
  QAction* summaryAction_;
  int summaryLines_ = 0;
  bool summaryWarns_ = false;
};

}  // namespace sojourn::editors
