#pragma once

#include <string>
#include <vector>

#include "core/exchange/jani/expression.h"

// A JANI model whose automata have been composed: variables, and transitions that change them.
namespace sojourn::jani {

struct ValueType {
  Sort sort = Sort::Int;
  int rank = 0;
  Expr lower;  ///< Null where there is no such bound.
  Expr upper;
};

struct Constant {
  std::string name;
  ValueType type;
  Expr value;  ///< Null if it is open.
};

struct Variable {
  std::string name;
  ValueType type;
  Expr term;     ///< What reads it.
  Expr initial;  ///< Null where the initial states differ in it.
  bool transient = false;
  Expr inState;  ///< A transient one's value between transitions, in terms of the others.
  bool staysInBounds = false;  ///< By construction, as a location's place does.
};

/// Functions cannot see places, so the variables that one reads are further parameters.
struct Function {
  std::string name;
  Sort sort = Sort::Int;
  std::vector<Expr> parameters;
  Expr body;
};

struct Assignment {
  Expr target;  ///< A variable, or an element of one.
  Expr value;
  double index = 0;  ///< Those of one index are simultaneous, and the lowest go first.
  Expr when = truth(true);
};

struct Destination {
  Expr probability = integer(1);
  std::vector<Assignment> assignments;
};

struct Transition {
  std::string name;
  Expr guard = truth(true);
  Expr rate;  ///< Null if it is immediate.
  std::vector<Destination> destinations;
  bool isStep = true;  ///< False for the stages of a synchronisation before its last.
  std::string unread;  ///< The JSON of an edge that could not be read.
};

struct Network {
  std::vector<Constant> constants;
  std::vector<Variable> variables;
  std::vector<Function> functions;
  std::vector<Transition> transitions;
  std::vector<Expr> premises;  ///< What must hold of the constants and the initial values.
  std::vector<std::vector<Assignment>> starts;  ///< Set where there are several initial states.
  Expr vanishing = truth(false);                ///< Where a Markov automaton lets no time pass.
};

/// The variable that a target is, or is an element of.
inline const Expr& variableOf(const Expr& target) {
  return target->op == Operator::Element ? variableOf(target->operands[0]) : target;
}

/// The indices of a target in its variable, from the first dimension on.
inline std::vector<Expr> indicesOf(const Expr& target) {
  if (target->op != Operator::Element) {
    return {};
  }
  std::vector<Expr> indices = indicesOf(target->operands[0]);
  indices.push_back(target->operands[1]);
  return indices;
}

/// What reads a constant, a variable or a local. An array has the lengths of `value`.
inline Expr termFor(Operator kind, const std::string& name, const ValueType& type,
                    const Expr& value = nullptr) {
  return make({.op = kind,
               .sort = type.sort,
               .rank = type.rank,
               .name = name,
               .operands = type.rank > 0 ? lengthsOf(value) : std::vector<Expr>(),
               .nonNegative = type.lower && type.lower->nonNegative});
}

}  // namespace sojourn::jani
