#pragma once

#include <QPlainTextEdit>
#include <optional>
#include <string>

#include "core/language/diagnostic.h"
#include "editors/code/completer.h"

class QSyntaxHighlighter;

namespace sojourn::editors {

/// An editor of code or prose. It keeps no history: Undo and Redo reach the document.
class CodeEdit : public QPlainTextEdit {
  Q_OBJECT

 public:
  enum class Shape {
    Line,   ///< One line, which wraps. Enter moves on.
    Block,  ///< A few lines, growing with the text.
    Page,   ///< Fills its space. Tab indents.
  };
  enum class Content { Code, Prose };

  explicit CodeEdit(Shape shape, Content content = Content::Code);

  const std::string& code() const { return code_; }

  /// Does not signal `edited`, and leaves the cursor at the end of what differs.
  void setCode(const std::string& code);

  void setCompletions(CompletionSource source);

  /// Underlines each range, or all the text where there is none, and explains it in a tool tip.
  void setDiagnostics(const Diagnostics& diagnostics);

  /// Takes the focus and selects the range.
  void reveal(const std::optional<SourceRange>& range);

  /// Differs each time the editor gains the focus, so that one visit can undo as one step.
  QString visitKey() const { return visitKey_; }

  QSize sizeHint() const override;
  QSize minimumSizeHint() const override;

 signals:
  void edited();

 protected:
  bool event(QEvent* event) override;
  bool viewportEvent(QEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  bool canInsertFromMimeData(const QMimeData* source) const override;
  void focusInEvent(QFocusEvent* event) override;
  void focusOutEvent(QFocusEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void paintEvent(QPaintEvent* event) override;

 private:
  void takeText();
  void fitHeight();
  bool handleIndentation(const QKeyEvent& event);
  QTextCursor cursorOver(const std::optional<SourceRange>& range) const;

  Shape shape_;
  std::string code_;
  bool loading_ = false;
  QString visitKey_;
  Diagnostics diagnostics_;
  QSyntaxHighlighter* highlighter_ = nullptr;
  Completer* completer_ = nullptr;
};

/// A page of code with line numbers in its margin.
class NumberedCodeEdit : public CodeEdit {
 public:
  NumberedCodeEdit();

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  void placeMargin();
  void paintMargin();

  QWidget* margin_;
};

}  // namespace sojourn::editors
