#pragma once

#include <functional>

#include "core/exchange/petri/formula_parser.h"
#include "core/language/printer.h"
#include "core/project/common.h"

namespace sojourn::petri {

enum class ValueType { Integer, Real, Truth };

/// A formula in the model language.
struct Formula : Printed {
  ValueType type = ValueType::Integer;
  bool readsMarking = false;
};

/// Gives the meaning of a Name, Tokens or Capacity term, or throws FormulaError.
using Vocabulary = std::function<Formula(const Term&)>;

/// Division truncates only where an integer is `wanted` or compared. A real result for a wanted
/// integer is left to the caller. Throws FormulaError.
Formula translate(const Term& term, ValueType wanted, const Vocabulary& vocabulary);

/// In brackets, unless it is one name or number.
Code grouped(const Code& code);

}  // namespace sojourn::petri
