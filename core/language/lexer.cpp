#include "core/language/lexer.h"

#include <algorithm>
#include <array>

#include "core/language/ascii.h"

namespace sojourn {
namespace {

bool startsName(char c) { return ascii::isLetter(c) || c == '_'; }
bool continuesName(char c) { return startsName(c) || ascii::isDigit(c); }
bool isKeyword(std::string_view text) { return std::ranges::binary_search(keywords(), text); }

struct Piece {
  TokenKind kind;
  std::size_t length;
};

Piece nameAt(std::string_view rest) {
  const auto length =
      static_cast<std::size_t>(std::ranges::find_if_not(rest, continuesName) - rest.begin());
  return {isKeyword(rest.substr(0, length)) ? TokenKind::Keyword : TokenKind::Name, length};
}

// As in C, a number runs on through letters and dots, so that "1.2.3" is one bad number.
Piece numberAt(std::string_view rest) {
  const bool hexadecimal = rest.starts_with("0x") || rest.starts_with("0X");
  const std::string_view exponentLetters = hexadecimal ? "pP" : "eE";
  std::size_t length = 1;
  for (; length < rest.size(); ++length) {
    const char c = rest[length];
    const bool exponentSign =
        (c == '+' || c == '-') && exponentLetters.find(rest[length - 1]) != std::string_view::npos;
    if (!continuesName(c) && c != '.' && !exponentSign) {
      break;
    }
  }
  return {TokenKind::Number, length};
}

Piece quotedAt(std::string_view rest) {
  std::size_t length = 1;
  for (; length < rest.size() && rest[length] != '\n'; ++length) {
    if (rest[length] == rest[0]) {
      return {rest[0] == '"' ? TokenKind::Text : TokenKind::Character, length + 1};
    }
    length += rest[length] == '\\' ? 1 : 0;
  }
  return {TokenKind::Invalid, std::min(length, rest.size())};
}

Piece symbolAt(std::string_view rest) {
  static constexpr auto compounds = std::to_array<std::string_view>(
      {"<<=", ">>=", "->", "++", "--", "<<", ">>", "<=", ">=", "==", "!=",
       "&&",  "||",  "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "::"});
  for (const std::string_view symbol : compounds) {
    if (rest[0] == symbol[0] && rest.starts_with(symbol)) {
      return {TokenKind::Symbol, symbol.size()};
    }
  }
  if (std::string_view("+-*/%<>=!&|^~?:;,.()[]{}#").find(rest[0]) != std::string_view::npos) {
    return {TokenKind::Symbol, 1};
  }
  std::size_t length = 1;
  while (length < rest.size() && continuesCharacter(rest[length])) {
    ++length;
  }
  return {TokenKind::Invalid, length};
}

Piece pieceAt(std::string_view rest) {
  if (startsName(rest[0])) {
    return nameAt(rest);
  }
  if (ascii::isDigit(rest[0]) || (rest[0] == '.' && rest.size() > 1 && ascii::isDigit(rest[1]))) {
    return numberAt(rest);
  }
  if (rest.starts_with("//")) {
    return {TokenKind::Comment, std::min(rest.find('\n'), rest.size())};
  }
  if (rest.starts_with("/*")) {
    const std::size_t close = rest.find("*/", 2);
    return close == std::string_view::npos ? Piece{TokenKind::Invalid, rest.size()}
                                           : Piece{TokenKind::Comment, close + 2};
  }
  return rest[0] == '"' || rest[0] == '\'' ? quotedAt(rest) : symbolAt(rest);
}

}  // namespace

std::vector<Token> tokenize(std::string_view code) {
  constexpr std::string_view space = " \t\r\n\f\v";
  std::vector<Token> tokens;
  const auto add = [&](TokenKind kind, std::size_t begin, std::size_t length) {
    tokens.push_back(
        {kind,
         code.substr(begin, length),
         {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(begin + length)}});
  };
  for (std::size_t at = code.find_first_not_of(space); at != std::string_view::npos;) {
    const Piece piece = pieceAt(code.substr(at));
    add(piece.kind, at, piece.length);
    at = code.find_first_not_of(space, at + piece.length);
  }
  add(TokenKind::End, code.size(), 0);
  return tokens;
}

int nestingChange(const Token& token) {
  if (token.text == "(" || token.text == "[" || token.text == "{") {
    return 1;
  }
  return token.text == ")" || token.text == "]" || token.text == "}" ? -1 : 0;
}

const std::vector<std::string_view>& keywords() {
  static const std::vector<std::string_view> sorted = {
      "bool",   "break",  "case", "char",    "const",    "continue", "default",
      "do",     "double", "else", "enum",    "false",    "float",    "for",
      "if",     "int",    "long", "return",  "short",    "signed",   "static",
      "struct", "switch", "true", "typedef", "unsigned", "void",     "while"};
  return sorted;
}

bool isName(std::string_view text) {
  return !text.empty() && startsName(text[0]) && std::ranges::all_of(text, continuesName) &&
         !isKeyword(text);
}

}  // namespace sojourn
