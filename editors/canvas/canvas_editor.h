#pragma once

#include <QKeySequence>
#include <QList>
#include <QWidget>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "editors/document/document.h"

class QAction;
class QMenu;
class QToolBar;

namespace sojourn::editors {

class Canvas;
class CanvasView;
class FindBar;
class Notation;
enum class PictureFormat;

/// The tab that draws a model in any notation: palette, view, clipboard, arranging and export.
/// The drawing area is the child named "canvas", and each tool is an action named "tool-ID".
class CanvasEditor : public QWidget {
  Q_OBJECT

 public:
  /// Edit: clipboard, delete, select all, rename, find. Arrange: align, distribute, rotate, layout.
  /// View: zoom, fit, grid. Export: SVG, PDF, PNG. Run: the token game.
  enum class Menu { Edit, Arrange, View, Export, Run };

  CanvasEditor(Document& document, const std::string& model, std::unique_ptr<Notation> notation);
  ~CanvasEditor() override;

  Canvas& canvas() const { return *canvas_; }
  CanvasView& view() const { return *view_; }

  /// Follows renames.
  std::string modelName() const;

  /// The editor's commands for one of the window's menus, separators included. Their shortcuts work
  /// while the editor has the focus, and they enable themselves.
  QList<QAction*> menuActions(Menu menu) const;

  /// The paths of the selected items in the project.
  std::vector<ItemPath> selection() const;

  /// Selects the innermost drawn item that holds `path`, and scrolls to it.
  virtual void reveal(const ItemPath& path);

  /// Puts badges on the items at fault. Diagnostics of other models are ignored.
  virtual void setDiagnostics(const Diagnostics& diagnostics);

 signals:
  void selectionChanged(const std::vector<sojourn::editors::ItemPath>& items);

  /// The user asked to edit the item's properties, by a double click or Enter.
  void activated(const sojourn::editors::ItemPath& item);

  /// The token game could not start, or the model's code failed during it.
  void runFailed(const sojourn::Diagnostics& diagnostics);

  void rewardAdded(const sojourn::editors::ItemPath& reward);

 protected:
  struct Command {
    QString name;  ///< The action's object name, and its icon in resources/icons/canvas if any.
    QString text;
    QList<QKeySequence> shortcuts;
    std::function<void()> run;      ///< None for a switch or a submenu.
    std::function<bool()> enabled;  ///< Asked when the selection or the scene changes.
  };

  QAction* addCommand(Menu menu, const Command& command);
  void addSeparator(Menu menu);
  QToolBar& toolBar() const { return *toolBar_; }
  /// Below the tool bar.
  void addBar(QWidget* bar);
  /// Among the tool bar's left-hand buttons, which edit the diagram.
  void addToolButton(QWidget* button);

  /// Adds the notation's own commands for the selection, at the top of a context menu.
  virtual void extendContextMenu(QMenu& menu) = 0;
  /// Likewise for a click on empty canvas, at that point of the scene.
  virtual void extendCanvasMenu(QMenu& /*menu*/, QPointF /*position*/) {}

 private:
  // In canvas_commands.cpp.
  void addClipboardCommands();
  void addEditCommands();
  void addArrangeCommands();
  void addViewCommands();
  void addExportCommands();
  std::function<bool()> needsNodes(int count) const;
  void paste(const std::string& text, bool atPointer);
  void exportAs(PictureFormat format);

  QAction* makeAction(const Command& command);
  QAction* action(const QString& name) const;
  QMenu* alignMenu(QWidget* parent) const;
  void addTools();
  void fillToolBar();
  void showContextMenu(QPoint position);

  std::unique_ptr<Canvas> canvas_;
  CanvasView* view_;
  QToolBar* toolBar_;
  QAction* afterTools_ = nullptr;
  FindBar* findBar_;
  std::map<Menu, QList<QAction*>> menus_;
  std::optional<QPointF> menuPosition_;  ///< In the scene, while a context menu is open.
};

}  // namespace sojourn::editors
