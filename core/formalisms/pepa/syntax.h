#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/language/syntax.h"

// A PEPA_k model as it was written.
namespace sojourn::pepa {

using syntax::Expression;

constexpr std::string_view silentAction = "tau";
constexpr std::string_view inertProcess = "Stop";  ///< It does nothing, unless it is defined.

struct Name {
  std::string text;
  SourceRange range;
};

struct Term {
  enum class Kind {
    Constant,     ///< `name[arguments]`.
    Prefix,       ///< `(name, value).operand`.
    Guard,        ///< `[value] => operand`.
    Choice,       ///< Among any number of operands.
    Cooperation,  ///< Of two operands, over `actions`.
    Hiding,       ///< `operand / {actions}`.
    Copies,       ///< `operand[value][actions]`.
  };

  Kind kind = Kind::Constant;
  SourceRange range;
  Name name;
  std::vector<Expression> arguments;
  Expression value;
  bool passive = false;  ///< Then `value` is the weight.
  std::optional<Expression> sent;
  std::optional<Name> received;
  SourceRange head;  ///< Of a prefix, its `(name, value)`.
  std::vector<Name> actions;
  bool wildcard = false;  ///< `<*>`: the actions that both sides have.
  std::vector<Term> operands;
  int height = 1;

  bool isStructure() const { return kind >= Kind::Cooperation; }
};

struct RateDefinition {
  Name name;
  Expression value;
  SourceRange range;  ///< With its semicolon.
};

struct ProcessDefinition {
  Name name;
  std::vector<Name> parameters;
  Term body;
};

struct Specification {
  std::vector<RateDefinition> rates;
  std::vector<ProcessDefinition> processes;
  std::map<std::string, std::size_t, std::less<>> rateIndex;
  std::map<std::string, std::size_t, std::less<>> processIndex;
  Term system;

  const ProcessDefinition* process(std::string_view name) const {
    const auto found = processIndex.find(name);
    return found == processIndex.end() ? nullptr : &processes[found->second];
  }
};

/// Visits the names in an expression, but not those of the functions that it calls.
template <typename AnyExpression, typename Visit>
void forEachName(AnyExpression& expression, const Visit& visit) {
  if (expression.kind == Expression::Kind::Name) {
    visit(expression);
    return;
  }
  const std::size_t first = expression.kind == Expression::Kind::Call ? 1 : 0;
  for (std::size_t i = first; i < expression.operands.size(); ++i) {
    forEachName(expression.operands[i], visit);
  }
}

/// Visits a term and all the terms in it.
template <typename Visit>
void forEachTerm(const Term& term, const Visit& visit) {
  visit(term);
  for (const Term& operand : term.operands) {
    forEachTerm(operand, visit);
  }
}

/// Visits all the terms of the definitions and of the system equation.
template <typename Visit>
void forEachTerm(const Specification& specification, const Visit& visit) {
  for (const ProcessDefinition& definition : specification.processes) {
    forEachTerm(definition.body, visit);
  }
  forEachTerm(specification.system, visit);
}

}  // namespace sojourn::pepa
