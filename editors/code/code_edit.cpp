#include "editors/code/code_edit.h"

#include <QAbstractItemView>
#include <QFontDatabase>
#include <QMimeData>
#include <QPainter>
#include <QScopedValueRollback>
#include <QTextBlock>
#include <QToolButton>
#include <QToolTip>
#include <QUuid>
#include <algorithm>
#include <cmath>
#include <utility>

#include "editors/code/highlighter.h"
#include "editors/theme/theme.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

constexpr int mostLinesShown = 18;
constexpr QLatin1StringView indent("  ");

bool isEnter(const QKeyEvent& event) {
  return event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
}

bool belongsToDocument(const QKeyEvent& event) {
  return event.matches(QKeySequence::Undo) || event.matches(QKeySequence::Redo);
}

/// Such as the button that deletes a row.
bool isIconButton(const QWidget* widget) {
  const auto* button = qobject_cast<const QToolButton*>(widget);
  return button != nullptr && button->toolButtonStyle() == Qt::ToolButtonIconOnly;
}

QString displayed(std::string_view code) {
  return QString::fromUtf8(code.data(), static_cast<qsizetype>(code.size())).replace("\r\n", "\n");
}

QColor colorOf(Severity severity, const QPalette& palette) {
  const StatusColors colors = statusColors(palette);
  return severity == Severity::Error ? colors.error : colors.warning;
}

constexpr int padding = 8;

}  // namespace

CodeEdit::CodeEdit(Shape shape, Content content) : shape_(shape) {
  setUndoRedoEnabled(false);
  setTabChangesFocus(shape != Shape::Page);
  document()->setDocumentMargin(shape == Shape::Page ? 8 : 3);
  if (content == Content::Code) {
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setStyleHint(QFont::Monospace);
    fixed.setPointSizeF(font().pointSizeF());
    setFont(fixed);
    setTabStopDistance(fontMetrics().horizontalAdvance(indent));
    highlighter_ = new Highlighter(document(), *this);
  }
  if (shape != Shape::Page) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    fitHeight();
  }
  connect(this, &QPlainTextEdit::textChanged, this, &CodeEdit::takeText);
}

void CodeEdit::setCode(const std::string& code) {
  if (code == code_) {
    return;
  }
  const QScopedValueRollback guard(loading_, true);
  const QString before = toPlainText();
  const QString after = displayed(code);
  const auto ends = std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend());
  code_ = code;
  setPlainText(after);
  if (hasFocus()) {
    QTextCursor cursor = textCursor();
    cursor.setPosition(static_cast<int>(after.rend() - ends.second));
    setTextCursor(cursor);
  }
  fitHeight();
}

void CodeEdit::takeText() {
  // Highlighting also signals a change of text.
  if (loading_ || toPlainText() == displayed(code_)) {
    return;
  }
  code_ = toPlainText().toStdString();
  fitHeight();
  emit edited();
}

void CodeEdit::setCompletions(CompletionSource source) {
  completer_ = new Completer(*this, std::move(source));
}

QTextCursor CodeEdit::cursorOver(const std::optional<SourceRange>& range) const {
  QTextCursor cursor(document());
  const int last = document()->characterCount() - 1;
  const auto positionAt = [&](std::size_t offset) {
    return std::min(last, static_cast<int>(displayed(code_.substr(0, offset)).size()));
  };
  int begin = range ? positionAt(range->begin) : 0;
  int end = range ? positionAt(range->end) : last;
  if (begin == end) {
    end = std::min(last, end + 1);
    begin = std::max(0, end - 1);
  }
  cursor.setPosition(begin);
  cursor.setPosition(end, QTextCursor::KeepAnchor);
  return cursor;
}

void CodeEdit::setDiagnostics(const Diagnostics& diagnostics) {
  if (diagnostics.empty() && diagnostics_.empty()) {
    return;
  }
  diagnostics_ = diagnostics;
  QList<QTextEdit::ExtraSelection> marks;
  QStringList messages;
  for (const Diagnostic& diagnostic : diagnostics) {
    QTextCharFormat format;
    format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    format.setUnderlineColor(colorOf(diagnostic.severity, palette()));
    marks.append({cursorOver(diagnostic.range), format});
    messages.append(QString::fromStdString(diagnostic.message));
  }
  setExtraSelections(marks);
  setAccessibleDescription(messages.join('\n'));
  viewport()->update();
}

void CodeEdit::reveal(const std::optional<SourceRange>& range) {
  setFocus();
  setTextCursor(cursorOver(range));
}

QSize CodeEdit::sizeHint() const {
  return {fontMetrics().averageCharWidth() * 14, minimumSizeHint().height()};
}

QSize CodeEdit::minimumSizeHint() const {
  return {fontMetrics().averageCharWidth() * 6, std::max(minimumHeight(), fontMetrics().height())};
}

void CodeEdit::fitHeight() {
  if (shape_ == Shape::Page) {
    return;
  }
  int lines = 0;
  qreal lineHeight = fontMetrics().height();
  for (QTextBlock block = document()->begin(); block.isValid() && lines <= mostLinesShown;
       block = block.next()) {
    blockBoundingRect(block);  // Lays the block out.
    lines += block.layout()->lineCount();
    lineHeight = std::max(lineHeight, block.layout()->lineAt(0).height());
  }
  setVerticalScrollBarPolicy(lines > mostLinesShown ? Qt::ScrollBarAsNeeded
                                                    : Qt::ScrollBarAlwaysOff);
  lines = std::clamp(lines, shape_ == Shape::Line ? 1 : 3, mostLinesShown);
  setFixedHeight(
      static_cast<int>(lines * std::ceil(lineHeight) + 2 * document()->documentMargin()) +
      2 * frameWidth() + 1);
}

bool CodeEdit::event(QEvent* event) {
  if (event->type() == QEvent::ShortcutOverride &&
      belongsToDocument(*static_cast<QKeyEvent*>(event))) {
    event->ignore();
    return true;
  }
  if (event->type() == QEvent::KeyPress && completer_ != nullptr &&
      completer_->takes(*static_cast<QKeyEvent*>(event))) {
    event->ignore();
    return true;
  }
  if (event->type() == QEvent::Hide && completer_ != nullptr) {
    completer_->popup()->hide();
  }
  if (event->type() == QEvent::PaletteChange && highlighter_ != nullptr) {
    highlighter_->rehighlight();
    setDiagnostics(Diagnostics(diagnostics_));
  }
  return QPlainTextEdit::event(event);
}

bool CodeEdit::viewportEvent(QEvent* event) {
  if (event->type() != QEvent::ToolTip || diagnostics_.empty()) {
    return QPlainTextEdit::viewportEvent(event);
  }
  const auto* help = static_cast<QHelpEvent*>(event);
  const int position = cursorForPosition(help->pos()).position();
  QStringList messages;
  for (const Diagnostic& diagnostic : diagnostics_) {
    const QTextCursor mark = cursorOver(diagnostic.range);
    if (shape_ == Shape::Line ||
        (mark.selectionStart() <= position && position <= mark.selectionEnd())) {
      messages.append(QString::fromStdString(diagnostic.message));
    }
  }
  QToolTip::showText(help->globalPos(), plainToolTip(messages.join('\n')), this);
  return true;
}

void CodeEdit::keyPressEvent(QKeyEvent* event) {
  const bool asksForNames =
      event->key() == Qt::Key_Space && event->modifiers().testFlag(Qt::ControlModifier);
  if (shape_ == Shape::Line && isEnter(*event)) {
    while (focusNextChild() && isIconButton(window()->focusWidget())) {
    }
    return;
  }
  if (shape_ == Shape::Page && event->key() == Qt::Key_Escape) {
    // While Tab indents, the editor refuses to pass the focus on.
    setTabChangesFocus(true);
    focusNextChild();
    setTabChangesFocus(false);
    return;
  }
  if (!asksForNames && !handleIndentation(*event)) {
    QPlainTextEdit::keyPressEvent(event);
  }
  const bool typed = !event->text().isEmpty() && event->text()[0].isPrint();
  if (completer_ != nullptr && event->key() != Qt::Key_Shift &&
      (asksForNames || typed || completer_->popup()->isVisible())) {
    completer_->update(asksForNames);
  }
}

bool CodeEdit::handleIndentation(const QKeyEvent& event) {
  if (highlighter_ == nullptr) {
    return false;
  }
  QTextCursor cursor = textCursor();
  const QString before = cursor.block().text().left(cursor.positionInBlock());
  if (isEnter(event)) {
    const auto text = std::ranges::find_if(before, [](QChar c) { return !c.isSpace(); });
    const QString deeper = before.trimmed().endsWith('{') ? QString(indent) : QString();
    insertPlainText('\n' + before.left(text - before.begin()) + deeper);
  } else if (event.key() == Qt::Key_Tab && shape_ == Shape::Page && !cursor.hasSelection()) {
    insertPlainText(indent);
  } else if (event.text() == "}" && before.endsWith(indent) && before.trimmed().isEmpty()) {
    cursor.movePosition(QTextCursor::Left, QTextCursor::KeepAnchor, indent.size());
    cursor.insertText("}");
  } else {
    return false;
  }
  ensureCursorVisible();
  return true;
}

bool CodeEdit::canInsertFromMimeData(const QMimeData* source) const {
  // A dropped file is the window's to open.
  return !source->hasUrls() && QPlainTextEdit::canInsertFromMimeData(source);
}

void CodeEdit::focusInEvent(QFocusEvent* event) {
  QPlainTextEdit::focusInEvent(event);
  update();
  if (event->reason() != Qt::PopupFocusReason) {
    visitKey_ = QUuid::createUuid().toString();
  }
  const bool byKeyboard =
      event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
  if (shape_ == Shape::Line && byKeyboard) {
    selectAll();
  }
}

void CodeEdit::focusOutEvent(QFocusEvent* event) {
  QPlainTextEdit::focusOutEvent(event);
  update();
  if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason) {
    QTextCursor cursor = textCursor();
    cursor.clearSelection();
    setTextCursor(cursor);
  }
}

void CodeEdit::resizeEvent(QResizeEvent* event) {
  QPlainTextEdit::resizeEvent(event);
  fitHeight();
}

void CodeEdit::paintEvent(QPaintEvent* event) {
  QPlainTextEdit::paintEvent(event);
  // An empty field has nothing to underline, so the whole field is marked too.
  if (shape_ != Shape::Page && !diagnostics_.empty()) {
    QColor tint = colorOf(diagnostics_.front().severity, palette());
    tint.setAlphaF(0.1F);
    QPainter(viewport()).fillRect(viewport()->rect(), tint);
  }
}

NumberedCodeEdit::NumberedCodeEdit() : CodeEdit(Shape::Page), margin_(new QWidget(this)) {
  setFrameShape(QFrame::NoFrame);
  margin_->installEventFilter(this);
  connect(this, &QPlainTextEdit::blockCountChanged, this, &NumberedCodeEdit::placeMargin);
  connect(this, &QPlainTextEdit::updateRequest, margin_, qOverload<>(&QWidget::update));
}

bool NumberedCodeEdit::eventFilter(QObject* watched, QEvent* event) {
  if (watched == margin_ && event->type() == QEvent::Paint) {
    paintMargin();
    return true;
  }
  return CodeEdit::eventFilter(watched, event);
}

void NumberedCodeEdit::resizeEvent(QResizeEvent* event) {
  CodeEdit::resizeEvent(event);
  placeMargin();
}

void NumberedCodeEdit::placeMargin() {
  const QString widest = QString::number(std::max(blockCount(), 99));
  const int width = fontMetrics().horizontalAdvance(widest) + 2 * padding;
  setViewportMargins(width, 0, 0, 0);
  margin_->setGeometry(0, 0, width, height());
}

void NumberedCodeEdit::paintMargin() {
  QPainter painter(margin_);
  painter.fillRect(margin_->rect(), palette().alternateBase());
  painter.setPen(palette().color(QPalette::PlaceholderText));
  for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
    const qreal top = blockBoundingGeometry(block).translated(contentOffset()).top();
    if (top > height()) {
      break;
    }
    painter.drawText(QRectF(0, top, margin_->width() - padding, fontMetrics().height()),
                     Qt::AlignRight, QString::number(block.blockNumber() + 1));
  }
}

}  // namespace sojourn::editors

#include "moc_code_edit.cpp"
