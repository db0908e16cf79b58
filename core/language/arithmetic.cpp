#include "core/language/arithmetic.h"

#include <algorithm>
#include <cmath>

#include "core/language/builtins.h"
#include "core/language/fault.h"

namespace sojourn {
namespace {

std::uint64_t bitsOf(Slot slot) { return static_cast<std::uint64_t>(slot.integer); }

Slot wrap(std::uint64_t bits, Scalar type) {
  switch (type) {
    case Scalar::Char:
      return {static_cast<std::int8_t>(bits)};
    case Scalar::UnsignedChar:
      return {static_cast<std::uint8_t>(bits)};
    case Scalar::Short:
      return {static_cast<std::int16_t>(bits)};
    case Scalar::UnsignedShort:
      return {static_cast<std::uint16_t>(bits)};
    case Scalar::Count:
    case Scalar::Int:
      return {static_cast<std::int32_t>(bits)};
    case Scalar::UnsignedInt:
      return {static_cast<std::uint32_t>(bits)};
    default:
      return {static_cast<std::int64_t>(bits)};
  }
}

template <typename Real>
Slot toReal(Slot value, Scalar from) {
  if (isReal(from)) {
    return Slot::ofReal(static_cast<Real>(value.real()));
  }
  return Slot::ofReal(from == Scalar::UnsignedLong ? static_cast<Real>(bitsOf(value))
                                                   : static_cast<Real>(value.integer));
}

Slot truncate(const Node& node, Slot value) {
  const double whole = std::trunc(value.real());
  if (node.type == Scalar::UnsignedLong && whole >= 0 && whole < 0x1p64) {
    return {static_cast<std::int64_t>(static_cast<std::uint64_t>(whole))};
  }
  if (node.type != Scalar::UnsignedLong && whole >= -0x1p63 && whole < 0x1p63 &&
      rangeOf(node.type).holds(static_cast<std::int64_t>(whole))) {
    return {static_cast<std::int64_t>(whole)};
  }
  throw Fault{Fault::Kind::DoesNotFit, &node, value};
}

Slot convert(const Node& node, Slot value) {
  switch (node.type) {
    case Scalar::Double:
      return toReal<double>(value, node.from);
    case Scalar::Float:
      return toReal<float>(value, node.from);
    case Scalar::Bool:
      return {(isReal(node.from) ? value.real() != 0 : value.integer != 0) ? 1 : 0};
    default:
      return isReal(node.from) ? truncate(node, value) : wrap(bitsOf(value), node.type);
  }
}

Slot convertExactly(const Node& node, Slot value) {
  if (isReal(node.from)) {
    if (std::trunc(value.real()) == value.real()) {
      return truncate(node, value);
    }
  } else {
    const bool signChanges = value.integer < 0 && (node.from == Scalar::UnsignedLong) !=
                                                      (node.type == Scalar::UnsignedLong);
    if (!signChanges && rangeOf(node.type).holds(value.integer)) {
      return value;
    }
  }
  throw Fault{Fault::Kind::DoesNotFit, &node, value};
}

Slot negate(const Node& node, Slot value) {
  if (node.type == Scalar::Double) {
    return Slot::ofReal(-value.real());
  }
  if (!isUnsigned(node.type) && value.integer == rangeOf(node.type).lowest) {
    throw Fault{Fault::Kind::Overflow, &node, value};
  }
  return wrap(0 - bitsOf(value), node.type);
}

template <typename Number>
bool compare(Op op, Number left, Number right) {
  switch (op) {
    case Op::Equal:
      return left == right;
    case Op::NotEqual:
      return left != right;
    case Op::Less:
      return left < right;
    case Op::LessOrEqual:
      return left <= right;
    case Op::Greater:
      return left > right;
    default:
      return left >= right;
  }
}

// For the types in which no operation can overflow.
template <typename Number>
Number calculate(Op op, Number left, Number right) {
  switch (op) {
    case Op::Add:
      return left + right;
    case Op::Subtract:
      return left - right;
    case Op::Multiply:
      return left * right;
    case Op::Divide:
      return left / right;
    case Op::Minimum:
      return std::min(left, right);
    default:
      return std::max(left, right);
  }
}

Slot calculateSigned(const Node& node, Slot left, Slot right) {
  const std::int64_t a = left.integer;
  const std::int64_t b = right.integer;
  std::int64_t result = 0;
  bool overflows = false;
  switch (node.op) {
    case Op::Add:
      overflows = __builtin_add_overflow(a, b, &result);
      break;
    case Op::Subtract:
      overflows = __builtin_sub_overflow(a, b, &result);
      break;
    case Op::Multiply:
      overflows = __builtin_mul_overflow(a, b, &result);
      break;
    case Op::Divide:
    case Op::Remainder:
      overflows = b == -1 && a == rangeOf(node.type).lowest;
      if (!overflows) {
        result = node.op == Op::Divide ? a / b : a % b;
      }
      break;
    default:
      result = calculate(node.op, a, b);
  }
  if (overflows || !rangeOf(node.type).holds(result)) {
    throw Fault{Fault::Kind::Overflow, &node, left, right};
  }
  return {result};
}

// As in C++20, a left shift of a signed value drops the bits that do not fit.
Slot shift(const Node& node, Slot left, Slot right) {
  const std::uint64_t width = node.type >= Scalar::Long ? 64 : 32;
  if (bitsOf(right) >= width) {
    throw Fault{Fault::Kind::BadShift, &node, left, right};
  }
  if (node.op == Op::ShiftLeft) {
    return wrap(bitsOf(left) << right.integer, node.type);
  }
  return isUnsigned(node.type) ? wrap(bitsOf(left) >> right.integer, node.type)
                               : Slot{left.integer >> right.integer};
}

Slot calculateInteger(const Node& node, Slot left, Slot right) {
  switch (node.op) {
    case Op::BitAnd:
      return {left.integer & right.integer};
    case Op::BitOr:
      return {left.integer | right.integer};
    case Op::BitXor:
      return {left.integer ^ right.integer};
    case Op::ShiftLeft:
    case Op::ShiftRight:
      return shift(node, left, right);
    default:
      break;
  }
  if ((node.op == Op::Divide || node.op == Op::Remainder) && right.integer == 0) {
    throw Fault{Fault::Kind::DivisionByZero, &node, left, right};
  }
  if (!isUnsigned(node.type)) {
    return calculateSigned(node, left, right);
  }
  return wrap(node.op == Op::Remainder ? bitsOf(left) % bitsOf(right)
                                       : calculate(node.op, bitsOf(left), bitsOf(right)),
              node.type);
}

}  // namespace

Op mirrored(Op comparison) {
  switch (comparison) {
    case Op::Less:
      return Op::Greater;
    case Op::LessOrEqual:
      return Op::GreaterOrEqual;
    case Op::Greater:
      return Op::Less;
    case Op::GreaterOrEqual:
      return Op::LessOrEqual;
    default:
      return comparison;
  }
}

Op opposite(Op comparison) {
  constexpr std::array opposites = {Op::NotEqual, Op::Equal,       Op::GreaterOrEqual,
                                    Op::Greater,  Op::LessOrEqual, Op::Less};
  return opposites.at(static_cast<std::size_t>(comparison) - static_cast<std::size_t>(Op::Equal));
}

Slot applyUnary(const Node& node, Slot operand) {
  switch (node.op) {
    case Op::Convert:
      return convert(node, operand);
    case Op::Exact:
      return convertExactly(node, operand);
    case Op::Negate:
      return negate(node, operand);
    case Op::Complement:
      return wrap(~bitsOf(operand), node.type);
    case Op::Absolute:
      if (node.type == Scalar::Double) {
        return Slot::ofReal(std::fabs(operand.real()));
      }
      return operand.integer < 0 && !isUnsigned(node.type) ? negate(node, operand) : operand;
    default:
      return {operand.integer ^ 1};
  }
}

Slot applyBinary(const Node& node, Slot left, Slot right) {
  if (node.op < Op::Equal) {
    return node.type == Scalar::Double ? Slot::ofReal(calculate(node.op, left.real(), right.real()))
                                       : calculateInteger(node, left, right);
  }
  if (isReal(node.from)) {
    return {compare(node.op, left.real(), right.real()) ? 1 : 0};
  }
  const bool holds = isUnsigned(node.from) ? compare(node.op, bitsOf(left), bitsOf(right))
                                           : compare(node.op, left.integer, right.integer);
  return {holds ? 1 : 0};
}

std::optional<Slot> tryApply(const Node& node, const std::array<Slot, 3>& operands) {
  const auto [a, b, c] = operands;
  if (node.op == Op::Math) {
    return Slot::ofReal(mathFunctions()[node.index].apply(a.real(), b.real(), c.real()));
  }
  if (node.op < Op::Convert || node.op > Op::Not) {
    return {};
  }
  try {
    return node.op < Op::Add || node.op == Op::Not ? applyUnary(node, a) : applyBinary(node, a, b);
  } catch (const Fault&) {
    return {};
  }
}

}  // namespace sojourn
