#include "core/exchange/jani/code_writer.h"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "core/exchange/common/text.h"

namespace sojourn::jani {
namespace {

struct Helper {
  std::string_view name;
  std::string_view definition;
};

constexpr auto allHelpers = std::to_array<Helper>(
    {{"modulo",
      "// JANI's remainder is never negative.\n"
      "long modulo(long a, long b) { return a % b < 0 ? a % b + abs(b) : a % b; }\n"},
     {"real_modulo",
      "double real_modulo(double a, double b) {\n"
      "  assert(b != 0);\n"
      "  return fmod(a, b) < 0 ? fmod(a, b) + abs(b) : fmod(a, b);\n"
      "}\n"},
     {"whole_number",
      "long whole_number(double x) {\n"
      "  assert(x == floor(x));\n"
      "  return x;\n"
      "}\n"},
     {"within_bounds",
      "long within_bounds(long value, long lower, long upper) {\n"
      "  assert(lower <= value && value <= upper);\n"
      "  return value;\n"
      "}\n"}});

std::string_view infix(Operator op) {
  constexpr std::array symbols = {
      "||", "&&", "!", "==", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/", "%"};
  return symbols.at(static_cast<std::size_t>(op) - static_cast<std::size_t>(Operator::Or));
}

bool isIntegerProduct(const Expr& expression) {
  return expression->op == Operator::Multiply && expression->sort == Sort::Int;
}

}  // namespace

std::string CodeWriter::operator()(const Expr& expression) { return write(expression).code; }

std::string CodeWriter::asReal(const Expr& expression) {
  return (isIntegerProduct(expression) ? widened(expression) : write(expression)).code;
}

std::string CodeWriter::helpers() const {
  std::string text;
  for (const Helper& each : allHelpers) {
    text += used_.contains(std::string(each.name)) ? each.definition : "";
  }
  return text;
}

std::vector<std::string> CodeWriter::reservedNames() {
  std::vector<std::string> names = {"true", "false", "assert", "DBL_MAX", "DBL_MIN"};
  for (const Helper& each : allHelpers) {
    names.emplace_back(each.name);
  }
  return names;
}

Printed CodeWriter::call(const std::string& function, const std::vector<Expr>& arguments) {
  const std::vector<Printed> written =
      transformed(arguments, [&](const Expr& argument) { return write(argument); });
  return printCall(function, written);
}

Printed CodeWriter::helper(const std::string& function, const std::vector<Expr>& arguments) {
  used_.insert(function);
  return call(function, arguments);
}

// A product is widened from its first factor on, because JANI's integers do not overflow.
Printed CodeWriter::widened(const Expr& expression) {
  if (expression->sort == Sort::Real) {
    return write(expression);
  }
  if (expression->value) {
    return write(real(*expression->value));
  }
  if (isIntegerProduct(expression)) {
    const Expr& right = expression->operands[1];
    return printInfix(widened(expression->operands[0]), "*",
                      isIntegerProduct(right) ? widened(right) : write(right));
  }
  return call("double", {expression});
}

Printed CodeWriter::arithmetic(const Term& term) {
  const Expr& a = term.operands[0];
  const Expr& b = term.operands[1];
  if (term.op == Operator::Modulo && (term.sort == Sort::Real || !a->nonNegative)) {
    return helper(term.sort == Sort::Real ? "real_modulo" : "modulo", term.operands);
  }
  if (term.op == Operator::Subtract && a->value == 0 && term.sort == b->sort) {
    return printPrefix("-", write(b));
  }
  const bool isReal = term.sort == Sort::Real;
  bool widenLeft = isReal && isIntegerProduct(a);
  bool widenRight = isReal && isIntegerProduct(b);
  if (isReal && a->sort != Sort::Real && b->sort != Sort::Real && !widenLeft && !widenRight) {
    (b->value && !a->value ? widenRight : widenLeft) = true;
  }
  return printInfix(widenLeft ? widened(a) : write(a), infix(term.op),
                    widenRight ? widened(b) : write(b));
}

Printed CodeWriter::write(const Expr& expression) {
  const Term& term = *expression;
  const auto part = [&](std::size_t index) { return write(term.operands[index]); };
  switch (term.op) {
    case Operator::Literal:
      if (term.sort == Sort::Bool) {
        return {term.value == 0 ? "false" : "true"};
      }
      return {
          term.sort == Sort::Real ? realLiteral(*term.value) : fmt::format("{:.0f}", *term.value),
          term.nonNegative ? Precedence::Primary : Precedence::Prefix};
    case Operator::Constant:
      constants_.insert(term.name);
      return {term.name};
    case Operator::Variable:
    case Operator::Local:
      return {term.name};
    case Operator::Call:
    case Operator::Math:
      return call(term.name, term.operands);
    case Operator::Choice:
      return printConditional(part(0), part(1), part(2));
    case Operator::Or:
    case Operator::And: {
      const std::vector<Expr> parts = chainOf(term.op, expression);
      Printed chain = write(parts[0]);
      for (std::size_t i = 1; i < parts.size(); ++i) {
        chain = printInfix(std::move(chain), infix(term.op), write(parts[i]));
      }
      return chain;
    }
    case Operator::Not:
      return printPrefix("!", part(0));
    case Operator::Power:
      return call("pow", term.operands);
    case Operator::Minimum:
      return call("min", term.operands);
    case Operator::Maximum:
      return call("max", term.operands);
    case Operator::Absolute:
      return call("abs", term.operands);
    case Operator::Floor:
    case Operator::Ceiling:
      return printCall("long",
                       {call(term.op == Operator::Floor ? "floor" : "ceil", term.operands)});
    case Operator::Truncate:
      return call("long", term.operands);
    case Operator::Whole:
      return helper("whole_number", term.operands);
    case Operator::Within:
      return helper("within_bounds", term.operands);
    case Operator::Element:
      return {fmt::format("{}[{}]", part(0).within(Precedence::Primary), part(1).code)};
    case Operator::List: {
      const std::string list = call("", term.operands).code;
      return {"{" + list.substr(1, list.size() - 2) + "}"};
    }
    case Operator::Construct:
    case Operator::Updated:
      throw TooLarge("an array is too long to be written out");
    default:
      break;
  }
  return isComparison(term.op) ? printInfix(part(0), infix(term.op), part(1)) : arithmetic(term);
}

std::string localTypeName(const Expr& value) {
  return value->sort == Sort::Int && value->rank == 0 ? "long" : typeName(value->sort);
}

std::string typeName(Sort sort) {
  return sort == Sort::Bool ? "bool" : sort == Sort::Int ? "int" : "double";
}

std::string dimensionsOf(const Expr& value, CodeWriter& write) {
  std::string text;
  for (const Expr& length : lengthsOf(value)) {
    text += "[" + write(length) + "]";
  }
  return text;
}

bool isWrittenOut(const Expr& value) {
  return value->rank == 0 ||
         (value->op == Operator::List && std::ranges::all_of(value->operands, isWrittenOut));
}

}  // namespace sojourn::jani
