#include "core/language/expression_parser.h"

#include <algorithm>
#include <initializer_list>

#include <fmt/format.h>

namespace sojourn {
namespace {

using syntax::Expression;

constexpr int tallestExpression = 1000;

bool isOneOf(std::string_view text, std::initializer_list<std::string_view> choices) {
  return isIn(text, choices);
}

bool isBuiltInTypeWord(std::string_view text) {
  return isOneOf(text, {"void", "bool", "char", "short", "int", "long", "float", "double", "signed",
                        "unsigned"});
}

}  // namespace

template <typename... Operands>
Expression ExpressionParser::make(Kind kind, std::string_view text, std::uint32_t begin,
                                  Operands... operands) {
  Expression made{kind, std::string(text), {}, tokens_.since(begin)};
  made.operands.reserve(sizeof...(operands));
  (append(made, std::move(operands)), ...);
  return made;
}

void ExpressionParser::append(Expression& parent, Expression operand) const {
  parent.height = std::max(parent.height, operand.height + 1);
  if (parent.height > tallestExpression) {
    tokens_.fail(fmt::format("this expression is too long, with more than {} terms in a row; split "
                             "it into several statements",
                             tallestExpression),
                 parent.range);
  }
  parent.operands.push_back(std::move(operand));
}

Expression ExpressionParser::expression() {
  const std::uint32_t begin = tokens_.peek().range.begin;
  Expression left = assignment();
  while (tokens_.accept(",")) {
    Expression right = assignment();
    left = make(Kind::Binary, ",", begin, std::move(left), std::move(right));
  }
  return left;
}

Expression ExpressionParser::assignment() {
  const TokenCursor::Nested nested(tokens_);
  const std::uint32_t begin = tokens_.peek().range.begin;
  Expression left = binary(Precedence::Or);
  if (tokens_.accept("?")) {
    Expression chosen = expression();
    tokens_.expect(":");
    Expression otherwise = assignment();
    return make(Kind::Conditional, "?", begin, std::move(left), std::move(chosen),
                std::move(otherwise));
  }
  if (isOneOf(tokens_.peek().text,
              {"=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>="})) {
    const std::string_view symbol = tokens_.take().text;
    Expression right = initializer();
    return make(Kind::Assign, symbol, begin, std::move(left), std::move(right));
  }
  return left;
}

Expression ExpressionParser::initializer() {
  if (!tokens_.at("{")) {
    return assignment();
  }
  const TokenCursor::Nested nested(tokens_);
  const std::uint32_t begin = tokens_.take().range.begin;
  Expression list = make(Kind::List, "", begin);
  while (!tokens_.at("}")) {
    append(list, initializer());
    if (!tokens_.accept(",")) {
      break;
    }
  }
  tokens_.expect("}");
  list.range = tokens_.since(begin);
  return list;
}

syntax::Dimensions ExpressionParser::dimensions() {
  constexpr std::size_t mostDimensions = 32;
  syntax::Dimensions found;
  while (tokens_.accept("[")) {
    if (found.size() == mostDimensions) {
      tokens_.fail(fmt::format("an array has at most {} dimensions", mostDimensions),
                   tokens_.peek().range);
    }
    if (found.empty() && tokens_.at("]")) {
      found.emplace_back();
    } else {
      found.emplace_back(assignment());
    }
    tokens_.expect("]");
  }
  return found;
}

Expression ExpressionParser::binary(Precedence weakest) {
  const std::uint32_t begin = tokens_.peek().range.begin;
  Expression left = unary();
  while (precedenceOf(tokens_.peek().text) >= weakest) {
    const Token& symbol = tokens_.take();
    Expression right = binary(above(precedenceOf(symbol.text)));
    left = make(Kind::Binary, symbol.text, begin, std::move(left), std::move(right));
  }
  return left;
}

Expression ExpressionParser::unary() {
  const Token& first = tokens_.peek();
  const std::uint32_t begin = first.range.begin;
  if (isOneOf(first.text, {"*", "&"})) {
    tokens_.fail("the language has no pointers; for a power, write pow(x, y)", first.range);
  }
  if (isOneOf(first.text, {"-", "+", "!", "~", "++", "--"})) {
    const TokenCursor::Nested nested(tokens_);
    tokens_.take();
    Expression operand = unary();
    return make(Kind::Unary, first.text, begin, std::move(operand));
  }
  if (tokens_.accept("sizeof")) {
    return sizeOf(begin);
  }
  if (atTypeInParentheses()) {
    const TokenCursor::Nested nested(tokens_);
    tokens_.take();
    const std::string type = typeName();
    tokens_.expect(")");
    Expression operand = unary();
    return make(Kind::Cast, type, begin, std::move(operand));
  }
  return postfix(primary(), begin);
}

Expression ExpressionParser::sizeOf(std::uint32_t begin) {
  const TokenCursor::Nested nested(tokens_);
  if (!atTypeInParentheses()) {
    Expression operand = unary();
    return make(Kind::Unary, "sizeof", begin, std::move(operand));
  }
  tokens_.take();
  const std::string type = typeName();
  tokens_.expect(")");
  return make(Kind::Unary, "sizeof", begin, make(Kind::TypeName, type, begin));
}

Expression ExpressionParser::postfix(Expression operand, std::uint32_t begin) {
  while (true) {
    if (tokens_.accept("[")) {
      Expression index = expression();
      tokens_.expect("]");
      operand = make(Kind::Index, "", begin, std::move(operand), std::move(index));
    } else if (tokens_.accept(".") || tokens_.accept("->")) {
      const std::string_view member = tokens_.expectName("the name of a member").text;
      operand = make(Kind::Member, member, begin, std::move(operand));
    } else if (tokens_.at("++") || tokens_.at("--")) {
      const std::string_view symbol = tokens_.take().text;
      operand = make(Kind::Postfix, symbol, begin, std::move(operand));
    } else if (tokens_.accept("(")) {
      operand = make(Kind::Call, "", begin, std::move(operand));
      for (bool more = !tokens_.at(")"); more; more = tokens_.accept(",")) {
        append(operand, initializer());
      }
      tokens_.expect(")");
      operand.range = tokens_.since(begin);
    } else {
      return operand;
    }
  }
}

Expression ExpressionParser::primary() {
  if (tokens_.at("std") && tokens_.at("::", 1)) {
    tokens_.take();
    tokens_.take();
  }
  const Token& token = tokens_.peek();
  const std::uint32_t begin = token.range.begin;
  if (tokens_.accept("(")) {
    Expression inner = expression();
    tokens_.expect(")");
    inner.parenthesized = true;
    return inner;
  }
  if (tokens_.accept("static_cast")) {
    tokens_.expect("<");
    const std::string type = typeName();
    tokens_.expect(">");
    return castInFunctionStyle(type, begin);
  }
  if (isBuiltInTypeWord(token.text) && tokens_.at("(", 1)) {
    return castInFunctionStyle(typeName(), begin);
  }
  if (token.kind == TokenKind::Name && tokens_.at("::", 1)) {
    tokens_.fail("'" + std::string(token.text) + "::" + std::string(tokens_.peek(2).text) +
                     "' is C++ from outside the model, which code cannot reach",
                 {begin, tokens_.peek(2).range.end});
  }
  if (token.kind == TokenKind::Text) {
    tokens_.fail("the language has no strings and no input or output", token.range);
  }
  const bool isName = token.kind == TokenKind::Name || isOneOf(token.text, {"true", "false"});
  if (!isName && token.kind != TokenKind::Number && token.kind != TokenKind::Character) {
    tokens_.failExpecting("a value");
  }
  tokens_.take();
  const Kind literal = token.kind == TokenKind::Number ? Kind::Number : Kind::Character;
  return make(isName ? Kind::Name : literal, token.text, begin);
}

Expression ExpressionParser::castInFunctionStyle(const std::string& type, std::uint32_t begin) {
  tokens_.expect("(");
  Expression operand = assignment();
  tokens_.expect(")");
  return make(Kind::Cast, type, begin, std::move(operand));
}

bool ExpressionParser::atTypeInParentheses() const {
  if (!tokens_.at("(")) {
    return false;
  }
  if (atTypeKeyword(1)) {
    return !tokens_.at("(", 2);
  }
  const Token& name = tokens_.peek(1);
  return name.kind == TokenKind::Name && tokens_.at(")", 2) &&
         (declaredTypes_.contains(name.text) || (isTypeName_ && isTypeName_(name.text)));
}

bool ExpressionParser::atTypeKeyword(std::size_t ahead) const {
  const Token& token = tokens_.peek(ahead);
  return token.kind == TokenKind::Keyword &&
         (isBuiltInTypeWord(token.text) || isOneOf(token.text, {"struct", "enum"}));
}

std::string ExpressionParser::typeName() {
  if (isBuiltInTypeWord(tokens_.peek().text)) {
    return builtInTypeName();
  }
  if (!tokens_.accept("struct")) {
    tokens_.accept("enum");
  }
  return std::string(tokens_.expectName("a type").text);
}

// C lets the words of a type come in any order, and `int` be left out.
std::string ExpressionParser::builtInTypeName() {
  const std::uint32_t begin = tokens_.peek().range.begin;
  std::multiset<std::string_view> words;
  while (isBuiltInTypeWord(tokens_.peek().text)) {
    words.insert(tokens_.take().text);
  }
  const std::size_t unsignedWords = words.erase("unsigned");
  const std::size_t signWords = unsignedWords + words.erase("signed");
  if (words.count("long") == 2) {
    words.erase(words.find("long"));
  }
  if (words.contains("short") || words.contains("long")) {
    words.erase("int");
  }
  const std::string base(words.empty() ? "int" : *words.begin());
  const bool takesSign = isOneOf(base, {"char", "short", "int", "long"});
  if (words.size() > 1 || signWords > (takesSign ? 1 : 0)) {
    tokens_.fail("this is not a type of the language", tokens_.since(begin));
  }
  return unsignedWords == 1 ? "unsigned " + base : base;
}

}  // namespace sojourn
