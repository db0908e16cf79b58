#include "core/language/code_tokens.h"

#include <array>

namespace sojourn {
namespace {

bool opens(const Token& token) {
  return token.text == "(" || token.text == "[" || token.text == "{";
}
bool closes(const Token& token) {
  return token.text == ")" || token.text == "]" || token.text == "}";
}

}  // namespace

CodeTokens::CodeTokens(std::vector<Token> tokens) : tokens_(std::move(tokens)) {
  std::erase_if(tokens_, [](const Token& token) { return token.kind == TokenKind::Comment; });
  tokens_.insert(tokens_.begin(), Token());
  closer_.assign(tokens_.size(), end());
  std::vector<std::size_t> open = {0};
  for (std::size_t i = 0; i < tokens_.size(); ++i) {
    if (closes(tokens_[i]) && open.size() > 1) {
      closer_[open.back()] = i;
      open.pop_back();
    }
    opener_.push_back(open.back());
    if (opens(tokens_[i])) {
      open.push_back(i);
    }
  }
}

bool CodeTokens::followsType(std::size_t i) const {
  static constexpr auto types = std::to_array<std::string_view>(
      {"bool", "char", "double", "float", "int", "long", "short", "signed", "unsigned", "void"});
  return isName(i - 1) || std::find(types.begin(), types.end(), tokens_[i - 1].text) != types.end();
}

bool CodeTokens::declares(std::size_t i) const {
  if (!isName(i) || isName(i + 1)) {
    return false;
  }
  if (followsType(i)) {
    return true;
  }
  for (std::size_t j = i - 1; is(i - 1, ",") && j > opener(i) && !is(j, ";"); --j) {
    if (opener(j) == opener(i) && isName(j) && followsType(j)) {
      return true;
    }
  }
  return false;
}

std::size_t CodeTokens::scopeEnd(std::size_t i) const {
  std::size_t at = closer(opener(i));
  if (!is(opener(i), "(")) {
    return at;
  }
  // A parameter or a loop's variable lasts through the statement that follows.
  for (++at; at < end(); ++at) {
    const bool ends = is(at, ";") || is(at, "{");
    at = opens(tokens_[at]) ? closer(at) : at;
    if (ends && !is(at + 1, "else")) {
      break;
    }
  }
  return at;
}

std::vector<std::string> declaredNames(std::string_view declarations) {
  const CodeTokens tokens(tokenize(declarations));
  std::vector<std::string> names;
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    const std::size_t brace = tokens.opener(i);
    const bool inEnum = brace > 1 && (tokens.is(brace - 1, "enum") || tokens.is(brace - 2, "enum"));
    const bool enumerator = inEnum && (i == brace + 1 || tokens.is(i - 1, ","));
    const bool tag = tokens.is(i - 1, "struct") || tokens.is(i - 1, "enum");
    const bool alias = tokens.is(i - 1, "}") && tokens.is(i + 1, ";");
    if (tokens.isName(i) && (enumerator || (brace == 0 && (tag || alias || tokens.declares(i))))) {
      names.emplace_back(tokens[i].text);
    }
  }
  return names;
}

}  // namespace sojourn
