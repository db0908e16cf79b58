#include "editors/shell/menus.h"

#include <QActionGroup>
#include <QApplication>
#include <QDir>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>
#include <QToolButton>

#include "core/exchange/exporters.h"
#include "editors/manual/manual_window.h"
#include "editors/shell/editor_tabs.h"
#include "editors/shell/file_commands.h"
#include "editors/shell/history_commands.h"
#include "editors/shell/library.h"
#include "editors/shell/name_commands.h"
#include "editors/shell/solve_commands.h"
#include "editors/shell/workbench.h"
#include "editors/theme/icon.h"
#include "editors/theme/theme.h"
#include "editors/theme/widgets.h"
#include "editors/translation/language.h"
#include "editors/translation/library_text.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

/// The platform's keys, and `usual` too, since some platforms name none.
QList<QKeySequence> keysFor(QKeySequence::StandardKey command, const QKeySequence& usual) {
  QList<QKeySequence> keys = QKeySequence::keyBindings(command);
  keys.removeAll(usual);
  keys.prepend(usual);
  return keys;
}

}  // namespace

Menus::Menus(QMainWindow& window, Workspace& workspace, Workbench& workbench, FileCommands& files,
             const SolveCommands& solving)
    : window_(window),
      workspace_(workspace),
      workbench_(workbench),
      files_(files),
      toolBar_(window.addToolBar(tr("Tool bar"))) {
  toolBar_->setMovable(false);
  toolBar_->setIconSize({20, 20});
  toolBar_->toggleViewAction()->setVisible(false);
  addFileMenu(solving.reportAction());
  addEditMenu();
  addProjectMenu();
  addPlaceholder(Menu::Arrange, window.menuBar()->addMenu(tr("&Arrange")));
  addViewMenu();
  addSolveMenu(solving);
  addHelpMenu();
  for (QAction* action : toolBar_->actions()) {
    const QString keys = action->shortcut().toString(QKeySequence::NativeText);
    action->setToolTip(keys.isEmpty() ? QString() : tr("%1 (%2)").arg(action->iconText(), keys));
  }
  connect(&workbench.tabs(), &QTabWidget::currentChanged, this, &Menus::fillPlaceholders);
  connect(&files.session(), &Session::stateChanged, this, &Menus::enableForProject);
  QApplication::instance()->installEventFilter(this);
  fillPlaceholders();
  enableForProject();
}

bool Menus::eventFilter(QObject* /*watched*/, QEvent* event) {
  // The canvas keeps the focus under an open menu, and its one-letter keys would beat the menu's.
  if (event->type() == QEvent::ShortcutOverride &&
      qobject_cast<QMenu*>(QApplication::activePopupWidget()) != nullptr) {
    event->accept();
    return true;
  }
  return false;
}

void Menus::addFileMenu(QAction* report) {
  QMenu* menu = window_.menuBar()->addMenu(tr("&File"));
  toolBar_->addAction(menu->addAction(icon("new"), tr("&New Project"), QKeySequence::New, &files_,
                                      &FileCommands::create));
  toolBar_->addAction(menu->addAction(icon("open"), tr("&Open…"), QKeySequence::Open, &files_,
                                      &FileCommands::chooseAndOpen));
  addOpenMenus(*menu);
  menu->addAction(icon("import"), tr("&Import…"), &files_, &FileCommands::chooseAndImport);
  menu->addAction(tr("Import &Folder…"), &files_, &FileCommands::chooseAndImportFolder);
  menu->addSeparator();
  QAction* save =
      menu->addAction(icon("save"), tr("&Save"), QKeySequence::Save, &files_, &FileCommands::save);
  toolBar_->addAction(save);
  QAction* saveAs = menu->addAction(tr("Save &As…"), &files_, &FileCommands::saveAs);
  saveAs->setShortcuts(keysFor(QKeySequence::SaveAs, Qt::CTRL | Qt::SHIFT | Qt::Key_S));
  addExportMenu(*menu);
  menu->addAction(report);
  menu->addSeparator();
  needProject_ << save << saveAs
               << menu->addAction(tr("Close &Tab"), QKeySequence::Close, this,
                                  [&tabs = workbench_.tabs()] {
                                    finishTyping();
                                    tabs.closeTab(tabs.currentIndex());
                                  })
               << menu->addAction(tr("&Close Project"), &files_, &FileCommands::close);
  QAction* quit = menu->addAction(tr("&Quit"), &window_, &QWidget::close);
  quit->setShortcuts(keysFor(QKeySequence::Quit, Qt::CTRL | Qt::Key_Q));
  quit->setMenuRole(QAction::QuitRole);
}

void Menus::addOpenMenus(QMenu& file) {
  QMenu* recent = file.addMenu(tr("Open &Recent"));
  connect(&file, &QMenu::aboutToShow, this, [this, recent] {
    recent->clear();
    for (const QString& path : recentFiles()) {
      recent->addAction(withoutMnemonic(QDir::toNativeSeparators(path)), this,
                        [this, path] { files_.open(path); });
    }
    recent->setEnabled(!recent->isEmpty());
  });
  fillOnOpening(*file.addMenu(tr("Open E&xample")), [this](QMenu& gallery) {
    for (const Example& example : examples()) {
      gallery.addAction(withoutMnemonic(example.title), this,
                        [this, example] { files_.openExample(example.project); });
    }
  });
}

void Menus::addExportMenu(QMenu& file) {
  QMenu* menu = file.addMenu(icon("export"), tr("&Export"));
  addPlaceholder(Menu::Export, menu);
  for (const Exporter& exporter : exporters()) {
    const QString kind = libraryText(exporter.title);
    needProject_ << menu->addAction(tr("Model as %1…").arg(kind), this, [this, &exporter] {
      const ItemPath item = workbench_.tabs().currentItem();
      files_.exportModelAs(exporter, item.size() > 1 && item[0] == "models" ? item[1] : "");
    });
  }
}

void Menus::addEditMenu() {
  QMenu* menu = window_.menuBar()->addMenu(tr("&Edit"));
  const auto* history = new HistoryCommands(workspace_, workbench_, this);
  QAction* undo = history->undo();
  undo->setIcon(icon("undo"));
  undo->setShortcuts(QKeySequence::Undo);
  QAction* redo = history->redo();
  redo->setIcon(icon("redo"));
  redo->setShortcuts(keysFor(QKeySequence::Redo, Qt::CTRL | Qt::SHIFT | Qt::Key_Z));
  menu->addActions({undo, redo});
  menu->addSeparator();
  addPlaceholder(Menu::Edit, menu);
  const QList<QAction*> onNames = (new NameCommands(workspace_, workbench_, this))->actions();
  menu->addActions(onNames);
  needProject_ << onNames;
  toolBar_->addSeparator();
  toolBar_->addActions({undo, redo});
}

void Menus::addProjectMenu() {
  QMenu* menu = window_.menuBar()->addMenu(tr("&Project"));
  for (const ItemKind& kind : workspace_.registry.itemKinds()) {
    menu->addAction(icon(kind.iconName), kind.text, this,
                    [this, kind] { addItem(workspace_, kind); });
  }
  menu->addSeparator();
  for (const TreeSection& section : workspace_.registry.sections) {
    if (const std::optional<TabAddress> page = workspace_.registry.addressOf({}, section.path)) {
      menu->addAction(icon(page->kind.iconName), page->title(), this,
                      [this, section] { emit workspace_.openRequested(section.path); });
    }
  }
  needProject_ << menu->actions();
}

void Menus::addViewMenu() {
  QMenu* menu = window_.menuBar()->addMenu(tr("&View"));
  addPlaceholder(Menu::View, menu);
  const auto step = [&tabs = workbench_.tabs()](int by) {
    tabs.setCurrentIndex((tabs.currentIndex() + tabs.count() + by) % std::max(tabs.count(), 1));
  };
  // Qt would spell the standard keys "Ctrl+Shift+Backtab".
  const QString back =
      QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_Tab).toString(QKeySequence::NativeText);
  needProject_ << menu->addAction(tr("Ne&xt Tab"), QKeySequence::NextChild, this,
                                  [step] { step(1); })
               << menu->addAction(tr("Pre&vious Tab") + '\t' + back, QKeySequence::PreviousChild,
                                  this, [step] { step(-1); })
               << menu->addAction(tr("Next Pane&l"), Qt::Key_F6, &workbench_,
                                  &Workbench::focusNextPanel)
               << workbench_.panelActions();
  menu->addSeparator();
  menu->addActions(workbench_.panelActions());
  menu->addAction(workbench_.summaryAction());
  menu->addSeparator();
  addColorSchemes(*menu);
  addLanguageMenu(*menu, window_);
}

void Menus::addColorSchemes(QMenu& view) {
  QMenu* menu = view.addMenu(tr("&Colours"));
  auto* group = new QActionGroup(menu);
  const auto add = [&](const QString& text, ColorScheme scheme) {
    QAction* action = menu->addAction(text, this, [scheme] { chooseColorScheme(scheme); });
    action->setCheckable(true);
    action->setChecked(scheme == chosenColorScheme());
    group->addAction(action);
  };
  add(tr("As the &System"), ColorScheme::System);
  add(tr("&Light"), ColorScheme::Light);
  add(tr("&Dark"), ColorScheme::Dark);
}

void Menus::addSolveMenu(const SolveCommands& solving) {
  QMenu* menu = window_.menuBar()->addMenu(tr("&Solve"));
  menu->addActions(solving.actions());
  menu->addSeparator();
  addPlaceholder(Menu::Run, menu);
  toolBar_->addSeparator();
  toolBar_->addWidget(solving.choosers());
  for (QAction* action : solving.actions()) {
    toolBar_->addAction(action);
    auto* button = static_cast<QToolButton*>(toolBar_->widgetForAction(action));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAccessibleName(action->iconText());
  }
}

void Menus::addHelpMenu() {
  QMenu* menu = window_.menuBar()->addMenu(tr("&Help"));
  addManualCommands(*menu);
  menu->addSeparator();
  const auto about = [this] {
    QMessageBox::about(
        &window_, tr("About Sojourn"),
        tr("Sojourn %1\n\nDraw a stochastic model, say what to measure, and solve "
           "it.\n\nThis program is distributed under the GNU General Public License, "
           "version 3 or later.\n\nIts translations were written by a language model.")
            .arg(QApplication::applicationVersion()));
  };
  menu->addAction(tr("&About Sojourn"), this, about)->setMenuRole(QAction::AboutRole);
  menu->addAction(tr("About &Qt"), &QApplication::aboutQt)->setMenuRole(QAction::AboutQtRole);
}

void Menus::addPlaceholder(Menu role, QMenu* menu) {
  placeholders_.push_back({role, menu, menu->addSeparator()});
}

void Menus::fillPlaceholders() {
  const Editor* editor = workbench_.tabs().currentEditor();
  for (Placeholder& placeholder : placeholders_) {
    for (QAction* action : placeholder.filled) {
      placeholder.menu->removeAction(action);
    }
    placeholder.filled = editor != nullptr && editor->actions ? editor->actions(placeholder.role)
                                                              : QList<QAction*>();
    placeholder.menu->insertActions(placeholder.before, placeholder.filled);
    placeholder.menu->setEnabled(!placeholder.menu->isEmpty());
  }
}

void Menus::enableForProject() {
  for (QAction* action : needProject_) {
    action->setEnabled(files_.session().isOpen());
  }
}

}  // namespace sojourn::editors

#include "moc_menus.cpp"
