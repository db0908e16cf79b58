#pragma once

#include "core/lowering/model_lowering.h"

namespace sojourn {

/// The steady-state mean of each population and the throughput of each action type in the top
/// model that has been lowered.
std::vector<RewardDefinition> defaultRewardsOf(ModelLowering& lowering);

}  // namespace sojourn
