#include <algorithm>
#include <map>
#include <utility>

#include <fmt/format.h>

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

// Whether the fraction that an operand has lost is missing from the result too.
bool carriesDivisions(Op op) { return op <= Op::Divide || op == Op::Minimum || op == Op::Maximum; }

// Leaves the operands without any.
Divisions takeDivisions(Checker::Operand& first, Checker::Operand& second) {
  Divisions all = std::exchange(first.divisions, {});
  appendAll(all, second.divisions);
  second.divisions.clear();
  return all;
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

Node Checker::term(const Expression& syntax, Divisions& divisions) {
  Operand operand = expression(syntax);
  appendAll(divisions, operand.divisions);
  return number(std::move(operand));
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
  if (isReal(to.scalar)) {
    for (const SourceRange division : operand.divisions) {
      warnOfDivision(division);
    }
  }
  const bool mayFail = !isReal(to.scalar) && (exact || isReal(operand.type->scalar));
  const SiteId site = mayFail ? siteAt(range) : 0;
  Node value = number(std::move(operand));
  return exact ? convertNodeExactly(std::move(value), to.scalar, site)
               : convertNode(std::move(value), to.scalar, site);
}

// `beside` is the other operand of the `&&` or `||` that this is one of.
Node Checker::condition(const Expression& syntax, const Expression* beside) {
  Operand operand = expression(syntax);
  if (beside != nullptr) {
    warnOfConstantCondition(operand, *beside);
  }
  Node value = convert(std::move(operand), *scalarType(Scalar::Bool));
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
  Divisions divisions = std::exchange(operand.divisions, {});
  Node value = number(std::move(operand));
  if (syntax.text == "+") {
    return computed(std::move(value), type, std::move(divisions));
  }
  if (syntax.text == "~" && isReal(type)) {
    fail("'~' needs an integer", syntax.range);
  }
  const Op op = syntax.text == "-" ? Op::Negate : Op::Complement;
  Operand result = calculation(makeNode(op, type, std::move(value)), type, siteAt(syntax.range));
  result.divisions = std::move(divisions);
  return result;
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
    Divisions divisions = std::exchange(last.divisions, {});
    return computed(makeNode(Op::Sequence, type, std::move(first), number(std::move(last))), type,
                    std::move(divisions));
  }
  Operand left = expression(syntax.operands[0]);
  Operand right = expression(syntax.operands[1]);
  if (syntax.text == "|" && !syntax.operands[0].parenthesized && syntax.operands[0].text == "==") {
    warnOfConstantCondition(right, syntax.operands[0]);
  }
  Operand value = arithmetic(syntax.text, std::move(left), std::move(right), syntax.range);
  if (value.node.op == Op::Divide && value.type->isInteger() && syntax.text == "/" &&
      !roundsOnPurpose(syntax)) {
    noteDivision(value.node, syntax.range, value.divisions);
  }
  warnOfOperators(syntax);
  return value;
}

Checker::Operand Checker::logical(const Expression& syntax) {
  const Op op = syntax.text == "&&" ? Op::And : Op::Or;
  Node chain = condition(syntax.operands[0], &syntax.operands[1]);
  if (chain.op != op) {
    chain = makeNode(op, Scalar::Bool, std::move(chain));
  }
  chain.operands.push_back(condition(syntax.operands[1], syntax.operands.data()));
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
  Divisions divisions =
      !isReal(type) && carriesDivisions(op) ? takeDivisions(left, right) : Divisions();
  Node a = convert(std::move(left), *scalarType(type));
  Node b = shifts ? number(std::move(right)) : convert(std::move(right), *scalarType(type));
  if (op >= Op::Equal) {
    return computed(
        comparison(op, type == Scalar::Float ? Scalar::Double : type, std::move(a), std::move(b)),
        Scalar::Bool);
  }
  Operand value = calculation(makeNode(op, type, std::move(a), std::move(b)), type,
                              isReal(type) ? 0 : siteAt(range));
  value.divisions = std::move(divisions);
  return value;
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
  Divisions divisions = type->isInteger() ? takeDivisions(chosen, otherwise) : Divisions();
  Node first = convert(std::move(chosen), *type);
  return {.type = type,
          .node = makeNode(Op::If, type->scalar, std::move(test), std::move(first),
                           convert(std::move(otherwise), *type)),
          .divisions = std::move(divisions)};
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
