#pragma once

#include "core/lowering/component_builder.h"
#include "core/project/san.h"

namespace sojourn::san {

/// Adds the places as variables, and the activities as actions with their groups and initial code.
void lowerNet(const Net& net, ComponentBuilder& builder);

}  // namespace sojourn::san
