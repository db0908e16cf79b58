#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "core/language/checker.h"

namespace sojourn {
namespace {

using Kind = syntax::Expression::Kind;

Scalar promoted(Scalar type) { return std::max(type, Scalar::Int); }

// Scalar lists the types in the order of C's usual arithmetic conversions.
Scalar commonType(const Checker::Operand& left, const Checker::Operand& right) {
  return promoted(std::max(left.type->scalar, right.type->scalar));
}

Op operatorOf(std::string_view symbol) {
  static const std::map<std::string_view, Op> operators = {
      {"+", Op::Add},       {"-", Op::Subtract},       {"*", Op::Multiply},    {"/", Op::Divide},
      {"%", Op::Remainder}, {"<<", Op::ShiftLeft},     {">>", Op::ShiftRight}, {"&", Op::BitAnd},
      {"|", Op::BitOr},     {"^", Op::BitXor},         {"==", Op::Equal},      {"!=", Op::NotEqual},
      {"<", Op::Less},      {"<=", Op::LessOrEqual},   {">", Op::Greater},     {"min", Op::Minimum},
      {"max", Op::Maximum}, {">=", Op::GreaterOrEqual}};
  return operators.at(symbol);
}

// Working in double and rounding once gives exactly the result of working in float.
Checker::Operand calculation(Node node, Scalar type, SiteId site) {
  node.type = type == Scalar::Float ? Scalar::Double : type;
  node.site = site;
  return computed(convertNode(std::move(node), type, site), type);
}

bool isOrdering(const syntax::Expression& syntax) {
  return syntax.kind == Kind::Binary &&
         (syntax.text == "<" || syntax.text == "<=" || syntax.text == ">" || syntax.text == ">=");
}

std::string integerDivisionWarning(const std::string& code) {
  return fmt::format(
      "'{}' divides integers and drops the remainder; for a fraction, make one of them a double, "
      "as in 1.0 / 3",
      code);
}

}  // namespace

Checker::Operand Checker::expression(const Expression& syntax) {
  Operand operand = dispatch(syntax);
  operand.range = syntax.range;
  return operand;
}

Checker::Operand Checker::dispatch(const Expression& syntax) {
  switch (syntax.kind) {
    case Kind::Number:
      return numberLiteral(syntax);
    case Kind::Character:
      return characterLiteral(syntax);
    case Kind::Name:
      return name(syntax);
    case Kind::Unary:
      return unary(syntax);
    case Kind::Postfix:
      return update(syntax, true);
    case Kind::Binary:
      return binary(syntax);
    case Kind::Assign:
      return syntax.text == "=" ? assign(syntax.operands[0], syntax.operands[1], syntax.range)
                                : update(syntax, false);
    case Kind::Conditional:
      return conditional(syntax);
    case Kind::Call:
      return call(syntax);
    case Kind::Index:
      return index(expression(syntax.operands[0]), syntax.operands[1]);
    case Kind::Member:
      return member(syntax);
    case Kind::Cast:
      return cast(syntax.text, syntax.operands[0], syntax.range);
    default:
      fail("a list in braces can only give an array or a struct its value", syntax.range);
  }
}

Node Checker::number(Operand operand) {
  if (operand.part != nullptr) {
    fail(fmt::format("'{0}' is a model; name one of its variables, as in {0}.name",
                     quote(operand.range)),
         operand.range);
  }
  if (!operand.type->isNumber()) {
    fail(fmt::format("a number is needed here, but '{}' has the type {}", quote(operand.range),
                     describe(*operand.type)),
         operand.range);
  }
  if (!operand.location) {
    return std::move(operand.node);
  }
  return RoutineBuilder::load(*operand.location, operand.type->scalar,
                              operand.location->getter ? siteAt(operand.range) : 0);
}

Node Checker::convert(Operand operand, const Type& to, bool exact) {
  const SourceRange range = operand.range;
  if (to.kind == Type::Kind::Distribution && operand.type->isNumber()) {
    fail(fmt::format("a distribution is needed here, such as exponential({0}) for a rate or "
                     "deterministic({0}) for a fixed time",
                     quote(range)),
         range);
  }
  if (!to.isNumber()) {
    if (!sameType(to, *operand.type)) {
      fail(fmt::format("a {} is needed here, but '{}' has the type {}", describe(to), quote(range),
                       describe(*operand.type)),
           range);
    }
    return std::move(operand.node);
  }
  if (operand.dropsRemainder && isReal(to.scalar)) {
    warn(integerDivisionWarning(quote(range)), range);
  }
  const bool mayFail = !isReal(to.scalar) && (exact || isReal(operand.type->scalar));
  const SiteId site = mayFail ? siteAt(range) : 0;
  Node value = number(std::move(operand));
  return exact ? convertNodeExactly(std::move(value), to.scalar, site)
               : convertNode(std::move(value), to.scalar, site);
}

Node Checker::condition(const Expression& syntax) {
  Node value = convert(expression(syntax), *scalarType(Scalar::Bool));
  if (syntax.kind == Kind::Assign && syntax.text == "=" && !syntax.parenthesized) {
    warn("'=' assigns; to compare, write '=='", syntax.range);
  }
  return value;
}

Checker::Operand Checker::unary(const Expression& syntax) {
  if (syntax.text == "++" || syntax.text == "--") {
    return update(syntax, false);
  }
  if (syntax.text == "sizeof") {
    return sizeOf(syntax.operands[0]);
  }
  if (syntax.text == "!") {
    return computed(makeNode(Op::Not, Scalar::Bool, condition(syntax.operands[0])), Scalar::Bool);
  }
  Operand operand = expression(syntax.operands[0]);
  const Scalar type = promoted(operand.type->scalar);
  Node value = number(std::move(operand));
  if (syntax.text == "+") {
    return computed(std::move(value), type);
  }
  if (syntax.text == "~" && isReal(type)) {
    fail("'~' needs an integer", syntax.range);
  }
  const Op op = syntax.text == "-" ? Op::Negate : Op::Complement;
  return calculation(makeNode(op, type, std::move(value)), type, siteAt(syntax.range));
}

Checker::Operand Checker::binary(const Expression& syntax) {
  if (syntax.text == "&&" || syntax.text == "||") {
    return logical(syntax);
  }
  if (syntax.text == ",") {
    if (syntax.operands[0].kind == Kind::Number) {
      fail("write decimals with a point, not a comma", syntax.range);
    }
    Node first = effectOf(syntax.operands[0]);
    Operand last = expression(syntax.operands[1]);
    const Scalar type = last.type->scalar;
    return computed(makeNode(Op::Sequence, type, std::move(first), number(std::move(last))), type);
  }
  Operand left = expression(syntax.operands[0]);
  Operand value =
      arithmetic(syntax.text, std::move(left), expression(syntax.operands[1]), syntax.range);
  warnOfSlips(syntax);
  return value;
}

Checker::Operand Checker::logical(const Expression& syntax) {
  const Op op = syntax.text == "&&" ? Op::And : Op::Or;
  Node chain = condition(syntax.operands[0]);
  if (chain.op != op) {
    chain = makeNode(op, Scalar::Bool, std::move(chain));
  }
  chain.operands.push_back(condition(syntax.operands[1]));
  return computed(std::move(chain), Scalar::Bool);
}

Checker::Operand Checker::arithmetic(std::string_view symbol, Operand left, Operand right,
                                     SourceRange range) {
  const Op op = operatorOf(symbol);
  const Scalar common = commonType(left, right);
  if (op >= Op::Remainder && op <= Op::BitXor && isReal(common)) {
    const std::string_view advice = op == Op::BitXor ? "; for a power, write pow(x, y)" : "";
    fail(fmt::format("'{}' needs integers{}", symbol,
                     op == Op::Remainder ? "; for real numbers, write fmod(x, y)" : advice),
         range);
  }
  const bool shifts = op == Op::ShiftLeft || op == Op::ShiftRight;
  const Scalar type = shifts ? promoted(left.type->scalar) : common;
  const bool carriesDivision =
      !isReal(type) && op <= Op::Divide && (left.dropsRemainder || right.dropsRemainder);
  Node a = convert(std::move(left), *scalarType(type));
  Node b = shifts ? number(std::move(right)) : convert(std::move(right), *scalarType(type));
  if (op >= Op::Equal) {
    return computed(
        comparison(op, type == Scalar::Float ? Scalar::Double : type, std::move(a), std::move(b)),
        Scalar::Bool);
  }
  const bool divides = op == Op::Divide && !isReal(type);
  const bool literal = a.op == Op::Constant && b.op == Op::Constant;
  if (divides && literal && b.value.integer > 0 && a.value.integer % b.value.integer != 0) {
    warn(integerDivisionWarning(quote(range)), range);
  }
  Operand value = calculation(makeNode(op, type, std::move(a), std::move(b)), type,
                              isReal(type) ? 0 : siteAt(range));
  value.dropsRemainder = carriesDivision || (divides && !literal);
  return value;
}

void Checker::warnOfSlips(const Expression& binary) {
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

Checker::Operand Checker::conditional(const Expression& syntax) {
  Node test = condition(syntax.operands[0]);
  Operand chosen = expression(syntax.operands[1]);
  Operand otherwise = expression(syntax.operands[2]);
  TypePtr type = chosen.type->isNumber() ? otherwise.type : chosen.type;
  if (type->isAggregate()) {
    const Location kept = temporary(*type, syntax.range);
    Steps first;
    Steps second;
    initializeFrom(kept, type, std::move(chosen), first);
    initializeFrom(kept, type, std::move(otherwise), second);
    return after({makeNode(Op::If, Scalar::Void, std::move(test), sequence(std::move(first)),
                           sequence(std::move(second)))},
                 type, kept);
  }
  if (type->isNumber() && !sameType(*chosen.type, *otherwise.type)) {
    type = scalarType(commonType(chosen, otherwise));
  }
  Node first = convert(std::move(chosen), *type);
  return {type, makeNode(Op::If, type->scalar, std::move(test), std::move(first),
                         convert(std::move(otherwise), *type))};
}

Checker::Operand Checker::cast(const std::string& typeName, const Expression& operand,
                               SourceRange range) {
  const TypePtr type = namedType(typeName, range);
  if (!type->isNumber()) {
    fail(fmt::format("nothing can be cast to {}", describe(*type)), range);
  }
  return {type, convert(expression(operand), *type)};
}

Checker::Operand Checker::sizeOf(const Expression& operand) {
  const TypePtr type = operand.kind == Kind::TypeName ? namedType(operand.text, operand.range)
                                                      : expression(operand).type;
  return computed(integerNode(sizeInBytes(*type), Scalar::UnsignedLong), Scalar::UnsignedLong);
}

}  // namespace sojourn
