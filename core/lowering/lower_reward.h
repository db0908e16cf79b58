#pragma once

#include "core/lowering/model_lowering.h"

namespace sojourn {

/// Adds a reward to a model whose components have all been lowered.
void lowerReward(const RewardDefinition& definition, ModelLowering& lowering);

/// A number that sees what a reward's code sees, and the variables of `component`, in whose frame
/// it runs. Throws as Checker does.
Node lowerExpression(const syntax::Expression& expression, const Source& source,
                     std::uint32_t component, ModelLowering& lowering);

}  // namespace sojourn
