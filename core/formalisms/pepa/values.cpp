#include "core/formalisms/pepa/values.h"

#include <cfloat>

#include <fmt/format.h>

#include "core/formalisms/pepa/derivatives.h"
#include "core/language/routine_builder.h"

namespace sojourn::pepa {

Values::Values(const Specification& specification, Source source, Compiler& compiler)
    : specification_(specification), source_(std::move(source)), compiler_(compiler) {
  std::vector<std::string> open;
  for (const RateDefinition& rate : specification.rates) {
    define(rate, open);
  }
}

void Values::define(const RateDefinition& rate, std::vector<std::string>& open) {
  constexpr std::size_t longestChain = 50;
  const std::string& name = rate.name.text;
  if (rates_.variables.contains(name)) {
    return;
  }
  if (isIn(name, open)) {
    fail(fmt::format("'{}' is defined in terms of itself", name), rate.name.range);
  }
  if (open.size() == longestChain) {
    fail(fmt::format("'{}' is needed before it is defined; move it up", name), rate.name.range);
  }
  open.push_back(name);
  forEachName(rate.value, [&](const Expression& used) {
    if (const auto* other = findValue(specification_.rateIndex, used.text); other != nullptr) {
      define(specification_.rates[*other], open);
    }
  });
  open.pop_back();
  if (environment().symbols().contains(name)) {
    report(
        Severity::Warning,
        fmt::format("this hides the global or constant '{}', which so has no effect on this model",
                    name),
        rate.name.range);
  }
  Node code = number(rate.value);
  const TypePtr& type = scalarType(code.type);
  rates_.variables[name] = {type,
                            environment().addConstant({evaluate(std::move(code))}, "it is a rate")};
}

Slot Values::evaluate(Node code) const {
  return environment().run(RoutineBuilder().finish(std::move(code)));
}

Node Values::number(const Expression& expression, const Scope& parameters) {
  const auto whole = [&](const Expression& call, const Source& /*source*/,
                         Divisions& /*divisions*/) {
    return call.operands[0].text == wholeNumberFunction
               ? std::optional(wholeNumber(call.operands[1], parameters))
               : std::nullopt;
  };
  Divisions whereIntegersAreWanted;  // The parser has made the others real.
  return compiler_.compileTerm(expression, source_,
                               {.scope = &parameters, .top = &rates_, .query = whole},
                               whereIntegersAreWanted);
}

Node Values::wholeNumber(const Expression& expression, const Scope& parameters) {
  return convertNodeExactly(number(expression, parameters), Scalar::Int, siteAt(expression.range));
}

Node Values::truth(const Expression& expression, const Scope& parameters) {
  return convertNode(number(expression, parameters), Scalar::Bool, siteAt(expression.range));
}

Node Values::rate(const Expression& expression, const Scope& parameters, bool alwaysNeeded) {
  const SiteId site = siteAt(expression.range);
  Node code = convertNode(number(expression, parameters), Scalar::Double, site);
  if (const std::optional<Slot> value = environment().staticValue(code)) {
    if (value->real() >= 0 && value->real() <= DBL_MAX) {
      return isLiteral(code)
                 ? realNode(value->real())
                 : RoutineBuilder::load(environment().addConstant({*value}, ""), Scalar::Double);
    }
    if (alwaysNeeded) {
      fail(fmt::format("the rate is {}, but must be finite and 0 or more", value->real()),
           expression.range);
    }
  }
  RoutineBuilder routine;
  std::vector<Node> steps;
  const Node value = routine.keep(std::move(code), steps);
  steps.push_back(makeNode(
      Op::If, Scalar::Double,
      allOf({comparison(Op::GreaterOrEqual, Scalar::Double, value, realNode(0)),
             comparison(Op::LessOrEqual, Scalar::Double, value, realNode(DBL_MAX))}),
      value, failure("this rate is negative, infinite or not a number", expression.range)));
  return callNode(environment().addRoutine(routine.finish(sequence(std::move(steps)))),
                  Scalar::Double, site);
}

std::int64_t Values::wholeConstant(const Expression& expression) {
  return evaluate(wholeNumber(expression)).integer;
}

SiteId Values::siteAt(SourceRange range) {
  const std::string_view text = source_.text.substr(range.begin, range.end - range.begin);
  return environment().addSite(source_.path, range, std::string(text.substr(0, text.find('\n'))));
}

Node Values::failure(std::string message, SourceRange range) {
  return {.op = Op::Fail,
          .type = Scalar::Double,
          .site = environment().addSite(source_.path, range, std::move(message))};
}

void Values::fail(std::string message, SourceRange range) const {
  throw ModelError(std::move(message), source_.path, range);
}

void Values::report(Severity severity, std::string message, SourceRange range) const {
  environment().diagnostics().push_back({severity, std::move(message), source_.path, range});
}

Node passedValue() { return RoutineBuilder::load({}, Scalar::Long); }

Node callPassingValue(Environment& environment, Node body, SiteId site) {
  const Scalar type = body.type;
  Routine routine = routineWithValue(RoutineBuilder::load({.space = Space::Argument}, Scalar::Long),
                                     std::move(body));
  routine.argumentSlots = 1;
  return callNode(environment.addRoutine(std::move(routine)), type, site);
}

Routine routineWithValue(std::optional<Node> value, Node body) {
  RoutineBuilder routine;
  if (!value) {
    return routine.finish(std::move(body));
  }
  std::vector<Node> steps;
  steps.push_back(routine.store(routine.addLocal(), Scalar::Long, std::move(*value)));
  steps.push_back(std::move(body));
  return routine.finish(sequence(std::move(steps)));
}

Node isPositive(Node number) {
  const bool real = isReal(number.type);
  return comparison(Op::Greater, real ? Scalar::Double : Scalar::Long, std::move(number),
                    real ? realNode(0) : integerNode(0));
}

Node orZero(Node condition, Node number) {
  return makeNode(Op::If, Scalar::Double, std::move(condition), std::move(number), realNode(0));
}

}  // namespace sojourn::pepa
