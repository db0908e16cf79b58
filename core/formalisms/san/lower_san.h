#pragma once

#include "core/formalisms/san/net.h"
#include "core/lowering/model_lowering.h"

namespace sojourn::san {

/// Adds the places as variables, and the activities as actions with their groups and initial code.
void lowerNet(const Net& net, ModelLowering& lowering, ComponentBuilder& builder);

}  // namespace sojourn::san
