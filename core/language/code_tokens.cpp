#include "core/language/code_tokens.h"

namespace sojourn {

CodeTokens::CodeTokens(std::vector<Token> tokens) : tokens_(std::move(tokens)) {
  std::erase_if(tokens_, [](const Token& token) { return token.kind == TokenKind::Comment; });
  tokens_.insert(tokens_.begin(), Token());
  closer_.assign(tokens_.size(), end());
  std::vector<std::size_t> open = {0};
  for (std::size_t i = 0; i < tokens_.size(); ++i) {
    if (nestingChange(tokens_[i]) < 0 && open.size() > 1) {
      closer_[open.back()] = i;
      open.pop_back();
    }
    opener_.push_back(open.back());
    if (nestingChange(tokens_[i]) > 0) {
      open.push_back(i);
    }
  }
}

bool CodeTokens::isAmong(std::size_t i, Words words) const { return isIn((*this)[i].text, words); }

bool CodeTokens::matches(std::size_t i, Words words) const {
  return std::ranges::all_of(words, [&](std::string_view word) { return is(i++, word); });
}

std::size_t CodeTokens::find(std::size_t first, std::size_t last, Words words) const {
  while (first < last && !isAmong(first, words)) {
    first = (nestingChange(tokens_[first]) > 0 ? closer(first) : first) + 1;
  }
  return std::min(first, last);
}

bool CodeTokens::followsType(std::size_t i) const {
  return isName(i - 1) || isAmong(i - 1, {"bool", "char", "double", "float", "int", "long", "short",
                                          "signed", "unsigned", "void"});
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
    at = nestingChange(tokens_[at]) > 0 ? closer(at) : at;
    if (ends && !is(at + 1, "else")) {
      break;
    }
  }
  return at;
}

std::set<std::string> freeNamesIn(std::string_view code) {
  const CodeTokens tokens(code);
  std::set<std::string> names;
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    if (tokens.isFreeName(i)) {
      names.emplace(tokens[i].text);
    }
  }
  return names;
}

std::string withFreeNamesReplaced(std::string_view code,
                                  const std::map<std::string, std::string>& names) {
  const CodeTokens tokens(code);
  CodeRewriter text(code);
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    const auto found = names.find(std::string(tokens[i].text));
    if (found != names.end() && tokens.isFreeName(i)) {
      text.replace(tokens[i].range, found->second);
    }
  }
  return text.finish();
}

}  // namespace sojourn
