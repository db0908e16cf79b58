#pragma once

#include <QSplitter>

#include "editors/workspace/registry.h"

namespace sojourn::editors {

class EditorTabs;
class InspectorPane;
class ProblemList;
class ProjectTree;
class SearchPanel;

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

  /// Opens the tab that holds the place, and puts the cursor there.
  void reveal(const Diagnostic& diagnostic);
  /// Selects those of the items that are drawn, unless one of them is selected already.
  static void selectInDiagram(CanvasEditor& diagram, const std::vector<ItemPath>& items,
                              bool focus);
  SearchPanel& openSearch();
  /// The tree's row while that has the focus, or else what is selected in the tab, or the tab's
  /// own.
  ItemPath selectedItem() const;

  /// Moves the focus to the next panel.
  void focusNextPanel();

  void saveLayout() const;

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  QAction* addPanelAction(const QString& text, const QString& key, bool usual = true);
  void open(const ItemPath& item);
  void refreshPanels();
  void raiseSummary();
  void connectSummary();
  bool inspectorIsIdle() const;
  void reclaimRoom();
  void giveHeight(QWidget* panel, int height, bool exactly = false);

  Workspace& workspace_;
  EditorTabs* tabs_;
  ProjectTree* tree_;
  ProblemList* problems_;
  ProblemList* summary_;
  SearchPanel* search_;
  Inspector* inspector_;
  InspectorPane* inspectorPane_;
  QSplitter* middle_;
  QList<QAction*> panelActions_;
  QAction* showTree_;
  QAction* showInspector_;
  QAction* keepInspector_;
  QAction* showProblems_;
  QAction* summaryAction_;
  ItemPath inspectedTab_;
  int summaryLines_ = 0;
  bool summaryWarns_ = false;
};

}  // namespace sojourn::editors
