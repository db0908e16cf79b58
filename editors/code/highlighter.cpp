#include "editors/code/highlighter.h"

#include <QTextDocument>
#include <QWidget>

#include "editors/theme/theme.h"

namespace sojourn::editors {
namespace {

constexpr int insideComment = 1;

bool opensComment(const Token& token) {
  return token.kind == TokenKind::Invalid && token.text.starts_with("/*");
}

Emphasis emphasisInCode(const Token& token, const Token& next) {
  if (token.kind == TokenKind::Keyword) {
    return Emphasis::Keyword;
  }
  return token.kind == TokenKind::Name && next.text == "(" ? Emphasis::Callee : Emphasis::None;
}

QColor colorOf(const Token& token, Emphasis emphasis, bool dark) {
  if (token.kind == TokenKind::Comment || opensComment(token)) {
    return dark ? 0x8b96a7 : 0x667085;
  }
  if (emphasis == Emphasis::Keyword) {
    return dark ? 0xd2a8ff : 0x8239c9;
  }
  switch (token.kind) {
    case TokenKind::Number:
    case TokenKind::Character:
    case TokenKind::Text:
      return dark ? 0xffb86b : 0xa84a00;
    case TokenKind::Name:
      return emphasis == Emphasis::Callee ? QColor(dark ? 0x79c0ff : 0x0b5cad) : QColor();
    default:
      return {};
  }
}

}  // namespace

Highlighter::Highlighter(QTextDocument* document, const QWidget& view)
    : QSyntaxHighlighter(document), view_(view), language_{tokenize, emphasisInCode} {}

void Highlighter::setLanguage(const Language& language) {
  language_ = language;
  rehighlight();
}

void highlightAs(QTextDocument& document, const Language& language) {
  if (auto* highlighter = dynamic_cast<Highlighter*>(document.findChild<QSyntaxHighlighter*>())) {
    highlighter->setLanguage(language);
  }
}

void Highlighter::highlightBlock(const QString& text) {
  // A comment left open by the line before is opened again, so that one line can be read alone.
  const std::string prefix = previousBlockState() == insideComment ? "/* " : "";
  const std::string line = prefix + text.toStdString();
  const std::vector<Token> tokens = language_.split(line);
  const bool dark = isDark(view_.palette());
  setCurrentBlockState(0);
  std::size_t byte = prefix.size();
  int position = 0;
  const auto advanceTo = [&](std::size_t offset) {
    if (offset > byte) {
      const auto length = static_cast<qsizetype>(offset - byte);
      position += static_cast<int>(QString::fromUtf8(line.data() + byte, length).size());
      byte = offset;
    }
    return position;
  };
  for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
    if (const QColor color = colorOf(tokens[i], language_.emphasis(tokens[i], tokens[i + 1]), dark);
        color.isValid()) {
      const int begin = advanceTo(tokens[i].range.begin);
      setFormat(begin, advanceTo(tokens[i].range.end) - begin, color);
    }
    if (opensComment(tokens[i])) {
      setCurrentBlockState(insideComment);
    }
  }
}

}  // namespace sojourn::editors
