#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/language/diagnostic.h"

namespace sojourn {

enum class TokenKind { Name, Keyword, Number, Character, Text, Symbol, Comment, Invalid, End };

struct Token {
  TokenKind kind = TokenKind::End;
  std::string_view text;
  SourceRange range;
};

/// Splits code into tokens that point into it, comments included, with `End` last. Never fails:
/// a stray character, or a comment or quote left open, is `Invalid`.
std::vector<Token> tokenize(std::string_view code);

/// 1 for an opening bracket of any kind, -1 for a closing one, and otherwise 0.
int nestingChange(const Token& token);

inline std::string textAt(std::string_view code, SourceRange range) {
  return std::string(code.substr(range.begin, range.end - range.begin));
}

const std::vector<std::string_view>& keywords();

/// Whether `text` can name a place, global or function: a C identifier that is not a keyword.
bool isName(std::string_view text);

}  // namespace sojourn
