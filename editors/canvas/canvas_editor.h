#pragma once

#include <QKeySequence>
#include <functional>
#include <map>
#include <memory>

#include "editors/canvas/diagram_editor.h"

class QHBoxLayout;
class QMenu;
class QToolBar;

namespace sojourn::editors {

class Canvas;
class CanvasView;
class FindBar;
class Notation;
enum class PictureFormat;

/// A complete diagram editor for any notation: palette, view, clipboard, arranging and export.
/// The drawing area is the child named "canvas", and each tool is an action named "tool-ID".
class CanvasEditor : public DiagramEditor {
  Q_OBJECT

 public:
  CanvasEditor(Document& document, const std::string& model, std::unique_ptr<Notation> notation,
               QWidget* parent);
  ~CanvasEditor() override;

  Canvas& canvas() const { return *canvas_; }
  CanvasView& view() const { return *view_; }

  std::string modelName() const override;
  QList<QAction*> menuActions(Menu menu) const override;
  std::vector<ItemPath> selection() const override;
  void reveal(const ItemPath& path) override;
  void setDiagnostics(const Diagnostics& diagnostics) override;

 protected:
  struct Command {
    QString name;  ///< The action's object name, and its icon in resources/icons/canvas if any.
    QString text;
    QList<QKeySequence> shortcuts;
    std::function<void()> run;
    std::function<bool()> enabled;  ///< Asked when the selection or the scene changes.
  };

  QAction* addCommand(Menu menu, const Command& command);
  void addSeparator(Menu menu);
  QToolBar& toolBar() const { return *toolBar_; }
  void addSidePanel(QWidget* panel);

  /// Adds the notation's own commands for the selection, at the top of a context menu.
  virtual void extendContextMenu(QMenu& menu) = 0;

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
  FindBar* findBar_;
  QHBoxLayout* row_;
  std::map<Menu, QList<QAction*>> menus_;
  std::optional<QPointF> menuPosition_;  ///< In the scene, while a context menu is open.
};

}  // namespace sojourn::editors
