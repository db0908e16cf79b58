#pragma once

#include <string>
#include <vector>

#include "core/exchange/mobius/conversion.h"
#include "core/formalisms/san/net.h"

namespace sojourn::mobius {

/// The delay for one of Möbius's distributions, whose parameters may each be a function body.
/// Says what it assumes about them.
Code delayOf(const std::string& distribution, std::vector<Code> parameters, const KeyPath& item,
             Conversion& conversion);

/// Möbius takes an activity's cases as weights. Marks them so, unless they surely add up to 1.
void markWeights(std::vector<san::Case>& cases, const KeyPath& item, Conversion& conversion);

}  // namespace sojourn::mobius
