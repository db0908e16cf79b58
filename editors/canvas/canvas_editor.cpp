#include "editors/canvas/canvas_editor.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QFile>
#include <QMenu>
#include <QToolButton>

#include "editors/canvas/canvas_view.h"
#include "editors/canvas/find_bar.h"
#include "editors/canvas/inline_editor.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {

CanvasEditor::CanvasEditor(Document& document, const std::string& model,
                           std::unique_ptr<Notation> notation)
    : canvas_(std::make_unique<Canvas>(document, model, std::move(notation))),
      view_(new CanvasView(*canvas_)),
      toolBar_(new QToolBar(tr("Drawing Tools"))),
      findBar_(new FindBar(*view_)) {
  new InlineEditor(*view_);
  verticalLayout(this, {toolBar_, findBar_, view_}, view_);
  setFocusProxy(view_);

  addTools();
  addClipboardCommands();
  addEditCommands();
  addArrangeCommands();
  addViewCommands();
  addExportCommands();
  fillToolBar();

  connect(canvas_.get(), &Canvas::selectionChanged, this,
          [this] { emit selectionChanged(selection()); });
  connect(view_, &CanvasView::activated, this, &CanvasEditor::activated);
  connect(view_, &CanvasView::menuRequested, this, &CanvasEditor::showContextMenu);
}

// The view refers to the canvas, so it must go first.
CanvasEditor::~CanvasEditor() {
  canvas_->disconnect();
  delete view_;
}

std::string CanvasEditor::modelName() const { return canvas_->model(); }

QList<QAction*> CanvasEditor::menuActions(Menu menu) const {
  return menus_.contains(menu) ? menus_.at(menu) : QList<QAction*>();
}

std::vector<ItemPath> CanvasEditor::selection() const { return canvas_->selection(); }

void CanvasEditor::reveal(const ItemPath& path) { view_->reveal(path); }

void CanvasEditor::setDiagnostics(const Diagnostics& diagnostics) {
  canvas_->setDiagnostics(diagnostics);
}

QAction* CanvasEditor::makeAction(const Command& command) {
  auto* made = new QAction(command.text, this);
  made->setObjectName(command.name);
  if (const QString file = "canvas/" + QString(command.name).remove("tool-");
      QFile::exists(":/icons/" + file + ".svg")) {
    made->setIcon(icon(file));
  }
  made->setShortcuts(command.shortcuts);
  made->setShortcutContext(Qt::WidgetShortcut);
  if (!command.shortcuts.empty()) {
    made->setToolTip(
        tr("%1 (%2)").arg(made->toolTip(), made->shortcut().toString(QKeySequence::NativeText)));
  }
  view_->addAction(made);
  if (command.run) {
    connect(made, &QAction::triggered, this, command.run);
  }
  if (command.enabled) {
    const auto refresh = [made, enabled = command.enabled] { made->setEnabled(enabled()); };
    connect(canvas_.get(), &Canvas::marksChanged, made, refresh);
    refresh();
  }
  return made;
}

QAction* CanvasEditor::addCommand(Menu menu, const Command& command) {
  menus_[menu].append(makeAction(command));
  return menus_[menu].back();
}

void CanvasEditor::addSeparator(Menu menu) {
  menus_[menu].append(new QAction(this));
  menus_[menu].back()->setSeparator(true);
}

void CanvasEditor::addBar(QWidget* bar) {
  static_cast<QBoxLayout*>(layout())->insertWidget(1, bar);
}

void CanvasEditor::addToolButton(QWidget* button) { toolBar_->insertWidget(afterTools_, button); }

QAction* CanvasEditor::action(const QString& name) const { return findChild<QAction*>(name); }

void CanvasEditor::addTools() {
  auto* group = new QActionGroup(this);
  for (const Tool& tool : view_->tools()) {
    const auto choose = [this, id = tool.id] {
      view_->setTool(id);
      view_->setFocus();
    };
    QAction* made = makeAction({"tool-" + tool.id, tool.text, {QKeySequence(tool.key)}, choose});
    made->setCheckable(true);
    made->setChecked(tool.kind == Tool::Kind::Select);
    toolBar_->addAction(group->addAction(made));
  }
  connect(view_, &CanvasView::toolChanged, this,
          [this] { action("tool-" + view_->tool().id)->setChecked(true); });
}

QMenu* CanvasEditor::alignMenu(QWidget* parent) const {
  auto* menu = new QMenu(tr("Align"), parent);
  menu->setIcon(icon("canvas/align-left"));
  for (QAction* entry : menuActions(Menu::Arrange)) {
    if (entry->objectName().startsWith("align-") || entry->objectName().startsWith("distribute-")) {
      menu->addAction(entry);
    }
  }
  return menu;
}

void CanvasEditor::fillToolBar() {
  toolBar_->setIconSize({22, 22});
  afterTools_ = toolBar_->addSeparator();
  QAction* align = alignMenu(this)->menuAction();
  toolBar_->addAction(align);
  auto* alignButton = static_cast<QToolButton*>(toolBar_->widgetForAction(align));
  alignButton->setPopupMode(QToolButton::InstantPopup);
  alignButton->setStyleSheet("QToolButton::menu-indicator { image: none; }");
  toolBar_->addAction(action("auto-layout"));
  toolBar_->addAction(action("find"));
  toolBar_->addAction(action("zoom-fit"));

  auto* percent = new QToolButton;
  percent->setToolTip(action("zoom-natural")->toolTip());
  percent->setAccessibleName(action("zoom-natural")->iconText());
  percent->setFocusPolicy(Qt::NoFocus);
  percent->setFixedWidth(fontMetrics().horizontalAdvance("000 %") + 16);
  connect(percent, &QToolButton::clicked, action("zoom-natural"), &QAction::trigger);
  connect(view_, &CanvasView::viewChanged, percent,
          [this, percent] { percent->setText(tr("%1 %").arg(qRound(view_->zoom() * 100))); });
  toolBar_->addWidget(percent);

  // Not pushed to the right, where buttons would move whenever the inspector opens.
  toolBar_->addSeparator();
}

void CanvasEditor::showContextMenu(QPoint position) {
  auto* menu = new QMenu(this);
  menuPosition_ = view_->toScene(view_->mapFromGlobal(position));
  connect(canvas_.get(), &Canvas::redrawn, menu, &QWidget::hide);
  connect(menu, &QMenu::aboutToHide, menu, &QObject::deleteLater);
  connect(menu, &QObject::destroyed, canvas_.get(), [this] { menuPosition_.reset(); });
  const auto offer = [&](const QStringList& names) {
    menu->addSeparator();
    for (const QString& name : names) {
      if (action(name)->isEnabled()) {
        menu->addAction(action(name));
      }
    }
  };
  if (selection().empty()) {
    for (const Tool& tool : view_->tools()) {
      if (tool.kind == Tool::Kind::Node && action("tool-" + tool.id)->isVisible()) {
        menu->addAction(
            icon("canvas/" + tool.id), tr("Add %1").arg(tool.text), this,
            [this, tool, at = view_->snap(*menuPosition_)] { view_->addNode(tool, at); });
      }
    }
    extendCanvasMenu(*menu, view_->snap(*menuPosition_));
    offer({"paste", "select-all", "auto-layout", "zoom-fit"});
  } else {
    extendContextMenu(*menu);
    offer({"rename", "connect", "rotate", "tidy"});
    if (action("align-left")->isEnabled()) {
      menu->addMenu(alignMenu(menu));
    }
    offer({"cut", "copy", "duplicate", "delete"});
  }
  menu->popup(position);
}

}  // namespace sojourn::editors

#include "moc_canvas_editor.cpp"
