#include <utility>

#include <fmt/format.h>

#include "core/language/checker.h"

// First values, lists in braces, and values that must be known before a run.
namespace sojourn {
namespace {

using Kind = syntax::Expression::Kind;

Location shifted(Location location, std::uint32_t slots) {
  location.offset += slots;
  return location;
}

void addWords(const syntax::Expression& syntax, std::vector<std::string_view>& words) {
  if (syntax.kind == Kind::Name || syntax.kind == Kind::Cast || syntax.kind == Kind::TypeName) {
    words.emplace_back(syntax.text);
  }
  for (const syntax::Expression& operand : syntax.operands) {
    addWords(operand, words);
  }
}

}  // namespace

void Checker::initialize(const Location& location, const TypePtr& type,
                         const Expression& initializer, Steps& steps) {
  if (initializer.kind != Kind::List) {
    initializeFrom(location, type, expression(initializer), steps);
    return;
  }
  builder_.clear(location, type->size, steps);
  std::size_t next = 0;
  if (type->isAggregate()) {
    initializeMembers(location, *type, initializer, next, steps);
  } else if (!initializer.operands.empty()) {
    initialize(location, type, initializer.operands[next++], steps);
  }
  if (next < initializer.operands.size()) {
    fail(fmt::format("this list has more values than the type {} holds", describe(*type)),
         initializer.operands[next].range);
  }
}

void Checker::initializeFrom(const Location& location, const TypePtr& type, Operand value,
                             Steps& steps) {
  const Location from = value.location.value_or(Location{});
  // What the user fixes before a run must fit as it stands; in running code C's rules hold.
  const bool exact = outer_ != nullptr && contract_.exact && location.space == Space::Argument;
  if (!exact) {
    warnOfLostFraction(value, *type);
  }
  Node converted = convert(std::move(value), *type, exact);
  if (type->isAggregate()) {
    Location to = location;
    builder_.copy(to, from, type->size, steps);
  } else {
    steps.push_back(builder_.store(location, type->scalar, std::move(converted)));
  }
}

void Checker::initializeMembers(const Location& location, const Type& type, const Expression& list,
                                std::size_t& next, Steps& steps) {
  for (const Type::Field& field : type.fields) {
    if (next < list.operands.size()) {
      initializeMember(shifted(location, field.offset), field.type, list, next, steps);
    }
  }
  for (std::uint32_t i = 0; i < type.length && next < list.operands.size(); ++i) {
    initializeMember(shifted(location, i * type.element->size), type.element, list, next, steps);
  }
}

// As in C, inner braces may be left out: an aggregate then takes as many values as it holds.
void Checker::initializeMember(const Location& location, const TypePtr& type,
                               const Expression& list, std::size_t& next, Steps& steps) {
  const Expression& entry = list.operands[next];
  if (type->isAggregate() && entry.kind != Kind::List &&
      !sameType(*expression(entry).type, *type)) {
    initializeMembers(location, *type, list, next, steps);
    return;
  }
  initialize(location, type, entry, steps);
  ++next;
}

std::uint32_t Checker::impliedLength(const TypePtr& element, const syntax::Declarator& declarator) {
  if (!declarator.initial || declarator.initial->kind != Kind::List ||
      declarator.initial->operands.empty()) {
    fail("give this array's length, which may be an expression of globals", declarator.range);
  }
  std::uint32_t length = 0;
  for (std::size_t next = 0; next < declarator.initial->operands.size(); ++length) {
    Steps ignored;
    initializeMember({}, element, *declarator.initial, next, ignored);
  }
  return length;
}

std::vector<Slot> Checker::constantValue(const Expression& initializer, const TypePtr& type) {
  // What it needs is defined first, or a chain of tall expressions would all be on the stack.
  std::vector<std::string_view> words;
  if (blocks_.empty() && context_.scope == nullptr) {
    addWords(initializer, words);
  }
  for (const std::string_view word : words) {
    environment_.find(word);
  }
  Checker constant(environment_, source_, context_, {.exact = contract_.exact});
  constant.outer_ = this;
  Steps steps;
  constant.initialize({.space = Space::Argument, .extent = type->size}, type, initializer, steps);
  std::vector<Slot> value(type->size);
  environment_.run(constant.builder_.finish(sequence(std::move(steps)), type->size), value.data());
  return value;
}

std::int64_t Checker::constantInteger(const Expression& syntax) {
  const bool wasExact = std::exchange(contract_.exact, true);
  const std::int64_t value = constantValue(syntax, scalarType(Scalar::Long))[0].integer;
  contract_.exact = wasExact;
  return value;
}

}  // namespace sojourn
