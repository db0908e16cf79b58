#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>

#include "core/language/builtins.h"
#include "core/language/checker.h"
#include "core/language/slip.h"

// Valid C that seldom means what it seems to.
namespace sojourn {
namespace {

using Kind = syntax::Expression::Kind;

bool isOperator(const syntax::Expression& syntax, std::string_view symbol) {
  return syntax.kind == Kind::Binary && syntax.text == symbol;
}

bool isOrdering(const syntax::Expression& syntax) {
  return syntax.kind == Kind::Binary &&
         (syntax.text == "<" || syntax.text == "<=" || syntax.text == ">" || syntax.text == ">=");
}

bool isNumeral(const syntax::Expression& syntax, std::string_view digits) {
  return syntax.kind == Kind::Number && syntax.text == digits;
}

bool writtenAlike(const syntax::Expression& a, const syntax::Expression& b) {
  return a.kind == b.kind && a.text == b.text &&
         std::ranges::equal(a.operands, b.operands, writtenAlike);
}

// `x + 1` or `x - 1`.
bool isNextTo(const syntax::Expression& neighbour, const syntax::Expression& x) {
  return (isOperator(neighbour, "+") || isOperator(neighbour, "-")) &&
         isNumeral(neighbour.operands[1], "1") && writtenAlike(neighbour.operands[0], x);
}

// `x + divisor - 1`, with or without brackets around the last two.
bool roundsUp(const syntax::Expression& dividend, const syntax::Expression& divisor) {
  const auto isOneLess = [](const syntax::Expression& syntax) {
    return isOperator(syntax, "-") && isNumeral(syntax.operands[1], "1");
  };
  if (isOperator(dividend, "+") && isOneLess(dividend.operands[1])) {
    return writtenAlike(dividend.operands[1].operands[0], divisor);
  }
  return isOneLess(dividend) && isOperator(dividend.operands[0], "+") &&
         writtenAlike(dividend.operands[0].operands[1], divisor);
}

// The last test in a chain such as `a == 1 || b == 2 || 3`, passing over its bare operands.
const syntax::Expression& lastTestIn(const syntax::Expression& chain) {
  if (!isOperator(chain, "||") && !isOperator(chain, "&&")) {
    return chain;
  }
  return lastTestIn(chain.operands[chain.operands[1].kind == Kind::Binary ? 1 : 0]);
}

bool isFractionless(double value) { return value == std::trunc(value); }

// `x + 0.5` of a real x, which is cut in order to round x.
bool addsHalfToRound(const Node& value) {
  return value.op == Op::Add && value.operands[1].op == Op::Constant &&
         value.operands[1].value.real() == 0.5 && value.operands[0].op != Op::Convert;
}

}  // namespace

void Checker::warnOfSlip(const char* slip, std::string message, SourceRange range) {
  environment_.diagnostics().push_back({.severity = Severity::Warning,
                                        .message = std::move(message),
                                        .path = source_.path,
                                        .range = range,
                                        .slip = slip,
                                        .about = quote(range)});
}

void Checker::warnOfOperators(const Expression& binary) {
  const Expression& left = binary.operands[0];
  const Expression& right = binary.operands[1];
  if (isOrdering(binary) && isOrdering(left) && !left.parenthesized) {
    warn("'a < b < c' compares 0 or 1 with c; write 'a < b && b < c'", binary.range);
  }
  if (binary.text != "^") {
    return;
  }
  const Expression& base = left.kind == Kind::Binary ? left.operands[1] : left;
  const bool looksLikePower = base.text == "10" || base.text == "2" || right.text == "2" ||
                              (right.kind == Kind::Unary && right.text == "-");
  if (looksLikePower) {
    warn("'^' is the bitwise exclusive or; for a power, write pow(x, y) or a number like 1e-3",
         binary.range);
  }
}

// `1 / x` and `1 / 3` are slips wherever they stand. Others wait to be used as reals.
void Checker::noteDivision(const Node& quotient, SourceRange range, Divisions& divisions) {
  const Node& dividend = quotient.operands[0];
  const Node& divisor = quotient.operands[1];
  const auto literal = [&](const Node& node) {
    return isLiteral(node) ? environment_.staticValue(node) : std::nullopt;
  };
  const std::optional<Slot> below = literal(divisor);
  if (below && below->integer >= -1 && below->integer <= 1) {
    return;
  }
  const std::optional<Slot> above = below ? literal(dividend) : std::nullopt;
  if (above && below && above->integer % below->integer == 0) {
    return;
  }
  if (dividend.op == Op::Constant && (divisor.op == Op::Constant || dividend.value.integer == 1)) {
    warnOfDivision(range);
  } else {
    divisions.push_back(range);
  }
}

void Checker::warnOfDivision(SourceRange range) {
  warnOfSlip(slip::integerDivision,
             fmt::format("'{}' divides integers and drops the remainder; for a fraction, make one "
                         "of them a double, as in 1.0 / 3",
                         quote(range)),
             range);
}

// The number of pairs, `n * (n - 1) / 2`, and rounding up, `(n + k - 1) / k`.
bool Checker::roundsOnPurpose(const Expression& division) {
  const Expression& dividend = division.operands[0];
  const Expression& divisor = division.operands[1];
  if (isOperator(dividend, "*") && isNumeral(divisor, "2")) {
    return isNextTo(dividend.operands[0], dividend.operands[1]) ||
           isNextTo(dividend.operands[1], dividend.operands[0]);
  }
  return roundsUp(dividend, divisor);
}

void Checker::warnOfLostFraction(const Operand& value, const Type& to,
                                 std::optional<SourceRange> variable) {
  if (!to.isInteger() || to.scalar == Scalar::Bool || !isReal(value.type->scalar)) {
    return;
  }
  const Node node = number(value);
  const std::optional<Slot> known = environment_.staticValue(node);
  if ((known ? isFractionless(known->real()) : isWhole(node)) || addsHalfToRound(node)) {
    return;
  }
  warnOfSlip(slip::lostFraction,
             fmt::format("{}, so the fraction of '{}' is lost; if that is meant, write (int), "
                         "floor() or round()",
                         variable ? fmt::format("'{}' holds whole numbers", quote(*variable))
                                  : "an integer is taken here",
                         quote(value.range)),
             value.range);
}

bool Checker::isWhole(const Node& value) {
  const auto wholeFrom = [&](std::ptrdiff_t first) {
    return std::all_of(value.operands.begin() + first, value.operands.end(),
                       [&](const Node& operand) { return isWhole(operand); });
  };
  if (!isReal(value.type)) {
    return true;
  }
  switch (value.op) {
    case Op::Constant:
    case Op::Load: {
      const std::optional<Slot> known = environment_.staticValue(value);
      return known && isFractionless(known->real());
    }
    case Op::Convert:
    case Op::Negate:
    case Op::Absolute:
    case Op::Add:
    case Op::Subtract:
    case Op::Multiply:
    case Op::Minimum:
    case Op::Maximum:
    case Op::Old:
      return wholeFrom(0);
    case Op::If:
      return wholeFrom(1);
    case Op::Sequence:
      return isWhole(value.operands.back());
    case Op::Math: {
      constexpr auto rounding =
          std::to_array<std::string_view>({"floor", "ceil", "trunc", "round", "rint", "nearbyint"});
      constexpr auto keeping = std::to_array<std::string_view>(
          {"fabs", "fmin", "fmax", "fmod", "fdim", "pow", "exp2", "ldexp", "tgamma"});
      const std::string_view name = mathFunctions()[value.index].name;
      const std::optional<Slot> last = environment_.staticValue(value.operands.back());
      const bool inverts = name == "pow" && last && last->real() < 0;
      return isIn(name, rounding) || (isIn(name, keeping) && !inverts && wholeFrom(0));
    }
    default:
      return false;
  }
}

// A global that is 0 or 1 may be a switch, and a literal 0 or 1 may stand for false or true.
void Checker::warnOfConstantCondition(const Operand& operand, const Expression& other) {
  if (!operand.type->isNumber() || operand.type->scalar == Scalar::Bool) {
    return;
  }
  const Node value = number(operand);
  const std::optional<Slot> known = environment_.staticValue(value);
  if (!known) {
    return;
  }
  const double constant = asDouble(*known, value.type);
  const bool mayBeTruth = constant == 0 || constant == 1;
  const Expression& test = lastTestIn(other);
  const bool followsEquality =
      (isOperator(test, "==") || isOperator(test, "!=")) && test.range.end <= operand.range.begin;
  const bool isEnumerator = !operand.type->enumerators.empty();
  const bool isDeclared = operand.location && operand.location->readOnlyBecause == constantReason;
  const bool suspect = isLiteral(value) ? !mayBeTruth || followsEquality || isEnumerator ||
                                              other.kind == Kind::Number
                                        : followsEquality && (!mayBeTruth || isDeclared);
  if (!suspect) {
    return;
  }
  const std::string advice =
      followsEquality
          ? fmt::format("{} {} {}", quote(test.operands[0].range), test.text, quote(operand.range))
          : "x == 1 || x == 2";
  warnOfSlip(slip::constantCondition,
             fmt::format("'{}' is a condition by itself here, and is always {}; write each "
                         "comparison out, as in '{}'",
                         quote(operand.range), constant != 0, advice),
             operand.range);
}

}  // namespace sojourn
