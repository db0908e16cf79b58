#include "core/exchange/jani/code_writer.h"

#include <algorithm>
#include <array>

#include <fmt/format.h>

namespace sojourn::jani {
namespace {

enum Precedence {
  Conditional,
  Disjunction,
  Conjunction,
  Comparison,
  Sum,
  Product,
  Prefix,
  Primary
};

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

std::string realLiteral(double value) {
  const std::string digits = fmt::format("{}", value);
  return digits + (digits.find_first_of(".e") == std::string::npos ? ".0" : "");
}

std::string_view infix(Operator op) {
  constexpr std::array symbols = {
      "||", "&&", "!", "==", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/", "%"};
  return symbols.at(static_cast<std::size_t>(op) - static_cast<std::size_t>(Operator::Or));
}

bool isIntegerProduct(const Expr& expression) {
  return expression->op == Operator::Multiply && expression->sort == Sort::Int;
}

}  // namespace

std::string CodeWriter::operator()(const Expr& expression) { return write(expression).text; }

std::string CodeWriter::asReal(const Expr& expression) {
  return (isIntegerProduct(expression) ? widened(expression) : write(expression)).text;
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

std::string CodeWriter::atLeast(int precedence, Piece piece) {
  return piece.precedence < precedence ? "(" + piece.text + ")" : std::move(piece.text);
}

CodeWriter::Piece CodeWriter::call(const std::string& function,
                                   const std::vector<Expr>& arguments) {
  std::vector<std::string> written;
  written.reserve(arguments.size());
  for (const Expr& argument : arguments) {
    written.push_back(write(argument).text);
  }
  return {fmt::format("{}({})", function, fmt::join(written, ", ")), Primary};
}

CodeWriter::Piece CodeWriter::helper(const std::string& function,
                                     const std::vector<Expr>& arguments) {
  used_.insert(function);
  return call(function, arguments);
}

// A product is widened from its first factor on, because JANI's integers do not overflow.
CodeWriter::Piece CodeWriter::widened(const Expr& expression) {
  if (expression->sort == Sort::Real) {
    return write(expression);
  }
  if (expression->value) {
    return write(real(*expression->value));
  }
  if (isIntegerProduct(expression)) {
    const Expr& right = expression->operands[1];
    return {fmt::format("{} * {}", atLeast(Product, widened(expression->operands[0])),
                        atLeast(Prefix, isIntegerProduct(right) ? widened(right) : write(right))),
            Product};
  }
  return call("double", {expression});
}

CodeWriter::Piece CodeWriter::arithmetic(const Term& term) {
  const Expr& a = term.operands[0];
  const Expr& b = term.operands[1];
  if (term.op == Operator::Modulo && (term.sort == Sort::Real || !a->nonNegative)) {
    return helper(term.sort == Sort::Real ? "real_modulo" : "modulo", term.operands);
  }
  if (term.op == Operator::Subtract && a->value == 0 && term.sort == b->sort) {
    return {"-" + atLeast(Primary, write(b)), Prefix};
  }
  const bool isReal = term.sort == Sort::Real;
  bool widenLeft = isReal && isIntegerProduct(a);
  bool widenRight = isReal && isIntegerProduct(b);
  if (isReal && a->sort != Sort::Real && b->sort != Sort::Real && !widenLeft && !widenRight) {
    (b->value && !a->value ? widenRight : widenLeft) = true;
  }
  const int precedence = term.op <= Operator::Subtract ? Sum : Product;
  return {fmt::format("{} {} {}", atLeast(precedence, widenLeft ? widened(a) : write(a)),
                      infix(term.op), atLeast(precedence + 1, widenRight ? widened(b) : write(b))),
          precedence};
}

CodeWriter::Piece CodeWriter::write(const Expr& expression) {
  const Term& term = *expression;
  const auto part = [&](std::size_t index, int precedence) {
    return atLeast(precedence, write(term.operands[index]));
  };
  switch (term.op) {
    case Operator::Literal:
      if (term.sort == Sort::Bool) {
        return {term.value == 0 ? "false" : "true", Primary};
      }
      return {
          term.sort == Sort::Real ? realLiteral(*term.value) : fmt::format("{:.0f}", *term.value),
          term.nonNegative ? Primary : Prefix};
    case Operator::Constant:
      constants_.insert(term.name);
      return {term.name, Primary};
    case Operator::Variable:
    case Operator::Local:
      return {term.name, Primary};
    case Operator::Call:
    case Operator::Math:
      return call(term.name, term.operands);
    case Operator::Choice:
      return {fmt::format("{} ? {} : {}", part(0, Disjunction), part(1, Disjunction),
                          part(2, Conditional)),
              Conditional};
    case Operator::Or:
    case Operator::And: {
      std::vector<std::string> parts;
      for (const Expr& each : chainOf(term.op, expression)) {
        parts.push_back(atLeast(Comparison, write(each)));
      }
      return {fmt::format("{}", fmt::join(parts, fmt::format(" {} ", infix(term.op)))),
              term.op == Operator::Or ? Disjunction : Conjunction};
    }
    case Operator::Not:
      return {"!" + part(0, Prefix), Prefix};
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
      return {
          "long(" + call(term.op == Operator::Floor ? "floor" : "ceil", term.operands).text + ")",
          Primary};
    case Operator::Truncate:
      return call("long", term.operands);
    case Operator::Whole:
      return helper("whole_number", term.operands);
    case Operator::Within:
      return helper("within_bounds", term.operands);
    case Operator::Element:
      return {fmt::format("{}[{}]", part(0, Primary), part(1, Conditional)), Primary};
    case Operator::List: {
      const std::string list = call("", term.operands).text;
      return {"{" + list.substr(1, list.size() - 2) + "}", Primary};
    }
    case Operator::Construct:
    case Operator::Updated:
      throw TooLarge("an array is too long to be written out");
    default:
      break;
  }
  if (isComparison(term.op)) {
    return {fmt::format("{} {} {}", part(0, Sum), infix(term.op), part(1, Sum)), Comparison};
  }
  return arithmetic(term);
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
