#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "core/language/lexer.h"

namespace sojourn {

/// Code as its tokens, without comments and with each bracket paired. It serves where the parser
/// would give up: on code that is half written, or that goes beyond the model language.
class CodeTokens {
 public:
  explicit CodeTokens(std::vector<Token> tokens);

  /// Real tokens run from 1 to before end(). Others read as empty.
  std::size_t end() const { return tokens_.size() - 1; }
  const Token& operator[](std::size_t i) const { return tokens_[std::min(i, end())]; }
  bool isName(std::size_t i) const { return (*this)[i].kind == TokenKind::Name; }
  bool is(std::size_t i, std::string_view text) const { return (*this)[i].text == text; }

  /// The bracket around a token; 0 outside all brackets.
  std::size_t opener(std::size_t i) const { return opener_[i]; }
  /// end() if the bracket is left open.
  std::size_t closer(std::size_t opener) const { return closer_[opener]; }

  /// Whether the name is being declared, as both are in `int a = 1, b;`.
  bool declares(std::size_t i) const;
  /// Where a name declared here goes out of scope.
  std::size_t scopeEnd(std::size_t i) const;

 private:
  bool followsType(std::size_t i) const;

  std::vector<Token> tokens_;
  std::vector<std::size_t> opener_;
  std::vector<std::size_t> closer_;
};

/// The types, constants and functions that the project's declarations define.
std::vector<std::string> declaredNames(std::string_view declarations);

}  // namespace sojourn
