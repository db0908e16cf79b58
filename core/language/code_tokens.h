#pragma once

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/language/lexer.h"

namespace sojourn {

/// Code as its tokens, without comments and with each bracket paired. It serves where the parser
/// would give up: on code that is half written, or that goes beyond the model language.
class CodeTokens {
 public:
  using Words = std::initializer_list<std::string_view>;

  /// The tokens point into `code`.
  explicit CodeTokens(std::string_view code) : CodeTokens(tokenize(code)) {}
  explicit CodeTokens(std::vector<Token> tokens);

  /// Real tokens run from 1 to before end(). Others read as empty.
  std::size_t end() const { return tokens_.size() - 1; }
  const Token& operator[](std::size_t i) const { return tokens_[std::min(i, end())]; }
  bool isName(std::size_t i) const { return (*this)[i].kind == TokenKind::Name; }
  bool is(std::size_t i, std::string_view text) const { return (*this)[i].text == text; }
  bool isAmong(std::size_t i, Words words) const;
  /// Whether the tokens from `i` on are these.
  bool matches(std::size_t i, Words words) const;
  /// A name that does not follow `.`, `->` or `::`.
  bool isFreeName(std::size_t i) const { return isName(i) && !isAmong(i - 1, {".", "->", "::"}); }

  /// From the start of one token to the end of another.
  SourceRange range(std::size_t first, std::size_t last) const {
    return {(*this)[first].range.begin, (*this)[last].range.end};
  }

  /// The bracket around a token; 0 outside all brackets.
  std::size_t opener(std::size_t i) const { return opener_[i]; }
  /// end() if the bracket is left open.
  std::size_t closer(std::size_t opener) const { return closer_[opener]; }
  /// The first of these words from `first` to before `last`, outside the brackets that open there.
  /// `last` if there is none.
  std::size_t find(std::size_t first, std::size_t last, Words words) const;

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

/// Replaces pieces of code, from its start to its end. Its other text and comments stay.
class CodeRewriter {
 public:
  explicit CodeRewriter(std::string_view code) : code_(code) {}

  void replace(SourceRange range, std::string_view text) {
    made_.append(code_.substr(done_, range.begin - done_)).append(text);
    done_ = range.end;
  }

  std::string finish() { return made_.append(code_.substr(done_)); }

 private:
  std::string_view code_;
  std::string made_;
  std::size_t done_ = 0;
};

std::set<std::string> freeNamesIn(std::string_view code);

std::string withFreeNamesReplaced(std::string_view code,
                                  const std::map<std::string, std::string>& names);

}  // namespace sojourn
