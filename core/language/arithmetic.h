#pragma once

#include <array>
#include <optional>

#include "core/language/code.h"

// C's operations on known values. Each throws Fault where C's result is undefined.
namespace sojourn {

/// Convert, Exact, Negate, Complement, Absolute and Not.
Slot applyUnary(const Node& node, Slot operand);

/// Add to Maximum, and the comparisons.
Slot applyBinary(const Node& node, Slot left, Slot right);

/// Any of those or Math, on as many operands as the node has. Nothing for another operation, and
/// nothing in place of a Fault.
std::optional<Slot> tryApply(const Node& node, const std::array<Slot, 3>& operands);

constexpr bool isComparison(Op op) { return op >= Op::Equal && op <= Op::GreaterOrEqual; }

/// The comparison that holds when the operands change sides.
Op mirrored(Op comparison);

/// The comparison that holds where this one does not.
Op opposite(Op comparison);

}  // namespace sojourn
