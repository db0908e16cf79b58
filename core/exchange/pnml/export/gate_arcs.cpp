#include "core/exchange/pnml/export/gate_arcs.h"

#include <cmath>

#include <fmt/format.h>

#include "core/language/lexer.h"
#include "core/language/parser.h"

namespace sojourn::pnml {
namespace {

using syntax::Expression;
using syntax::Statement;
using Kind = Expression::Kind;

[[noreturn]] void refuse(std::string_view code) {
  throw Inexpressible(
      fmt::format("no arc does what '{}' does: a gate may only compare places with constants, "
                  "joined by &&, and "
                  "set or step them by constants",
                  code.substr(0, code.find('\n'))));
}

std::string mirrored(std::string comparison) {
  std::ranges::transform(comparison, comparison.begin(), [](char c) {
    return c == '<' ? '>' : c == '>' ? '<' : c;
  });
  return comparison;
}

Code whole(double count) { return fmt::format("{:.0f}", count + 0.0); }

void setArc(std::vector<san::Arc>& arcs, const std::string& place, const Code& multiplicity) {
  if (multiplicity == "0") {
    std::erase_if(arcs, [&](const san::Arc& arc) { return arc.name == place; });
  } else if (san::Arc* arc = findNamed(arcs, place)) {
    arc->multiplicity = multiplicity;
  } else {
    arcs.push_back({place, multiplicity});
  }
}

}  // namespace

GateArcs::GateArcs(san::Activity activity, const std::map<std::string, Scalar>& types,
                   Symbols& symbols)
    : activity_(std::move(activity)), types_(types), symbols_(symbols) {}

void GateArcs::addPredicate(const Code& code) {
  if (!parseStatements(code).empty()) {
    const Code expression = asExpression(code);
    require(parseInitializer(expression), expression);
  }
}

void GateArcs::addFunction(const Code& code) {
  for (const Statement& statement : parseStatements(code)) {
    run(statement, code);
  }
}

san::Activity GateArcs::finish() {
  for (const auto& [place, use] : uses_) {
    rewriteArcs(place, use);
  }
  return std::move(activity_);
}

void GateArcs::require(const Expression& condition, const Code& code) {
  const std::vector<Expression>& sides = condition.operands;
  const bool binary = condition.kind == Kind::Binary;
  const bool compares = binary && condition.text.find_first_not_of("<>=!") == std::string::npos &&
                        condition.text != "<<" && condition.text != ">>";
  if (const auto place = symbols_.placeIn(condition)) {
    bound(*place, ">", 0);
  } else if (!symbols_.readsMarking(condition)) {
    if (constant(condition, code) == 0) {
      throw Inexpressible("its predicate never holds, which no arc can say");
    }
  } else if (binary && condition.text == "&&") {
    require(sides[0], code);
    require(sides[1], code);
  } else if (condition.kind == Kind::Unary && condition.text == "!" && symbols_.placeIn(sides[0])) {
    bound(*symbols_.placeIn(sides[0]), "==", 0);
  } else if (compares && symbols_.placeIn(sides[0]) && !symbols_.readsMarking(sides[1])) {
    bound(*symbols_.placeIn(sides[0]), condition.text, constant(sides[1], code));
  } else if (compares && symbols_.placeIn(sides[1]) && !symbols_.readsMarking(sides[0])) {
    bound(*symbols_.placeIn(sides[1]), mirrored(condition.text), constant(sides[0], code));
  } else {
    refuse(textOf(condition, code));
  }
}

void GateArcs::bound(const std::string& place, std::string_view comparison, double value) {
  Use& use = uses_[place];
  if (comparison == "!=" && value != 0) {
    refuse(fmt::format("{} != {}", place, value));
  }
  if (comparison == ">" || comparison == "!=") {
    use.least = std::max(use.least, std::floor(value) + 1);
  }
  if (comparison == ">=" || comparison == "==") {
    use.least = std::max(use.least, std::ceil(value));
  }
  if (comparison == "<" || comparison == "<=" || comparison == "==") {
    const double below = comparison == "<" ? std::ceil(value) : std::floor(value) + 1;
    use.below = std::min(use.below.value_or(below), below);
  }
}

void GateArcs::run(const Statement& statement, const Code& code) {
  if (statement.kind == Statement::Kind::Block || statement.kind == Statement::Kind::Empty) {
    for (const Statement& inner : statement.body) {
      run(inner, code);
    }
    return;
  }
  const Code text = textAt(code, statement.range);
  if (statement.kind != Statement::Kind::Expression || statement.value->operands.empty()) {
    refuse(text);
  }
  const Expression& step = *statement.value;
  const auto place = symbols_.placeIn(step.operands[0]);
  const bool counts = step.text == "++" || step.text == "--";
  const bool assigns = step.text == "=" || step.text == "+=" || step.text == "-=";
  if (!place || !(counts || (assigns && !symbols_.readsMarking(step.operands[1])))) {
    refuse(text);
  }
  const double value = counts ? 1 : constant(step.operands[1], code);
  const bool sets = step.text == "=";
  if (value != std::floor(value) ||
      (types_.at(*place) == Scalar::Bool && !(sets && (value == 0 || value == 1)))) {
    refuse(text);
  }
  Use& use = uses_[*place];
  if (sets) {
    use = {use.least, use.below, value, inputsTaken_};
  } else {
    use.change += step.text[0] == '+' ? value : -value;
  }
}

double GateArcs::constant(const Expression& expression, const Code& code) {
  return symbols_.fix(textOf(expression, code));
}

double GateArcs::countOf(const std::vector<san::Arc>& arcs, const std::string& place) {
  const san::Arc* arc = findNamed(arcs, place);
  if (arc != nullptr && symbols_.readsMarking(parseInitializer(arc->multiplicity))) {
    throw Inexpressible(fmt::format("'{}' has both a gate and an arc of varying weight", place));
  }
  return arc == nullptr ? 0 : symbols_.fix(arc->multiplicity);
}

void GateArcs::rewriteArcs(const std::string& place, Use use) {
  std::vector<san::Arc>& outputs = activity_.cases[0].outputs;
  const double input = countOf(activity_.inputs, place);
  if (findNamed(activity_.inhibitors, place) != nullptr) {
    use.below = std::min(use.below.value_or(HUGE_VAL), countOf(activity_.inhibitors, place));
  }
  if (use.below && *use.below < 1) {
    throw Inexpressible("its predicate never holds, which no arc can say");
  }
  const double least = std::max(use.least, input);
  const double change = use.change + countOf(outputs, place) - (use.setAfterInputs ? 0 : input);
  // A plain place that would go negative is an error in any case; another would simply do so.
  if (use.set.value_or(least) + change < 0 && (use.set || types_.at(place) != Scalar::Count)) {
    throw Inexpressible(fmt::format("it may make '{}' negative", place));
  }
  const double taken = use.set ? least : std::max(least, -change);
  waitsForMore_ = waitsForMore_ || taken > least;
  Code takes = whole(taken);
  if (use.set && use.below != least + 1) {
    takes = least == 0 ? place : fmt::format("max({}, {})", place, takes);
  }
  setArc(activity_.inputs, place, takes);
  setArc(outputs, place, whole(use.set.value_or(taken) + change));
  if (use.below) {
    setArc(activity_.inhibitors, place, whole(*use.below));
  }
}

}  // namespace sojourn::pnml
