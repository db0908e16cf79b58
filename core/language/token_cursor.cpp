#include "core/language/token_cursor.h"

#include <algorithm>

#include <fmt/format.h>

namespace sojourn {
namespace {

constexpr int deepestNesting = 400;

std::string invalidTokenProblem(std::string_view text) {
  if (text.starts_with("/*")) {
    return "this comment is never closed with */";
  }
  if (text.starts_with('"') || text.starts_with('\'')) {
    return "this quote is never closed";
  }
  if (static_cast<unsigned char>(text[0]) < ' ' || text == "\u00A0") {
    return "there is an invisible character here; delete it or type a space";
  }
  return fmt::format("the character '{}' cannot stand in code", text);
}

}  // namespace

TokenCursor::Nested::Nested(TokenCursor& cursor) : cursor_(cursor) {
  if (cursor.depth_ == deepestNesting) {
    cursor.fail(fmt::format("the code is nested too deeply here, more than {} levels; move a part "
                            "into a function",
                            deepestNesting),
                cursor.peek().range);
  }
  ++cursor.depth_;
}

TokenCursor::TokenCursor(std::string_view code, const KeyPath& path)
    : TokenCursor(tokenize(code), path) {}

TokenCursor::TokenCursor(std::vector<Token> tokens, const KeyPath& path)
    : tokens_(std::move(tokens)), path_(path) {
  std::erase_if(tokens_, [](const Token& token) { return token.kind == TokenKind::Comment; });
  const auto* invalid = findBy(tokens_, TokenKind::Invalid, &Token::kind);
  if (invalid != nullptr) {
    fail(invalidTokenProblem(invalid->text), invalid->range);
  }
}

const Token& TokenCursor::peek(std::size_t ahead) const {
  return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
}

const Token& TokenCursor::take() {
  const Token& token = peek();
  next_ += atEnd() ? 0 : 1;
  return token;
}

bool TokenCursor::accept(std::string_view text) {
  const bool found = at(text);
  next_ += found ? 1 : 0;
  return found;
}

void TokenCursor::expect(std::string_view text) {
  if (accept(text)) {
    return;
  }
  if (text == ";" && next_ > 0) {
    const Token& last = tokens_[next_ - 1];
    fail(fmt::format("expected ';' after '{}'", last.text), last.range);
  }
  failExpecting(fmt::format("'{}'", text));
}

const Token& TokenCursor::expectName(std::string_view what) {
  if (peek().kind != TokenKind::Name) {
    failExpecting(what);
  }
  return take();
}

SourceRange TokenCursor::since(std::uint32_t begin) const {
  return {begin, next_ == 0 ? begin : std::max(begin, tokens_[next_ - 1].range.end)};
}

void TokenCursor::fail(std::string message, SourceRange range) const {
  throw ModelError(std::move(message), path_, range);
}

void TokenCursor::failExpecting(std::string_view what) const {
  if (atEnd()) {
    fail(fmt::format("expected {}, but the code ends here", what),
         tokens_[next_ == 0 ? 0 : next_ - 1].range);
  }
  fail(fmt::format("expected {}, but found '{}'", what, peek().text), peek().range);
}

}  // namespace sojourn
