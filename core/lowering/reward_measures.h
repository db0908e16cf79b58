#pragma once

#include "core/language/compiler.h"
#include "core/model/reward.h"
#include "core/project/reward.h"

namespace sojourn {

/// Of one model in one experiment.
inline constexpr std::size_t mostResults = 2'000'000;

/// Evaluates when a reward is measured and which statistics are wanted, and reports those that
/// make no sense for it. The reward's code must have been lowered.
void lowerMeasures(const RewardDefinition& definition, Compiler& compiler, Reward& reward);

}  // namespace sojourn
