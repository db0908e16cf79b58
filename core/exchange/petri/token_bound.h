#pragma once

#include <map>
#include <string>

#include "core/exchange/petri/petri_net.h"

namespace sojourn::petri {

/// Tokens by place. Infinity stands for a number that is not known.
using TokenCounts = std::map<std::string, double>;

/// No more firings of the transition than this are ever enabled at once. The bound comes from a
/// weighted sum of places that no firing raises (a P-subinvariant), and is infinite if a short
/// search finds none.
double boundOnEnablingDegree(const Transition& transition, const Net& net,
                             const TokenCounts& initial);

}  // namespace sojourn::petri
