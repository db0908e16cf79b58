#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/language/lexer.h"

namespace sojourn {

/// A parser's place among the tokens of a piece of code, comments left out.
class TokenCursor {
 public:
  /// Counts one level of nesting while it lives, so that no code can exhaust the stack.
  class Nested {
   public:
    explicit Nested(TokenCursor& cursor);
    Nested(const Nested&) = delete;
    Nested& operator=(const Nested&) = delete;
    ~Nested() { --cursor_.depth_; }

   private:
    TokenCursor& cursor_;
  };

  TokenCursor(std::string_view code, const KeyPath& path);
  /// For another language's tokens, which end with `End`.
  TokenCursor(std::vector<Token> tokens, const KeyPath& path);

  const Token& peek(std::size_t ahead = 0) const;
  bool at(std::string_view text, std::size_t ahead = 0) const { return peek(ahead).text == text; }
  bool atEnd() const { return peek().kind == TokenKind::End; }
  const Token& take();
  bool accept(std::string_view text);
  void expect(std::string_view text);
  const Token& expectName(std::string_view what);

  /// From `begin` to the end of the last token taken.
  SourceRange since(std::uint32_t begin) const;

  [[noreturn]] void fail(std::string message, SourceRange range) const;
  [[noreturn]] void failExpecting(std::string_view what) const;

 private:
  std::vector<Token> tokens_;
  const KeyPath& path_;
  std::size_t next_ = 0;
  int depth_ = 0;
};

}  // namespace sojourn
