#include <fmt/format.h>

#include "core/language/checker.h"

// Locations: finding an element or a member, and writing to it.
namespace sojourn {
namespace {

using Kind = syntax::Expression::Kind;

bool hasEffects(const Node& node) {
  return anyNode(node, [](const Node& part) { return part.op == Op::Store; });
}

}  // namespace

Checker::Operand Checker::index(Operand array, const Expression& position) {
  if (array.type->kind != Type::Kind::Array || !array.location) {
    fail(fmt::format("'{}' is not an array", quote(array.range)), array.range);
  }
  Operand checked = expression(position);
  if (isReal(checked.type->scalar)) {
    fail(fmt::format("an index must be an integer, but '{}' has the type {}", quote(position.range),
                     describe(*checked.type)),
         position.range);
  }
  Node at = number(std::move(checked));
  const Type& type = *array.type;
  Location location = std::move(*array.location);
  if (at.op == Op::Constant && at.value.integer >= 0 && at.value.integer < type.length) {
    location.offset += at.value.integer * type.element->size;
    return {.type = type.element, .location = std::move(location)};
  }
  if (at.op == Op::Constant) {
    warn(fmt::format("index {} is out of range for '{}', whose elements are 0 to {}",
                     at.value.integer, quote(array.range), type.length - 1),
         position.range);
  }
  const SiteId site = environment_.addSite(source_.path, position.range, quote(array.range));
  location = elementAt(std::move(location), std::move(at), type.element->size, type.length, site);
  return {.type = type.element, .location = std::move(location)};
}

Checker::Operand Checker::member(const Expression& syntax) {
  Operand whole = expression(syntax.operands[0]);
  const SourceRange nameRange{syntax.range.end - static_cast<std::uint32_t>(syntax.text.size()),
                              syntax.range.end};
  std::vector<std::string> names;
  if (whole.part != nullptr && whole.location) {
    if (auto found = inScope(*whole.part, syntax.text, *whole.location, nameRange)) {
      return std::move(*found);
    }
    if (const auto* hint = findValue(whole.part->hints, syntax.text); hint != nullptr) {
      fail(fmt::format("'{}' does not share '{}': {}", quote(whole.range), syntax.text, *hint),
           nameRange);
    }
    names = keysOf(whole.part->variables);
  }
  for (const Type::Field& field : whole.type->fields) {
    if (field.name == syntax.text && whole.location) {
      whole.location->offset += field.offset;
      return {.type = field.type, .location = std::move(whole.location)};
    }
    names.push_back(field.name);
  }
  fail(fmt::format("'{}' has no {} '{}'{}", quote(whole.range),
                   whole.part != nullptr ? "variable" : "member", syntax.text,
                   syntax.text == "Mark" ? "; write Mark()" : didYouMean(syntax.text, names)),
       nameRange);
}

Checker::Operand Checker::target(const Expression& syntax, SourceRange whole) {
  Operand operand = expression(syntax);
  const std::string text = quote(syntax.range);
  if (!operand.location || operand.part != nullptr) {
    fail(fmt::format("'{}' is not a variable, so it cannot be changed; to compare, write '=='",
                     text),
         whole);
  }
  if (operand.location->isPlace() && !contract_.mayChangePlaces) {
    fail(fmt::format("this code may only read places, but it changes '{}'; to compare, write '=='",
                     text),
         whole);
  }
  if (!operand.location->readOnlyBecause.empty()) {
    fail(fmt::format("'{}' cannot be changed: {}", text, operand.location->readOnlyBecause), whole);
  }
  return operand;
}

Checker::Operand Checker::after(Steps steps, TypePtr type, Location location) {
  steps.push_back(location.dynamicOffset.value_or(integerNode(0, Scalar::Long)));
  location.dynamicOffset = sequence(std::move(steps));
  location.readOnlyBecause = "it is the result of an expression";
  return {.type = std::move(type), .location = std::move(location)};
}

Checker::Operand Checker::assign(const Expression& left, const Expression& right,
                                 SourceRange whole) {
  Operand variable = target(left, whole);
  Location location = variable.location.value_or(Location{});
  const TypePtr& type = variable.type;
  if (type->isAggregate()) {
    // A list goes through a temporary, because it may read what it replaces.
    const bool listed = right.kind == Kind::List;
    Steps steps;
    Operand value = listed ? Operand{.type = type, .location = temporary(*type, right.range)}
                           : expression(right);
    const Location from = value.location.value_or(Location{});
    if (listed) {
      initialize(from, type, right, steps);
    }
    convert(std::move(value), *type);
    builder_.copy(location, from, type->size, steps);
    return after(std::move(steps), type, std::move(location));
  }
  Operand value = expression(right);
  warnOfLostFraction(value, *type, left.range);
  const Scalar given =
      isReal(type->scalar) && !value.divisions.empty() ? type->scalar : value.type->scalar;
  Node stored = value.type->isNumber() ? convert(std::move(value), *scalarType(given))
                                       : number(std::move(value));
  return {type, builder_.store(location, type->scalar, std::move(stored), siteAt(left.range))};
}

// `x += y`, `++x` and `x++`.
Checker::Operand Checker::update(const Expression& syntax, bool givesOldValue) {
  Operand variable = target(syntax.operands[0], syntax.range);
  Location location = variable.location.value_or(Location{});
  const TypePtr type = variable.type;
  const bool compound = syntax.kind == Kind::Assign;
  Operand change =
      compound ? expression(syntax.operands[1]) : computed(integerNode(1), Scalar::Int);
  change.node = number(change);
  change.location.reset();
  Steps steps;
  if (hasEffects(change.node) || (location.dynamicOffset && hasEffects(*location.dynamicOffset))) {
    change.node = builder_.keep(std::move(change.node), steps);
    builder_.pin(location, steps);
  }
  variable.location = location;
  Operand current{.type = type, .node = number(std::move(variable)), .range = syntax.range};
  if (givesOldValue) {
    current.node = builder_.keep(std::move(current.node), steps);
  }
  Node oldValue = current.node;
  const std::string_view symbol = std::string_view(syntax.text).substr(0, syntax.text.size() - 1);
  Operand changed = arithmetic(symbol, std::move(current), std::move(change), syntax.range);
  changed.range = syntax.range;
  warnOfLostFraction(changed, *type, syntax.operands[0].range);
  steps.push_back(builder_.store(location, type->scalar, number(std::move(changed)),
                                 siteAt(syntax.operands[0].range)));
  if (givesOldValue) {
    steps.push_back(std::move(oldValue));
  }
  return {type, sequence(std::move(steps))};
}

// An expression whose value is not used.
Node Checker::effectOf(const Expression& syntax) {
  if (syntax.kind == Kind::Postfix) {
    return update(syntax, false).node;
  }
  if (syntax.kind == Kind::Binary && syntax.text == ",") {
    Node first = effectOf(syntax.operands[0]);
    return makeNode(Op::Sequence, Scalar::Void, std::move(first), effectOf(syntax.operands[1]));
  }
  const auto calls = [&](const std::string& builtin) {
    return syntax.kind == Kind::Call && syntax.operands[0].kind == Kind::Name &&
           syntax.operands[0].text == builtin && !environment_.symbols().contains(builtin);
  };
  if (calls("exit") || calls("abort")) {
    expectArguments(syntax, calls("exit") ? 1 : 0);
    return failure(fmt::format("the code reached {}", quote(syntax.range)), syntax.range,
                   Scalar::Void);
  }
  if (calls("assert")) {
    expectArguments(syntax, 1);
    const Expression& claim = syntax.operands[1];
    Node stop = failure(fmt::format("the assertion '{}' does not hold", quote(claim.range)),
                        claim.range, Scalar::Void);
    return makeNode(Op::If, Scalar::Void, makeNode(Op::Not, Scalar::Bool, condition(claim)),
                    std::move(stop));
  }
  Operand operand = expression(syntax);
  if (operand.type->kind == Type::Kind::Distribution) {
    fail("a distribution cannot stand by itself; return it as the value of a delay", syntax.range);
  }
  Node effect = operand.location ? operand.location->dynamicOffset.value_or(sequence({}))
                                 : std::move(operand.node);
  if (!hasEffects(effect) && effect.op != Op::Call) {
    const bool compares = syntax.kind == Kind::Binary && syntax.text == "==";
    warn(fmt::format("'{}' has no effect{}", quote(syntax.range),
                     compares ? "; to assign, write '='" : ""),
         syntax.range);
  }
  return effect;
}

}  // namespace sojourn
