#include "core/project/shown_name.h"

#include "core/language/lexer.h"

namespace sojourn {

std::string shownName(std::string_view shared) {
  std::string name;
  for (const Token& token : tokenize(shared)) {
    if (token.kind == TokenKind::Name || token.kind == TokenKind::Number) {
      name += (name.empty() ? "" : "_") + std::string(token.text);
    }
  }
  return name;
}

}  // namespace sojourn
