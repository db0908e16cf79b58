#pragma once

#include "core/language/code.h"

// C's operations on known values. Each throws Fault where C's result is undefined.
namespace sojourn {

/// Convert, Exact, Negate, Complement, Absolute and Not.
Slot applyUnary(const Node& node, Slot operand);

/// Add to Maximum, and the comparisons.
Slot applyBinary(const Node& node, Slot left, Slot right);

/// The comparison that holds when the operands change sides.
Op mirrored(Op comparison);

}  // namespace sojourn
