#pragma once

#include <set>
#include <string>

#include "core/language/parser.h"
#include "core/language/printer.h"
#include "core/language/token_cursor.h"

namespace sojourn {

/// Parses expressions, by precedence climbing, and the names of types, for the statement parser.
class ExpressionParser {
 public:
  ExpressionParser(TokenCursor& tokens, const IsTypeName& isTypeName)
      : tokens_(tokens), isTypeName_(isTypeName) {}

  syntax::Expression expression();
  syntax::Expression assignment();
  syntax::Expression initializer();
  syntax::Dimensions dimensions();

  /// Whether the token `ahead` is a keyword that begins a type, such as `unsigned` or `struct`.
  bool atTypeKeyword(std::size_t ahead = 0) const;
  std::string typeName();
  void addTypeName(std::string name) { declaredTypes_.insert(std::move(name)); }

 private:
  using Kind = syntax::Expression::Kind;

  syntax::Expression binary(Precedence weakest);
  syntax::Expression unary();
  syntax::Expression postfix(syntax::Expression operand, std::uint32_t begin);
  syntax::Expression primary();
  syntax::Expression sizeOf(std::uint32_t begin);
  syntax::Expression castInFunctionStyle(const std::string& type, std::uint32_t begin);
  bool atTypeInParentheses() const;
  std::string builtInTypeName();

  template <typename... Operands>
  syntax::Expression make(Kind kind, std::string_view text, std::uint32_t begin,
                          Operands... operands);
  void append(syntax::Expression& parent, syntax::Expression operand) const;

  TokenCursor& tokens_;
  const IsTypeName& isTypeName_;
  std::set<std::string, std::less<>> declaredTypes_;
};

}  // namespace sojourn
