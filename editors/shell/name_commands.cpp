#include "editors/shell/name_commands.h"

#include <QAction>
#include <QApplication>
#include <QContextMenuEvent>
#include <QKeyEvent>
#include <QMenu>
#include <QMouseEvent>
#include <algorithm>

#include "core/language/lexer.h"
#include "editors/code/code_edit.h"
#include "editors/code/code_origin.h"
#include "editors/document/names.h"
#include "editors/finding/search_panel.h"
#include "editors/shell/workbench.h"
#include "editors/theme/ask_text.h"
#include "editors/theme/icon.h"
#include "editors/translation/text_of.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

std::optional<ProjectSymbol> symbolAtCursor(const Project& project, const CodeEdit& editor,
                                            const KeyPath& path) {
  const QTextCursor cursor = editor.textCursor();
  const std::string shown = editor.toPlainText().toStdString();
  const std::size_t offset =
      editor.toPlainText().left(cursor.selectionStart()).toStdString().size();
  const bool ownText = path.size() == 3 && path[0] == "models" && path[2] == ownLanguageKey;
  const auto lex =
      ownText ? findNamed(project.models, path[1])->body.formalism().language.lex : tokenize;
  const std::vector<Token> tokens = lex(shown);
  const auto word = std::ranges::find_if(tokens, [&](const Token& token) {
    return token.kind == TokenKind::Name && token.range.begin <= offset &&
           offset <= token.range.end;
  });
  if (word == tokens.end()) {
    return {};
  }
  // The field may show only a part of the code, as for a parameter of a delay.
  std::optional<std::size_t> within;
  for (const ProjectText& text : textsIn(project)) {
    const std::size_t at = text.path == path && !text.isKey ? text.text.find(shown) : Code::npos;
    within = at == Code::npos ? within : at + word->range.begin;
  }
  return symbolAt(project, path, std::string(word->text), within);
}

QString renameAnywhere(Document& document, const ProjectSymbol& symbol, const std::string& name) {
  if (symbol.origin == ProjectSymbol::Origin::Item) {
    return renameItem(document, symbol.path, name);
  }
  if (name == symbol.name) {
    return {};
  }
  if (!isName(name)) {
    return NameCommands::tr("A name has letters, digits and _, and is not a keyword.");
  }
  if (wouldClash(document.project(), symbol, name)) {
    return NameCommands::tr("The name “%1” is taken.").arg(textOf(name));
  }
  document.edit(NameCommands::tr("Rename %1").arg(textOf(symbol.name)),
                [&](Project& project) { renameSymbol(project, symbol, name); });
  return {};
}

}  // namespace

NameCommands::NameCommands(Workspace& workspace, Workbench& workbench, QObject* parent)
    : QObject(parent),
      workspace_(workspace),
      workbench_(workbench),
      search_(new QAction(icon("canvas/find"), tr("Find in Project…"), this)),
      definition_(addCommand(tr("Go to Definition"),
                             [this](const ProjectSymbol& symbol) {
                               if (const auto found =
                                       definitionOf(workspace_.document.project(), symbol)) {
                                 workbench_.reveal(placeOf(*found));
                               }
                             })),
      uses_(addCommand(
          tr("Find Uses"),
          [this](const ProjectSymbol& symbol) { workbench_.openSearch().showUses(symbol); })),
      // The key is not a shortcut, because the canvas and the tree have their own F2.
      rename_(addCommand(tr("Rename Everywhere…") + '\t' +
                             QKeySequence(Qt::Key_F2).toString(QKeySequence::NativeText),
                         [this](const ProjectSymbol& symbol) { askForName(symbol); })) {
  search_->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_F);
  definition_->setShortcut(Qt::Key_F12);
  uses_->setShortcut(Qt::SHIFT | Qt::Key_F12);
  connect(search_, &QAction::triggered, this, [this] {
    const auto* editor = qobject_cast<CodeEdit*>(workbench_.window()->focusWidget());
    const QString selected = editor == nullptr ? QString() : editor->textCursor().selectedText();
    workbench_.openSearch().search(selected.section(QChar::ParagraphSeparator, 0, 0));
  });
  QApplication::instance()->installEventFilter(this);
}

QAction* NameCommands::addCommand(const QString& text,
                                  const std::function<void(const ProjectSymbol&)>& run) {
  auto* action = new QAction(text, this);
  connect(action, &QAction::triggered, this, [this, run] {
    if (const std::optional<ProjectSymbol> symbol = subject()) {
      run(*symbol);
    } else {
      emit workspace_.informed(
          tr("Put the cursor on a name that the project defines, or select an item."));
    }
  });
  return action;
}

std::optional<ProjectSymbol> NameCommands::subject() const {
  const QWidget* focused = workbench_.window()->focusWidget();
  const std::optional<KeyPath> origin = codeOriginOf(focused);
  if (const auto* editor = qobject_cast<const CodeEdit*>(focused); editor != nullptr && origin) {
    return symbolAtCursor(workspace_.document.project(), *editor, *origin);
  }
  const ItemPath item = origin ? *origin : workbench_.selectedItem();
  const bool isNamed = item.size() == 2 ||
                       (item.size() == 4 && listAt(workspace_.document.project(), item) != nullptr);
  return isNamed ? std::optional(ProjectSymbol::ofItem(item)) : std::nullopt;
}

void NameCommands::askForName(const ProjectSymbol& symbol) {
  askForText(&workbench_, tr("Rename Everywhere"), tr("New name of %1").arg(textOf(symbol.name)),
             textOf(symbol.name), [&](const QString& name) {
               return renameAnywhere(workspace_.document, symbol, name.toStdString());
             });
}

bool NameCommands::eventFilter(QObject* watched, QEvent* event) {
  const QEvent::Type type = event->type();
  if (type != QEvent::KeyPress && type != QEvent::MouseButtonRelease &&
      type != QEvent::ContextMenu) {
    return false;
  }
  auto* editor = qobject_cast<CodeEdit*>(watched);
  editor = editor != nullptr ? editor : qobject_cast<CodeEdit*>(watched->parent());
  if (!codeOriginOf(editor) || !workbench_.isAncestorOf(editor)) {
    return false;
  }
  // Later, since going elsewhere may delete the field.
  const auto trigger = [](QAction* action) {
    QMetaObject::invokeMethod(action, &QAction::trigger, Qt::QueuedConnection);
  };
  if (type == QEvent::ContextMenu) {
    const auto& request = static_cast<QContextMenuEvent&>(*event);
    editor->setFocus();
    if (request.reason() == QContextMenuEvent::Mouse && !editor->textCursor().hasSelection()) {
      editor->setTextCursor(
          editor->cursorForPosition(editor->viewport()->mapFromGlobal(request.globalPos())));
    }
    QMenu* menu = editor->createStandardContextMenu();
    menu->setParent(&workbench_, menu->windowFlags());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    QAction* first = menu->actions().value(0);
    menu->insertActions(first, {definition_, uses_, rename_});
    menu->insertSeparator(first);
    menu->popup(request.globalPos());
    return true;
  }
  if (type == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_F2) {
    trigger(rename_);
    return true;
  }
  if (const auto* click =
          type == QEvent::MouseButtonRelease ? static_cast<QMouseEvent*>(event) : nullptr;
      click != nullptr && watched == editor->viewport() && click->button() == Qt::LeftButton &&
      click->modifiers() == Qt::ControlModifier) {
    trigger(definition_);
  }
  return false;
}

}  // namespace sojourn::editors

#include "moc_name_commands.cpp"
