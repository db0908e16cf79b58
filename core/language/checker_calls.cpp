#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/language/builtins.h"
#include "core/language/checker.h"
#include "core/language/phrases.h"
#include "core/random/distribution_kind.h"

namespace sojourn {
namespace {

using Kind = syntax::Expression::Kind;

std::size_t argumentCount(const syntax::Expression& call) { return call.operands.size() - 1; }

}  // namespace

void Checker::expectArguments(const Expression& call, std::size_t count) const {
  if (argumentCount(call) != count) {
    fail(fmt::format("'{}' takes {}, but is given {}", call.operands[0].text,
                     counted(count, "argument"), argumentCount(call)),
         call.range);
  }
}

Checker::Operand Checker::call(const Expression& syntax) {
  const Expression& callee = syntax.operands[0];
  if (callee.kind == Kind::Member) {
    return methodCall(syntax);
  }
  if (callee.kind != Kind::Name) {
    fail(fmt::format("'{}' is not a function; is a '*' missing?", quote(callee.range)),
         syntax.range);
  }
  // A variable does not hide a function, so `gamma(2, gamma)` means what it seems to.
  const auto& shared = environment_.symbols();
  const auto* declared = findValue(shared, callee.text);
  const bool mayBeFunction = declared != nullptr && declared->kind != Symbol::Kind::Defining;
  const Symbol* symbol = mayBeFunction ? findShared(callee.text, callee.range) : nullptr;
  if (symbol != nullptr && symbol->kind == Symbol::Kind::Function) {
    return functionCall(*symbol, syntax);
  }
  if (symbol != nullptr && symbol->kind == Symbol::Kind::Type) {
    expectArguments(syntax, 1);
    return cast(callee.text, syntax.operands[1], syntax.range);
  }
  if (auto value = builtinCall(syntax)) {
    return std::move(*value);
  }
  if (auto value = populationCall(syntax)) {
    return std::move(*value);
  }
  Divisions divisions;
  if (auto value = context_.query && outer_ == nullptr ? context_.query(syntax, source_, divisions)
                                                       : std::nullopt) {
    const Scalar type = value->type;
    return computed(std::move(*value), type, std::move(divisions));
  }
  if (callee.text == "sum") {
    fail("sum(model, expression) can only be used in a reward, and not inside another",
         syntax.range);
  }
  if (callee.text == "count") {
    fail(
        "count(P) needs a sequential process P of this PEPA model; for one of a part, write "
        "count(part.P)",
        syntax.range);
  }
  name(callee);
  fail(fmt::format("'{}' is not a function; is a '*' missing?", callee.text), callee.range);
}

// Möbius's spellings of a place.
Checker::Operand Checker::methodCall(const Expression& syntax) {
  const Expression& method = syntax.operands[0];
  const Expression& object = method.operands[0];
  if (method.text == "Mark" || method.text == "getMark") {
    expectArguments(syntax, 0);
    return expression(object);
  }
  if (method.text == "Index") {
    expectArguments(syntax, 1);
    return index(expression(object), syntax.operands[1]);
  }
  if (method.text == "setMark") {
    expectArguments(syntax, 1);
    return assign(object, syntax.operands[1], syntax.range);
  }
  fail(fmt::format("a place has no function '{}'{}", method.text,
                   didYouMean(method.text, {"Mark", "getMark", "setMark", "Index"})),
       method.range);
}

Checker::Operand Checker::functionCall(const Symbol& function, const Expression& syntax) {
  expectArguments(syntax, function.parameters.size());
  Type block{.size = function.type->isAggregate() ? function.type->size : 0};
  for (const TypePtr& parameter : function.parameters) {
    block.size += parameter->size;
  }
  Location arguments = block.size == 0 ? Location{} : temporary(block, syntax.range);
  Steps steps;
  for (std::size_t i = 0; i < function.parameters.size(); ++i) {
    initialize(arguments, function.parameters[i], syntax.operands[i + 1], steps);
    arguments.offset += function.parameters[i]->size;
  }
  steps.push_back({.op = Op::Call,
                   .type = function.type->scalar,
                   .index = static_cast<RoutineId>(function.number),
                   .extent = arguments.index,
                   .site = siteAt(syntax.operands[0].range)});
  if (function.type->isAggregate()) {
    return after(std::move(steps), function.type, std::move(arguments));
  }
  return {function.type, sequence(std::move(steps))};
}

std::optional<Checker::Operand> Checker::builtinCall(const Expression& syntax) {
  const std::string& function = syntax.operands[0].text;
  if (const DistributionSignature* signature = findDistribution(function)) {
    return distribution(*signature, syntax);
  }
  if (function == "min" || function == "max") {
    return extremum(syntax);
  }
  if (function == "MARK") {
    expectArguments(syntax, 1);
    return expression(syntax.operands[1]);
  }
  if (function == "abs" || function == "labs") {
    expectArguments(syntax, 1);
    Operand operand = expression(syntax.operands[1]);
    const Scalar type = std::max(operand.type->scalar, Scalar::Int);
    Divisions divisions = std::exchange(operand.divisions, {});
    Node size =
        makeNode(Op::Absolute, isReal(type) ? Scalar::Double : type, number(std::move(operand)));
    size.site = siteAt(syntax.range);
    return computed(std::move(size), type, std::move(divisions));
  }
  if (function == "old") {
    expectArguments(syntax, 1);
    if (!context_.allowsOld || insideOld_ || outer_ != nullptr) {
      fail("old(e) can only be used in 'interrupt', and not inside another", syntax.range);
    }
    insideOld_ = true;
    Operand operand = expression(syntax.operands[1]);
    insideOld_ = false;
    const TypePtr type = operand.type;
    Divisions divisions = std::exchange(operand.divisions, {});
    return Operand{.type = type,
                   .node = makeNode(Op::Old, type->scalar, number(std::move(operand))),
                   .divisions = std::move(divisions)};
  }
  return mathCall(syntax);
}

std::optional<Checker::Operand> Checker::mathCall(const Expression& syntax) {
  const auto functions = mathFunctions();
  for (std::uint32_t i = 0; i < functions.size(); ++i) {
    if (functions[i].name != syntax.operands[0].text) {
      continue;
    }
    expectArguments(syntax, functions[i].arity);
    Node value{.op = Op::Math, .type = Scalar::Double, .index = i};
    for (std::size_t k = 1; k < syntax.operands.size(); ++k) {
      const bool roundsDown = functions[i].name == "floor" || functions[i].name == "trunc";
      value.operands.push_back(realArgument(syntax.operands[k], roundsDown));
    }
    const Scalar type = functions[i].result;
    return computed(convertNode(std::move(value), type, siteAt(syntax.range)), type);
  }
  return {};
}

// Where a whole number is meant, an integer division is no slip.
Node Checker::realArgument(const Expression& syntax, bool meantWhole) {
  Operand argument = expression(syntax);
  if (meantWhole) {
    argument.divisions.clear();
  }
  return convert(std::move(argument), *scalarType(Scalar::Double));
}

Checker::Operand Checker::extremum(const Expression& syntax) {
  constexpr std::size_t mostArguments = 100;
  if (argumentCount(syntax) < 2 || argumentCount(syntax) > mostArguments) {
    fail(fmt::format("'{}' takes from 2 to {} arguments", syntax.operands[0].text, mostArguments),
         syntax.range);
  }
  Operand best = expression(syntax.operands[1]);
  for (std::size_t i = 2; i < syntax.operands.size(); ++i) {
    best = arithmetic(syntax.operands[0].text, std::move(best), expression(syntax.operands[i]),
                      syntax.range);
  }
  return best;
}

Checker::Operand Checker::distribution(const DistributionSignature& signature,
                                       const Expression& syntax) {
  using Form = DistributionSignature::Form;
  const std::size_t wanted = signature.parameters.size();
  const std::size_t given = argumentCount(syntax);
  if (signature.form == Form::AnyNumbers ? given < wanted : given != wanted) {
    fail(fmt::format("this distribution is written {}({}{}), but is given {}", signature.name,
                     fmt::join(signature.parameters, ", "),
                     signature.form == Form::AnyNumbers ? ", ..." : "", counted(given, "argument")),
         syntax.range);
  }
  Node made{.op = Op::Distribution,
            .type = Scalar::Int,
            .index = static_cast<std::uint32_t>(signature.kind),
            .site = siteAt(syntax.range)};
  for (std::size_t i = 1; i <= given; ++i) {
    const std::size_t before = made.operands.size();
    if (signature.form != Form::Tables) {
      const bool counts = i == 1 && (signature.kind == DistributionKind::Erlang ||
                                     signature.kind == DistributionKind::Binomial);
      made.operands.push_back(realArgument(syntax.operands[i], counts));
      continue;
    }
    appendTable(syntax.operands[i], made);
    if (made.operands.size() == before || (i == 2 && made.operands.size() != 2 * before)) {
      fail("there must be one weight for each value, and at least one value", syntax.range);
    }
  }
  Program& program = environment_.program();
  program.mostParameters = std::max(program.mostParameters, made.operands.size());
  checkFixedParameters(made, syntax.range);
  return {distributionType(), std::move(made)};
}

void Checker::appendTable(const Expression& table, Node& distribution) {
  const Type& real = *scalarType(Scalar::Double);
  if (table.kind == Kind::List) {
    for (const Expression& entry : table.operands) {
      distribution.operands.push_back(convert(expression(entry), real));
    }
    return;
  }
  Operand array = expression(table);
  if (array.type->kind != Type::Kind::Array || !array.type->element->isNumber() ||
      !array.location) {
    fail("a list in braces or an array of numbers is needed here", table.range);
  }
  if (constexpr std::uint32_t longest = 1'000'000; array.type->length > longest) {
    fail(fmt::format("a distribution's table holds at most {} values", longest), table.range);
  }
  Steps steps;
  builder_.pin(*array.location, steps);
  for (std::uint32_t i = 0; i < array.type->length; ++i, ++array.location->offset) {
    steps.push_back(convert({.type = array.type->element, .location = array.location}, real));
    distribution.operands.push_back(sequence(std::exchange(steps, {})));
  }
}

// Bad numbers are surely a mistake. With globals, the activity may never be enabled.
void Checker::checkFixedParameters(const Node& distribution, SourceRange range) {
  if (!isStatic(distribution)) {
    return;
  }
  std::vector<double> parameters;
  for (const Node& operand : distribution.operands) {
    const std::optional<Slot> value = environment_.staticValue(operand);
    if (!value) {
      return;
    }
    parameters.push_back(value->real());
  }
  auto problem = parameterProblem(static_cast<DistributionKind>(distribution.index), parameters);
  if (problem && isLiteral(distribution)) {
    fail(std::move(*problem), range);
  }
  if (problem) {
    warn(std::move(*problem), range);
  }
}

}  // namespace sojourn
