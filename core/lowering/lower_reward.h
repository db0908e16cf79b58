#pragma once

#include "core/lowering/model_lowering.h"

namespace sojourn {

/// Adds a reward to a model whose components have all been lowered.
void lowerReward(const RewardDefinition& definition, ModelLowering& lowering);

}  // namespace sojourn
