#include "core/exchange/pnml/export/formula_writer.h"

#include <array>
#include <charconv>
#include <cmath>

#include <fmt/format.h>

#include "core/language/parser.h"
#include "core/language/phrases.h"
#include "core/language/printer.h"

namespace sojourn::pnml {
namespace {

using syntax::Expression;
using Kind = Expression::Kind;

struct Piece : Printed {
  bool integer = true;
  bool nonNegative = true;
  bool mayFail = false;  ///< It divides by something that depends on the marking.
  bool constant = false;
};

Piece combined(const Piece& left, char symbol, const Piece& right) {
  constexpr std::size_t longest = 10'000;
  if (left.code.size() + right.code.size() > longest) {
    throw Inexpressible("the formula would be longer than " + counted(longest, "character"));
  }
  return {printInfix(left, {&symbol, 1}, right, InfixStyle::Compact),
          left.integer && right.integer && symbol != '/',
          left.nonNegative && right.nonNegative && symbol != '-',
          left.mayFail || right.mayFail || (symbol == '/' && !right.constant)};
}

Piece operator+(const Piece& left, const Piece& right) { return combined(left, '+', right); }
Piece operator-(const Piece& left, const Piece& right) { return combined(left, '-', right); }
Piece operator*(const Piece& left, const Piece& right) { return combined(left, '*', right); }
Piece operator/(const Piece& left, const Piece& right) { return combined(left, '/', right); }

// The grammar has neither exponents nor a sign.
Piece number(double value, bool integer = true) {
  std::array<char, 400> digits{};
  char* end =
      std::to_chars(digits.begin(), digits.end(), std::abs(value), std::chars_format::fixed).ptr;
  const Piece size{{{digits.data(), end}}, integer};
  Piece made = value < 0 ? number(0) - size : size;
  made.constant = true;
  return made;
}

Piece rounded(std::string_view function, const Piece& operand) {
  return {printCall(function, {operand}), true, operand.nonNegative, operand.mayFail};
}

Piece knownNonNegative(Piece piece) {
  piece.nonNegative = true;
  return piece;
}

// 1 or 0. The divisor is a power of two that no count reaches, so the quotient is exact.
Piece isNegative(const Piece& piece) {
  return knownNonNegative(number(0) - rounded("floor", piece / number(0x1p53)));
}

Piece isPositive(const Piece& piece) {
  return piece.nonNegative ? rounded("ceil", piece / number(0x1p53))
                           : isNegative(number(0) - piece);
}

Piece isNonZero(const Piece& piece) {
  return piece.nonNegative ? isPositive(piece) : isPositive(piece) + isNegative(piece);
}

Piece negation(const Piece& truth) { return knownNonNegative(number(1) - truth); }

// C cuts towards zero, which is upwards below it.
Piece truncated(const Piece& piece) {
  const Piece down = rounded("floor", piece);
  return piece.nonNegative ? down : down + isNegative(piece) * (rounded("ceil", piece) - down);
}

// Both sides are always evaluated, so the condition cannot protect a division.
Piece choice(const Piece& truth, const Piece& yes, const Piece& no) {
  if (yes.mayFail || no.mayFail) {
    throw Inexpressible("a formula cannot divide by a place under a condition");
  }
  return truth * yes + negation(truth) * no;
}

class Writer {
 public:
  Writer(const Code& code, Symbols& symbols) : code_(code), symbols_(symbols) {}

  Piece write(const Expression& expression) const {
    const std::vector<Expression>& operands = expression.operands;
    if (const auto place = symbols_.placeIn(expression)) {
      return {{fmt::format("#({})", symbols_.idOf(*place))}};
    }
    if (!symbols_.readsMarking(expression)) {
      const Code text = textOf(expression, code_);
      const double value = symbols_.valueOf(text);  // First, so that a refusal quotes the code.
      return number(value, symbols_.isInteger(text));
    }
    switch (expression.kind) {
      case Kind::Unary:
        return unary(expression.text, write(operands[0]));
      case Kind::Binary:
        return binary(expression.text, write(operands[0]), write(operands[1]));
      case Kind::Conditional:
        return choice(isNonZero(write(operands[0])), write(operands[1]), write(operands[2]));
      case Kind::Cast:
        return cast(expression.text, write(operands[0]));
      case Kind::Call:
        return call(operands);
      default:
        refuse(textOf(expression, code_));
    }
  }

 private:
  [[noreturn]] static void refuse(std::string_view what) {
    throw Inexpressible(fmt::format("a PNML formula cannot apply '{}' to the marking", what));
  }

  static Piece unary(const std::string& symbol, const Piece& operand) {
    if (symbol == "-") {
      return number(0) - operand;
    }
    if (symbol == "!") {
      return negation(isNonZero(operand));
    }
    if (symbol != "+") {
      refuse(symbol);
    }
    return operand;
  }

  static Piece binary(const std::string& symbol, const Piece& left, const Piece& right) {
    if (symbol == "/" && left.integer && right.integer) {
      return truncated(left / right);
    }
    if (symbol == "%") {
      Piece rest = left - right * truncated(left / right);
      rest.nonNegative = left.nonNegative;
      return rest;
    }
    if (symbol == "+" || symbol == "-" || symbol == "*" || symbol == "/") {
      return combined(left, symbol[0], right);
    }
    if (symbol == "&&" || symbol == "||") {
      return symbol == "&&" ? choice(isNonZero(left), isNonZero(right), number(0))
                            : choice(isNonZero(left), number(1), isNonZero(right));
    }
    if (symbol == "==" || symbol == "!=") {
      const Piece differ = isNonZero(left - right);
      return symbol == "!=" ? differ : negation(differ);
    }
    if (symbol == "<" || symbol == ">") {
      return isNegative(symbol == "<" ? left - right : right - left);
    }
    if (symbol == "<=" || symbol == ">=") {
      return negation(isNegative(symbol == "<=" ? right - left : left - right));
    }
    refuse(symbol);
  }

  static Piece cast(const std::string& type, Piece operand) {
    if (type == "double") {
      operand.integer = false;
      return operand;
    }
    if (type == "int" || type == "long") {
      return operand.integer ? operand : truncated(operand);
    }
    refuse("(" + type + ")");
  }

  Piece call(const std::vector<Expression>& operands) const {
    const std::string& function = operands[0].text;
    if ((function == "floor" || function == "ceil") && operands.size() == 2) {
      return cast("double", rounded(function, write(operands[1])));
    }
    if ((function == "min" || function == "max") && operands.size() == 3) {
      const Piece a = write(operands[1]);
      const Piece b = write(operands[2]);
      return choice(isNegative(function == "min" ? a - b : b - a), a, b);
    }
    refuse(function);
  }

  const Code& code_;
  Symbols& symbols_;
};

}  // namespace

std::string pipeFormula(const Code& expression, Symbols& symbols) {
  return Writer(expression, symbols).write(parseInitializer(expression)).code;
}

}  // namespace sojourn::pnml
