#include "core/language/printer.h"

#include <map>

namespace sojourn {

Precedence precedenceOf(std::string_view symbol) {
  using enum Precedence;
  static const std::map<std::string_view, Precedence> table = {
      {"||", Or},       {"&&", And},      {"|", BitOr},    {"^", BitXor},   {"&", BitAnd},
      {"==", Equality}, {"!=", Equality}, {"<", Relation}, {">", Relation}, {"<=", Relation},
      {">=", Relation}, {"<<", Shift},    {">>", Shift},   {"+", Sum},      {"-", Sum},
      {"*", Product},   {"/", Product},   {"%", Product}};
  return valueOr(table, symbol, Conditional);
}

std::string Printed::within(Precedence least) const {
  return precedence < least ? "(" + code + ")" : code;
}

Printed printInfix(Printed left, std::string_view symbol, const Printed& right, InfixStyle style) {
  const Precedence own = precedenceOf(symbol);
  const bool isClear = style == InfixStyle::Clear;
  const bool compares = own == Precedence::Equality || own == Precedence::Relation;
  const Precedence least = isClear && compares                ? above(Precedence::Relation)
                           : isClear && own == Precedence::Or ? above(Precedence::And)
                                                              : above(own);
  const bool chains = left.precedence == own && !(isClear && compares);
  std::string code = chains ? std::move(left.code) : left.within(least);
  const std::string_view space = style == InfixStyle::Compact ? "" : " ";
  code.append(space).append(symbol).append(space).append(right.within(least));
  return {std::move(code), own};
}

Printed printPrefix(std::string_view symbol, const Printed& operand) {
  return {std::string(symbol) + operand.within(Precedence::Primary), Precedence::Prefix};
}

Printed printConditional(const Printed& test, const Printed& yes, const Printed& no) {
  return {test.within(Precedence::Or) + " ? " + yes.within(Precedence::Or) + " : " + no.code,
          Precedence::Conditional};
}

Printed printCall(std::string_view function, const std::vector<Printed>& arguments) {
  std::string code = std::string(function) + "(";
  for (const Printed& argument : arguments) {
    code.append(&argument == arguments.data() ? "" : ", ").append(argument.code);
  }
  return {code + ")"};
}

std::string printComment(std::string text) {
  for (std::size_t at = 0; (at = text.find("*/", at)) != std::string::npos;) {
    text.insert(++at, " ");
  }
  return "/* " + text + " */";
}

}  // namespace sojourn
