#include "editors/code/completer.h"

#include <QCoreApplication>
#include <QMouseEvent>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QStandardItemModel>
#include <QTextBlock>
#include <QTreeView>
#include <QWindow>
#include <utility>

namespace sojourn::editors {
namespace {

constexpr int takesArgumentsRole = Qt::UserRole + 1;

QString wordAtEnd(const QString& text) {
  qsizetype begin = text.size();
  while (begin > 0 && (text[begin - 1].isLetterOrNumber() || text[begin - 1] == '_')) {
    --begin;
  }
  return text.mid(begin);
}

CompletionContext contextAfter(const QString& text) {
  if (text.endsWith("->")) {
    return CompletionContext::AfterArrow;
  }
  return text.endsWith('.') ? CompletionContext::AfterDot : CompletionContext::Name;
}

bool isNumber(const QString& word) { return !word.isEmpty() && word[0].isDigit(); }

}  // namespace

Completer::Completer(QPlainTextEdit& editor, CompletionSource source)
    : QCompleter(&editor),
      editor_(editor),
      source_(std::move(source)),
      names_(new QStandardItemModel(0, 2, this)) {
  auto* list = new QTreeView;
  list->setRootIsDecorated(false);
  list->setHeaderHidden(true);
  list->setUniformRowHeights(true);
  list->setFont(editor.font());
  setModel(names_);
  setPopup(list);
  list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setWidget(&editor);
  setCaseSensitivity(Qt::CaseInsensitive);
  setMaxVisibleItems(9);
  connect(this, qOverload<const QModelIndex&>(&QCompleter::activated), this, &Completer::insert);
}

bool Completer::takes(const QKeyEvent& event) {
  const int key = event.key();
  const bool accepts =
      key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Tab || key == Qt::Key_Backtab;
  // What was typed may be a name that is yet to be defined.
  if (accepts && !popup()->currentIndex().isValid()) {
    popup()->hide();
  }
  return popup()->isVisible() && (accepts || key == Qt::Key_Escape);
}

// The list is a popup, which would swallow the window's shortcuts and the next click.
bool Completer::eventFilter(QObject* watched, QEvent* event) {
  if (event->type() == QEvent::ShortcutOverride) {
    const auto& key = static_cast<QKeyEvent&>(*event);
    const bool isFunctionKey = key.key() >= Qt::Key_F1 && key.key() <= Qt::Key_F35;
    if (isFunctionKey || key.modifiers() == Qt::ControlModifier) {
      popup()->hide();
    }
  } else if (event->type() == QEvent::MouseButtonPress && watched == popup()) {
    const auto& click = static_cast<QMouseEvent&>(*event);
    QWindow* window = editor_.window()->windowHandle();
    if (const QPointF at = click.globalPosition(); !popup()->geometry().contains(at.toPoint())) {
      // Or a platform that passes such clicks on by itself would make two of this one.
      popup()->setAttribute(Qt::WA_NoMouseReplay);
      popup()->hide();
      QCoreApplication::postEvent(
          window, new QMouseEvent(click.type(), window->mapFromGlobal(at), at, click.button(),
                                  click.buttons(), click.modifiers()));
      return true;
    }
  }
  return QCompleter::eventFilter(watched, event);
}

void Completer::update(bool asked) {
  const QTextCursor cursor = editor_.textCursor();
  const QString line = cursor.block().text().left(cursor.positionInBlock());
  const QString word = wordAtEnd(line);
  const QString before = line.chopped(word.size());
  const CompletionContext context = contextAfter(before);
  const bool inNumber = isNumber(word) || (context == CompletionContext::AfterDot &&
                                           isNumber(wordAtEnd(before.chopped(1))));
  const bool begun = !word.isEmpty() || context != CompletionContext::Name;
  if (inNumber || line.contains("//") || !(asked || begun)) {
    popup()->hide();
    return;
  }
  fill(context);
  setCompletionPrefix(word);
  // A name typed in full needs no list.
  if (completionCount() == 0 || (!asked && !names_->findItems(word).isEmpty())) {
    popup()->hide();
    return;
  }
  auto* list = static_cast<QTreeView*>(popup());
  list->setCurrentIndex(asked ? completionModel()->index(0, 0) : QModelIndex());
  list->setColumnWidth(0, popup()->sizeHintForColumn(0) + 12);
  QRect place = editor_.cursorRect().translated(editor_.viewport()->pos());
  place.translate(-editor_.fontMetrics().horizontalAdvance(word) - 4, 2);
  place.setWidth(list->columnWidth(0) + popup()->sizeHintForColumn(1) +
                 list->verticalScrollBar()->sizeHint().width() + 8);
  complete(place);
}

void Completer::fill(CompletionContext context) {
  names_->setRowCount(0);
  for (const Completion& completion : source_(context)) {
    auto* name = new QStandardItem(QString::fromStdString(completion.text));
    name->setData(completion.takesArguments, takesArgumentsRole);
    auto* detail = new QStandardItem(completion.detail);
    detail->setForeground(editor_.palette().placeholderText());
    names_->appendRow({name, detail});
  }
}

void Completer::insert(const QModelIndex& index) {
  const QModelIndex name = index.siblingAtColumn(0);
  const bool takesArguments = name.data(takesArgumentsRole).toBool();
  QTextCursor cursor = editor_.textCursor();
  cursor.movePosition(QTextCursor::Left, QTextCursor::KeepAnchor,
                      static_cast<int>(completionPrefix().size()));
  cursor.insertText(name.data().toString());
  if (takesArguments) {
    cursor.movePosition(QTextCursor::Left);
  }
  editor_.setTextCursor(cursor);
}

}  // namespace sojourn::editors
