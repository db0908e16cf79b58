#include "core/exchange/jani/c_arithmetic.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

#include <fmt/format.h>

#include "core/language/arithmetic.h"
#include "core/language/builtins.h"

namespace sojourn::jani {
namespace {

Expr over(const Expr& a, const Expr& b) { return make(Operator::Divide, {a, b}); }
Expr power(const Expr& a, const Expr& b) { return make(Operator::Power, {a, b}); }
Expr floorOf(const Expr& a) { return make(Operator::Floor, {a}); }
Expr sizeOf(const Expr& a) { return a->nonNegative ? a : make(Operator::Absolute, {a}); }

Expr truncated(const Expr& a) {
  return make(a->nonNegative ? Operator::Floor : Operator::Truncate, {a});
}

Expr withSignOf(const Expr& sign, const Expr& size) {
  return sign->nonNegative
             ? size
             : choose(make(Operator::Less, {sign, integer(0)}), minus(integer(0), size), size);
}

// C's has the sign of the dividend.
Expr remainderOf(const Expr& a, const Expr& b) {
  if (a->nonNegative && a->sort == Sort::Int && b->sort == Sort::Int) {
    return make(Operator::Modulo, {a, sizeOf(b)});
  }
  return minus(a, times(truncated(over(a, b)), b));
}

[[noreturn]] void failOnWide(const Expr& culprit) {
  throw Inexpressible{"JANI cannot work on the bits of a 64-bit integer, or let one wrap round",
                      culprit};
}

Expr wrapped(const Expr& value, Scalar type) {
  if (type == Scalar::UnsignedLong && !value->nonNegative) {
    failOnWide(value);
  }
  if (type >= Scalar::Long) {
    return value;
  }
  const IntegerRange range = rangeOf(type == Scalar::Count ? Scalar::Int : type);
  const Expr shift = integer(-static_cast<double>(range.lowest));
  const Expr span = integer(static_cast<double>(range.highest - range.lowest + 1));
  // Adding the shift to the remainder, and not to the value, keeps every step in range.
  const Expr rest = make(Operator::Modulo, {value, span});
  return range.lowest == 0 ? rest : minus(make(Operator::Modulo, {plus(rest, shift), span}), shift);
}

Expr bothBits(const Expr& a, const Expr& b, Scalar type) {
  constexpr int width = 32;
  const auto isSmall = [](const Expr& mask) {
    return mask->value >= 0 && mask->value <= INT32_MAX;
  };
  if (type >= Scalar::Long && !isSmall(a) && !isSmall(b)) {
    failOnWide(plus(a, b));
  }
  std::vector<Expr> terms;
  for (int i = 0; i < width; ++i) {
    const double weight = std::ldexp(1, i);
    const auto bit = [&](const Expr& of) {
      return make(Operator::Modulo, {floorOf(over(of, integer(weight))), integer(2)});
    };
    const bool isSign = i == width - 1 && !isUnsigned(type);
    const Expr term = times(times(bit(a), bit(b)), integer(isSign ? -weight : weight));
    if (term->value != 0) {
      terms.push_back(term);
    }
  }
  return joined(Operator::Add, terms, integer(0));
}

Expr bitwise(const Node& node, const Expr& left, const Expr& right) {
  if (left->sort == Sort::Bool && right->sort == Sort::Bool) {
    return make(node.op == Op::BitAnd  ? Operator::And
                : node.op == Op::BitOr ? Operator::Or
                                       : Operator::NotEqual,
                {left, right});
  }
  const Expr a = asInteger(left);
  const Expr b = asInteger(right);
  Expr both = bothBits(a, b, node.type);
  if (node.op == Op::BitAnd) {
    return both;
  }
  return plus(minus(a, both), node.op == Op::BitOr ? b : minus(b, both));
}

Expr converted(const Node& node, const Expr& value) {
  if (node.type == Scalar::Bool) {
    return asTruth(value);
  }
  if (isReal(node.from)) {
    return isReal(node.type) ? asNumber(value) : truncated(asNumber(value));
  }
  const bool fits = isReal(node.type) || node.op == Op::Exact || value->sort == Sort::Bool;
  return fits ? asInteger(value) : wrapped(asInteger(value), node.type);
}

Expr mathematics(std::string_view name, std::span<const Expr> operands) {
  const Expr a = asNumber(operands[0]);
  const Expr b = asNumber(operands.back());
  const auto logarithm = [](const Expr& of) { return make(Operator::Math, {of}, "log"); };
  const Expr e = real(std::numbers::e);
  const std::map<std::string_view, std::function<Expr()>> rewritten = {
      {"sqrt", [&] { return power(a, real(0.5)); }},
      {"cbrt", [&] { return withSignOf(a, power(sizeOf(a), real(1.0 / 3))); }},
      {"exp", [&] { return power(e, a); }},
      {"exp2", [&] { return power(real(2), a); }},
      {"expm1", [&] { return minus(power(e, a), integer(1)); }},
      {"log1p", [&] { return logarithm(plus(integer(1), a)); }},
      {"fabs", [&] { return sizeOf(a); }},
      {"floor", [&] { return floorOf(a); }},
      {"ceil", [&] { return make(Operator::Ceiling, {a}); }},
      {"trunc", [&] { return truncated(a); }},
      {"round", [&] { return withSignOf(a, floorOf(plus(sizeOf(a), real(0.5)))); }},
      {"pow", [&] { return power(a, b); }},
      {"hypot", [&] { return power(plus(times(a, a), times(b, b)), real(0.5)); }},
      {"fmod", [&] { return remainderOf(a, b); }},
      {"fmin",
       [&] {
         return make(Operator::Minimum, {a, b});
       }},
      {"fmax",
       [&] {
         return make(Operator::Maximum, {a, b});
       }},
      {"fdim",
       [&] {
         return make(Operator::Maximum, {minus(a, b), integer(0)});
       }},
      {"copysign", [&] { return withSignOf(b, sizeOf(a)); }},
      {"fma", [&] { return plus(times(a, asNumber(operands[1])), b); }},
      {"relative", [&] { return Expr(a); }}};
  const auto found = rewritten.find(name.ends_with("lround") ? "round" : name);
  if (found != rewritten.end()) {
    return found->second();
  }
  const std::set<std::string_view> shared = {"log",  "log2", "log10", "sin",   "cos",
                                             "tan",  "asin", "acos",  "atan",  "sinh",
                                             "cosh", "tanh", "asinh", "acosh", "atanh"};
  if (!shared.contains(name)) {
    throw Inexpressible{fmt::format("JANI has no function '{}'", name), plus(a, b)};
  }
  return make(Operator::Math, {a}, std::string(name));
}

Expr compared(const Node& node, const Expr& a, const Expr& b) {
  const auto op = static_cast<Operator>(static_cast<int>(Operator::Equal) +
                                        static_cast<int>(node.op) - static_cast<int>(Op::Equal));
  if (a->sort == Sort::Bool && b->value) {
    const auto holdsFor = [&](double number) { return make(op, {integer(number), asNumber(b)}); };
    return choose(a, holdsFor(1), holdsFor(0));
  }
  const auto operand = isReal(node.from) ? asNumber : asInteger;
  return make(op, {operand(a), operand(b)});
}

Expr arithmetic(const Node& node, const Expr& a, const Expr& b) {
  const auto twoToThe = [&] { return floorOf(power(integer(2), b)); };
  const auto fitted = [&](const Expr& value) {
    return isUnsigned(node.type) ? wrapped(value, node.type) : value;
  };
  switch (node.op) {
    case Op::Negate:
      return fitted(a->value && a->sort == Sort::Real ? real(-*a->value) : minus(integer(0), a));
    case Op::Complement:
      return fitted(minus(integer(-1), a));
    case Op::Absolute:
      return sizeOf(a);
    case Op::Add:
      return fitted(plus(a, b));
    case Op::Subtract:
      return fitted(minus(a, b));
    case Op::Multiply:
      return fitted(times(a, b));
    case Op::Divide:
      return isReal(node.type) ? over(a, b) : truncated(over(a, b));
    case Op::Remainder:
      return remainderOf(a, b);
    case Op::ShiftLeft:
      return wrapped(times(a, twoToThe()), node.type);
    case Op::ShiftRight:
      return floorOf(over(a, twoToThe()));
    default:
      return make(node.op == Op::Minimum ? Operator::Minimum : Operator::Maximum, {a, b});
  }
}

// The interpreter's own arithmetic settles what needs no marking.
Expr folded(const Node& node, std::span<const Expr> operands) {
  const bool takesReals =
      node.op == Op::Math || isReal(node.from == Scalar::Void ? node.type : node.from);
  std::array<Slot, 3> slots{};
  std::ranges::transform(operands, slots.begin(), [&](const Expr& operand) {
    return takesReals ? Slot::ofReal(*operand->value)
                      : Slot{static_cast<std::int64_t>(*asInteger(operand)->value)};
  });
  const std::optional<Slot> value = tryApply(node, slots);
  return value ? literalOf(*value, node.type) : nullptr;
}

}  // namespace

Expr asNumber(const Expr& value) {
  return value->sort == Sort::Bool ? make(Operator::Choice, {value, integer(1), integer(0)})
                                   : value;
}

Expr asTruth(const Expr& value) {
  if (value->sort == Sort::Bool) {
    return value;
  }
  const auto& parts = value->operands;
  if (value->op == Operator::Choice && (parts[1]->value || parts[2]->value)) {
    return make(Operator::Choice, {parts[0], asTruth(parts[1]), asTruth(parts[2])});
  }
  return make(Operator::NotEqual, {value, integer(0)});
}

Expr asInteger(const Expr& value) {
  if (value->sort == Sort::Real) {
    throw Inexpressible{"integers of more than 53 bits cannot be exported"};
  }
  return asNumber(value);
}

Expr literalOf(Slot value, Scalar type) {
  if (type == Scalar::Bool) {
    return truth(value.integer != 0);
  }
  const auto number = static_cast<double>(value.integer);
  if (!isReal(type) && std::abs(number) < 0x1p53 && (type != Scalar::UnsignedLong || number >= 0)) {
    return integer(number);
  }
  // Reals are copied as 64-bit integers. A true integer this large is refused where it is used.
  return real(value.real());
}

Expr choose(const Expr& test, const Expr& yes, const Expr& no) {
  // A loop that counts, or keeps the best so far, would otherwise double in size at each turn.
  const auto extends = [&](const Expr& sum, const Expr& start) {
    return !test->value && (sum->op == Operator::Add || sum->op == Operator::Subtract) &&
           sum->operands[0] == start;
  };
  if (extends(yes, no)) {
    return make(yes->op, {no, choose(test, yes->operands[1], integer(0))});
  }
  if (extends(no, yes)) {
    return make(no->op, {yes, choose(test, integer(0), no->operands[1])});
  }
  if (test->op >= Operator::Less && test->op <= Operator::GreaterOrEqual) {
    const bool inOrder = test->operands[0] == yes && test->operands[1] == no;
    if (inOrder || (test->operands[0] == no && test->operands[1] == yes)) {
      const bool takesLess = (test->op <= Operator::LessOrEqual) == inOrder;
      return make(takesLess ? Operator::Minimum : Operator::Maximum, {yes, no});
    }
  }
  const bool mixed = (yes->sort == Sort::Bool) != (no->sort == Sort::Bool);
  return make(Operator::Choice, {test, mixed ? asNumber(yes) : yes, mixed ? asNumber(no) : no});
}

Expr calculate(const Node& node, std::span<const Expr> operands) {
  if (node.op == Op::Not) {
    return negated(asTruth(operands[0]));
  }
  // `1.0 / 3` is kept as it stands, for tools that work in fractions.
  const bool keepsForm = isReal(node.type) && node.op >= Op::Add && node.op <= Op::Divide;
  if (!keepsForm &&
      std::ranges::all_of(operands, [](const Expr& each) { return each->value.has_value(); })) {
    return folded(node, operands);
  }
  const Expr& a = operands[0];
  const Expr& b = operands.back();
  if (node.op == Op::Convert || node.op == Op::Exact) {
    return converted(node, a);
  }
  if (node.op == Op::Math) {
    return mathematics(mathFunctions()[node.index].name, operands);
  }
  if (node.op >= Op::Equal) {
    return compared(node, a, b);
  }
  if (node.op >= Op::BitAnd && node.op <= Op::BitXor) {
    return bitwise(node, a, b);
  }
  const auto operand = isReal(node.type) ? asNumber : asInteger;
  return arithmetic(node, operand(a), operand(b));
}

}  // namespace sojourn::jani
