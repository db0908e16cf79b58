#pragma once

#include <map>
#include <string>

#include "core/exchange/jani/json_tree.h"
#include "core/exchange/jani/network.h"

namespace sojourn::jani {

/// What a call needs to know of a function.
struct Signature {
  std::string name;
  ValueType result;
  std::vector<std::pair<std::string, ValueType>> parameters;
  std::vector<Expr> captured;  ///< The variables that it reads, itself or through others.
  Json body;

  /// An array has no length as a parameter, so such a function is written out at each call.
  bool handlesArrays() const;
};

/// The meanings of the file's names.
struct Scope {
  const Scope* outer = nullptr;
  std::map<std::string, Expr> values;
  std::map<std::string, Signature> functions;
  Expr deadlock;                 ///< Set for properties.
  mutable int constructors = 0;  ///< How many have been read, counted in the outermost scope.
};

/// Each throws ModelError, with the place, if a name is unknown or a type is wrong.
Expr readExpression(const Json& json, const Scope& scope);

/// Likewise for a value that a variable of that type can be given, its bounds aside.
Expr readValue(const Json& json, const Scope& scope, const ValueType& type);

/// Likewise for one that reads no variable.
Expr readStatic(const Json& json, const Scope& scope, const ValueType& type);

ValueType readType(const Json& json, const Scope& scope);

/// The operator that JANI writes so, if it is one with the keys "left" and "right".
std::optional<Operator> binaryOperator(std::string_view symbol);

/// How JANI writes an operator of one or two operands.
std::string_view symbolOf(Operator op);

}  // namespace sojourn::jani
