#include "core/engine/native/ir_arithmetic.h"

#include <array>
#include <cmath>

namespace sojourn {
namespace {

using Value = IrWriter::Value;

Value realConstant(double value) {
  return fmt::format("0x{:016X}", std::bit_cast<std::uint64_t>(value));
}

void requireRange(IrWriter& out, const Value& value, Scalar type) {
  if (type < Scalar::Long) {
    const IntegerRange range = rangeOf(type);
    const Value above = out.value("sub i64 {}, {}", value, range.lowest);
    out.failIf(out.value("icmp ugt i64 {}, {}", above, range.highest - range.lowest));
  }
}

Value wrap(IrWriter& out, const Value& value, Scalar type) {
  if (type >= Scalar::Long) {
    return value;
  }
  const IntegerRange range = rangeOf(type == Scalar::Count ? Scalar::Int : type);
  const auto width = std::bit_width(static_cast<std::uint64_t>(range.highest - range.lowest));
  const Value narrow = out.value("trunc i64 {} to i{}", value, width);
  return out.value("{} i{} {} to i64", range.lowest < 0 ? "sext" : "zext", width, narrow);
}

Value roundToFloat(IrWriter& out, const Value& real) {
  return out.value("fpext float {} to double", out.value("fptrunc double {} to float", real));
}

Value toReal(IrWriter& out, const Value& value, Scalar from, Scalar to) {
  if (isReal(from)) {
    return to == Scalar::Float ? out.bits(roundToFloat(out, out.real(value))) : value;
  }
  const Value converted = out.value(
      "{} i64 {} to {}", from == Scalar::UnsignedLong ? "uitofp" : "sitofp", value, nameOf(to));
  return out.bits(to == Scalar::Float ? out.value("fpext float {} to double", converted)
                                      : converted);
}

Value truncate(IrWriter& out, const Value& value, Scalar to) {
  const bool huge = to == Scalar::UnsignedLong;
  const double below = to == Scalar::Long ? std::nextafter(-0x1p63, -HUGE_VAL)
                                          : static_cast<double>(huge ? 0 : rangeOf(to).lowest) - 1;
  const double above = huge ? 0x1p64 : static_cast<double>(rangeOf(to).highest) + 1;
  const Value real = out.real(value);
  out.failIf(out.value("fcmp ule double {}, {}", real, realConstant(below)));
  out.failIf(out.value("fcmp uge double {}, {}", real, realConstant(above)));
  return out.value("{} double {} to i64", huge ? "fptoui" : "fptosi", real);
}

Value convert(IrWriter& out, const Node& node, const Value& value) {
  if (isReal(node.type)) {
    return toReal(out, value, node.from, node.type);
  }
  if (node.type == Scalar::Bool) {
    return out.widen(isReal(node.from) ? out.value("fcmp une double {}, 0.0", out.real(value))
                                       : out.isSet(value));
  }
  return isReal(node.from) ? truncate(out, value, node.type) : wrap(out, value, node.type);
}

Value convertExactly(IrWriter& out, const Node& node, const Value& value) {
  if (isReal(node.from)) {
    Value whole = truncate(out, value, node.type);
    const Value back = out.real(toReal(out, whole, node.type, Scalar::Double));
    out.failIf(out.value("fcmp une double {}, {}", back, out.real(value)));
    return whole;
  }
  if ((node.from == Scalar::UnsignedLong) != (node.type == Scalar::UnsignedLong)) {
    out.failIf(out.value("icmp slt i64 {}, 0", value));
  }
  requireRange(out, value, node.type);
  return value;
}

Value negate(IrWriter& out, Scalar type, const Value& value) {
  if (!isUnsigned(type)) {
    out.failIf(out.value("icmp eq i64 {}, {}", value, rangeOf(type).lowest));
  }
  return wrap(out, out.value("sub i64 0, {}", value), type);
}

// As std::min and std::max, which keep the first operand unless the other is strictly beyond it.
Value extremum(IrWriter& out, const Node& node, const Value& left, const Value& right) {
  const Value& lower = node.op == Op::Minimum ? right : left;
  const Value& upper = node.op == Op::Minimum ? left : right;
  Value beyond;
  if (isReal(node.type)) {
    const Value first = out.real(lower);
    beyond = out.value("fcmp olt double {}, {}", first, out.real(upper));
  } else {
    beyond = out.value("icmp {}lt i64 {}, {}", isUnsigned(node.type) ? 'u' : 's', lower, upper);
  }
  return out.value("select i1 {}, i64 {}, i64 {}", beyond, right, left);
}

Value compare(IrWriter& out, const Node& node, const Value& left, const Value& right) {
  static constexpr auto names =
      std::to_array<std::string_view>({"eq", "ne", "lt", "le", "gt", "ge"});
  const std::string_view name = names[static_cast<int>(node.op) - static_cast<int>(Op::Equal)];
  if (isReal(node.from)) {
    const Value first = out.real(left);
    return out.widen(out.value("fcmp {}{} double {}, {}", node.op == Op::NotEqual ? 'u' : 'o', name,
                               first, out.real(right)));
  }
  const std::string_view sign = isUnsigned(node.from) ? "u" : "s";
  return out.widen(
      out.value("icmp {}{} i64 {}, {}", node.op >= Op::Less ? sign : "", name, left, right));
}

Value divide(IrWriter& out, const Node& node, const Value& left, const Value& right) {
  const std::string_view name = node.op == Op::Divide ? "div" : "rem";
  out.failIf(out.value("icmp eq i64 {}, 0", right));
  if (isUnsigned(node.type)) {
    return out.value("u{} i64 {}, {}", name, left, right);
  }
  const Value lowest = out.value("icmp eq i64 {}, {}", left, rangeOf(node.type).lowest);
  out.failIf(out.value("and i1 {}, {}", lowest, out.value("icmp eq i64 {}, -1", right)));
  if (node.type == Scalar::Long) {
    return out.value("s{} i64 {}, {}", name, left, right);
  }
  const Value first = out.value("trunc i64 {} to i32", left);
  const Value second = out.value("trunc i64 {} to i32", right);
  return out.value("sext i32 {} to i64", out.value("s{} i32 {}, {}", name, first, second));
}

Value shift(IrWriter& out, const Node& node, const Value& left, const Value& right) {
  out.failIf(out.value("icmp uge i64 {}, {}", right, node.type >= Scalar::Long ? 64 : 32));
  if (node.op == Op::ShiftLeft) {
    return wrap(out, out.value("shl i64 {}, {}", left, right), node.type);
  }
  return out.value("{} i64 {}, {}", isUnsigned(node.type) ? "lshr" : "ashr", left, right);
}

Value calculate(IrWriter& out, const Node& node, const Value& left, const Value& right) {
  static constexpr auto names = std::to_array<std::string_view>({"add", "sub", "mul", "div"});
  const std::string_view name = names[static_cast<int>(node.op) - static_cast<int>(Op::Add)];
  if (isReal(node.type)) {
    const Value first = out.real(left);
    return out.bits(out.value("f{} double {}, {}", name, first, out.real(right)));
  }
  if (node.type == Scalar::Long) {
    const Value both = out.value("call {{i64, i1}} @llvm.s{}.with.overflow.i64(i64 {}, i64 {})",
                                 name, left, right);
    out.failIf(out.value("extractvalue {{i64, i1}} {}, 1", both));
    return out.value("extractvalue {{i64, i1}} {}, 0", both);
  }
  Value result = out.value("{} i64 {}, {}", name, left, right);
  if (isUnsigned(node.type)) {
    return wrap(out, result, node.type);
  }
  requireRange(out, result, node.type);
  return result;
}

}  // namespace

Value writeUnary(IrWriter& out, const Node& node, const Value& operand) {
  switch (node.op) {
    case Op::Convert:
      return convert(out, node, operand);
    case Op::Exact:
      return convertExactly(out, node, operand);
    case Op::Negate:
      return isReal(node.type) ? out.bits(out.value("fneg double {}", out.real(operand)))
                               : negate(out, node.type, operand);
    case Op::Complement:
      return wrap(out, out.value("xor i64 {}, -1", operand), node.type);
    case Op::Absolute: {
      if (isReal(node.type) || isUnsigned(node.type)) {
        return isReal(node.type) ? out.value("and i64 {}, {}", operand, INT64_MAX) : operand;
      }
      const Value negated = negate(out, node.type, operand);
      return out.value("select i1 {}, i64 {}, i64 {}", out.value("icmp slt i64 {}, 0", operand),
                       negated, operand);
    }
    default:
      return out.value("xor i64 {}, 1", operand);
  }
}

Value writeBinary(IrWriter& out, const Node& node, const Value& left, const Value& right) {
  switch (node.op) {
    case Op::Add:
    case Op::Subtract:
    case Op::Multiply:
      return calculate(out, node, left, right);
    case Op::Divide:
    case Op::Remainder:
      return isReal(node.type) ? calculate(out, node, left, right) : divide(out, node, left, right);
    case Op::ShiftLeft:
    case Op::ShiftRight:
      return shift(out, node, left, right);
    case Op::BitAnd:
      return out.value("and i64 {}, {}", left, right);
    case Op::BitOr:
      return out.value("or i64 {}, {}", left, right);
    case Op::BitXor:
      return out.value("xor i64 {}, {}", left, right);
    case Op::Minimum:
    case Op::Maximum:
      return extremum(out, node, left, right);
    default:
      return compare(out, node, left, right);
  }
}

Value writeFitToPlace(IrWriter& out, Scalar type, const Value& value) {
  if (!isReal(type)) {
    requireRange(out, value, type);
    return value;
  }
  Value held = toReal(out, value, Scalar::Double, type);
  const std::int64_t infinity = Slot::ofReal(HUGE_VAL).integer;
  const Value notFinite =
      out.value("icmp uge i64 {}, {}", out.value("and i64 {}, {}", held, INT64_MAX), infinity);
  const Value notMeant =
      out.value("icmp ne i64 {}, {}", out.value("and i64 {}, {}", value, INT64_MAX), infinity);
  out.failIf(out.value("and i1 {}, {}", notFinite, notMeant));
  return held;
}

}  // namespace sojourn
