#pragma once

#include <span>

#include "core/exchange/jani/expression.h"
#include "core/language/code.h"

// The operations of the model language, which are C's, in terms of JANI's.
namespace sojourn::jani {

/// Thrown for what JANI has no way to say. If the values of `culprit`'s constants were known, it
/// might have one.
struct Inexpressible {
  std::string reason;
  Expr culprit;
};

/// A truth value as 0 or 1, and any other value as it is.
Expr asNumber(const Expr& value);

/// Whether it is not 0.
Expr asTruth(const Expr& value);

/// Likewise for a value of an integer type. Throws Inexpressible if it was too large for one.
Expr asInteger(const Expr& value);

Expr literalOf(Slot value, Scalar type);

/// `test ? yes : no`, where one may be a truth value and the other a number.
Expr choose(const Expr& test, const Expr& yes, const Expr& no);

/// What a node of arithmetic, comparison, conversion or mathematics gives. Null if it surely fails.
/// Rounding to `float` is left out.
Expr calculate(const Node& node, std::span<const Expr> operands);

}  // namespace sojourn::jani
