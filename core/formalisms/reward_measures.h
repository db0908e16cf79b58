#pragma once

#include "core/language/compiler.h"
#include "core/model/reward.h"
#include "core/project/reward.h"

namespace sojourn {

/// Evaluates when a reward is measured and which statistics are wanted, and reports those that
/// make no sense for it. The reward's code must have been lowered.
void lowerMeasures(const RewardDefinition& definition, Compiler& compiler, Reward& reward);

}  // namespace sojourn
