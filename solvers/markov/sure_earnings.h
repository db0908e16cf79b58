#pragma once

#include <vector>

#include "solvers/statespace/chain.h"

namespace sojourn::markov {

/// Whether the reward earned while in the `waiting` states is the same on every path, as a count of
/// the failures that bring a system down may be. Its variance is then exactly 0, which no
/// difference of two computed numbers could show. Needs the reward's flows.
bool hasSureEarnings(const Chain& chain, const ChainReward& reward,
                     const std::vector<StateId>& waiting);

}  // namespace sojourn::markov
