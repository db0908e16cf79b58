#include "core/formalisms/pepa/lexer.h"

#include <array>

#include "core/language/ascii.h"

namespace sojourn::pepa {
namespace {

constexpr std::string_view space = " \t\r\n\f\v";

using ascii::isDigit;

bool isLower(char c) { return c >= 'a' && c <= 'z'; }
bool startsName(char c) { return ascii::isLetter(c) || c == '_'; }
bool continuesName(char c) { return startsName(c) || isDigit(c) || c == '\''; }

std::size_t skip(std::string_view text, std::size_t at, bool (*belongs)(char)) {
  while (at < text.size() && belongs(text[at])) {
    ++at;
  }
  return at;
}

std::size_t numberLength(std::string_view rest) {
  std::size_t end = skip(rest, 0, isDigit);
  if (rest.substr(end).starts_with('.')) {
    end = skip(rest, end + 1, isDigit);
  }
  if (end + 1 < rest.size() && (rest[end] == 'e' || rest[end] == 'E')) {
    const std::size_t digits = end + (rest[end + 1] == '-' || rest[end + 1] == '+' ? 2 : 1);
    const std::size_t last = skip(rest, digits, isDigit);
    end = last > digits ? last : end;
  }
  return end;
}

bool marksDefinition(std::string_view rest) {
  const std::size_t next = rest.find_first_not_of(" \t:", skip(rest, 1, continuesName));
  return next != std::string_view::npos && isLower(rest[1]) && rest[next] == '=';
}

class Lexer {
 public:
  explicit Lexer(std::string_view source) : source_(source) {}

  std::vector<Token> run() {
    for (at_ = source_.find_first_not_of(space); at_ != std::string_view::npos;
         at_ = source_.find_first_not_of(space, tokens_.back().range.end)) {
      read(source_.substr(at_));
    }
    at_ = source_.size();
    add(TokenKind::End, 0);
    return std::move(tokens_);
  }

 private:
  void read(std::string_view rest) {
    if (startsName(rest[0])) {
      add(TokenKind::Name, skip(rest, 0, continuesName));
    } else if (isDigit(rest[0]) || (rest[0] == '.' && rest.size() > 1 && isDigit(rest[1]))) {
      add(TokenKind::Number, numberLength(rest));
    } else if (rest.starts_with("//") || (rest[0] == '%' && percentBeginsComment(rest))) {
      add(TokenKind::Comment, rest.find('\n'));
    } else if (rest.starts_with("/*")) {
      const std::size_t close = rest.find("*/", 2);
      const bool closed = close != std::string_view::npos;
      add(closed ? TokenKind::Comment : TokenKind::Invalid, closed ? close + 2 : close);
    } else if (rest[0] == '"' || rest[0] == '\'') {
      const std::size_t close = rest.find_first_of(std::string{rest[0], '\n'}, 1);
      const bool closed = close != std::string_view::npos && rest[close] == rest[0];
      add(closed ? TokenKind::Name : TokenKind::Invalid, closed ? close + 1 : close);
    } else {
      readSymbol(rest);
    }
  }

  void readSymbol(std::string_view rest) {
    static constexpr auto pairs =
        std::to_array<std::string_view>({"=>", ":=", "<=", ">=", "==", "!=", "&&", "||"});
    if (isIn(rest.substr(0, 2), pairs)) {
      add(TokenKind::Symbol, 2);
    } else if (std::string_view("+-*/%<>=!?:;,.()[]{}#").find(rest[0]) != std::string_view::npos) {
      add(TokenKind::Symbol, 1);
    } else {
      add(TokenKind::Invalid, skip(rest, 1, continuesCharacter));
    }
  }

  bool percentBeginsComment(std::string_view rest) const {
    if (statement_.empty()) {
      return !marksDefinition(rest);
    }
    const Token& last = statement_.back();
    const bool followsOperand =
        last.kind != TokenKind::Symbol || last.text == ")" || last.text == "]";
    const bool sameLine =
        source_.substr(last.range.end, at_ - last.range.end).find('\n') == std::string_view::npos;
    const bool definesRate = isLower(statement_[0].text[0]) || last.kind == TokenKind::Number;
    return !(followsOperand && sameLine && (depth_ > 0 || definesRate));
  }

  void add(TokenKind kind, std::size_t length) {
    const std::string_view text = source_.substr(at_, length);
    tokens_.push_back(
        {kind,
         text,
         {static_cast<std::uint32_t>(at_), static_cast<std::uint32_t>(at_ + text.size())}});
    depth_ += (text == "(" || text == "[" ? 1 : 0) - (text == ")" || text == "]" ? 1 : 0);
    if (text == ";") {
      statement_.clear();
      depth_ = 0;
    } else if (kind != TokenKind::Comment && (text != "%" || !statement_.empty())) {
      statement_.push_back(tokens_.back());
    }
  }

  std::string_view source_;
  std::size_t at_ = 0;
  int depth_ = 0;
  std::vector<Token> tokens_;
  std::vector<Token> statement_;  // Since the last semicolon.
};

}  // namespace

std::vector<Token> lex(std::string_view source) { return Lexer(source).run(); }

std::vector<Token> significantTokens(std::string_view source) {
  std::vector<Token> tokens = lex(source);
  std::erase_if(tokens, [](const Token& token) { return token.kind == TokenKind::Comment; });
  return tokens;
}

bool isPassiveName(std::string_view name) { return name == "infty" || name == "T"; }

std::string identifierOf(std::string_view name) {
  const bool quoted = !startsName(name[0]);
  std::string identifier = quoted ? "quoted_" : "";
  for (const char c : quoted ? name.substr(1, name.size() - 2) : name) {
    identifier += c == '\'' ? "_prime" : std::string(1, continuesName(c) ? c : '_');
  }
  return identifier;
}

std::vector<std::size_t> definedNames(const std::vector<Token>& tokens) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
    std::size_t next = i + 1;
    if (tokens[next].text == "[") {
      do {
        ++next;
      } while (tokens[next].kind == TokenKind::Name || tokens[next].text == ",");
      next += tokens[next].text == "]" ? 1 : 0;
    }
    if (tokens[i].kind == TokenKind::Name &&
        (tokens[next].text == "=" || tokens[next].text == ":=")) {
      found.push_back(i);
    }
  }
  return found;
}

}  // namespace sojourn::pepa
