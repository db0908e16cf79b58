#pragma once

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

const std::vector<std::string_view>& keywords();

/// Whether `text` can name a place, global or function: a C identifier that is not a keyword.
bool isName(std::string_view text);

}  // namespace sojourn
