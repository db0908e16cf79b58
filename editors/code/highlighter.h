#pragma once

#include <QSyntaxHighlighter>

#include "core/language/lexer.h"

class QWidget;

namespace sojourn::editors {

enum class Emphasis { None, Keyword, Callee };

/// How to split a line, and which names stand out. Comments and numbers look the same in all.
struct Language {
  std::vector<Token> (*split)(std::string_view line);
  Emphasis (*emphasis)(const Token& token, const Token& next);
};

/// Colours code, at first as the model language, to suit the palette of `view`.
class Highlighter : public QSyntaxHighlighter {
 public:
  Highlighter(QTextDocument* document, const QWidget& view);

  void setLanguage(const Language& language);

 protected:
  void highlightBlock(const QString& text) override;

 private:
  const QWidget& view_;
  Language language_;
};

/// Gives the highlighter of `document` another language.
void highlightAs(QTextDocument& document, const Language& language);

}  // namespace sojourn::editors
