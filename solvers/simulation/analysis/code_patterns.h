#pragma once

#include "core/language/code.h"

// Shapes of checked code that the analyses look for.
namespace sojourn {

/// Without conversions between numbers.
const Node& unconverted(const Node& node);

/// Without a constant that is added or taken away.
const Node& unshifted(const Node& node);

/// Whether it is a constant plus multiples of places and sums.
bool isAffine(const Program& program, const Node& node);

}  // namespace sojourn
