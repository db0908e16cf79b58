#pragma once

#include <deque>

#include "core/exchange/common/names.h"
#include "core/exchange/jani/read_expression.h"

namespace sojourn::jani {

/// One element of the system: an automaton with variables of its own.
struct Automaton {
  std::string name;
  Json json;
  Scope scope;
  std::map<std::string, Expr> locations;  ///< Each one's place, or null if it is the only one.

  /// Throws ModelError if there is no such location.
  const Expr& placeOf(const Json& location) const;
  Expr isAt(const Json& location) const;
};

/// What has been read of a file so far. It stays where it is, because its scopes are linked.
struct Reading {
  Json root;
  Network network;
  Scope scope;
  std::deque<Automaton> automata;
  UniqueNames names;
  Diagnostics summary;

  /// Gives the term that reads it.
  Expr add(Variable added);

  const Variable& variable(const std::string& name) const {
    return network.variables[variableIndex.at(name)];
  }
  Variable& variable(const std::string& name) { return network.variables[variableIndex.at(name)]; }
  const Variable& variable(const Expr& target) const { return variable(variableOf(target)->name); }

  /// With each transient variable replaced by its value between transitions.
  Expr inState(const Expr& expression) const;

  std::map<std::string, std::size_t> variableIndex;
};

/// Reads the constants, the variables, the functions and the locations. Throws ModelError.
void readDeclarations(Reading& reading);

/// The left side of an assignment, and a value for it. Throws ModelError.
Assignment readAssignment(const Json& json, const Scope& scope, const Reading& reading);

/// The value of a target's whole variable, which was `before`, once the target is given `value`.
Expr afterStoring(const Expr& before, const Expr& target, const Expr& value);

}  // namespace sojourn::jani
