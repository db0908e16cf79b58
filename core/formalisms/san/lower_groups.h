#pragma once

#include "core/lowering/component_builder.h"
#include "core/project/san.h"

namespace sojourn::san {

/// Adds the net's preselection groups to a component that already has its actions.
void lowerGroups(const Net& net, ComponentBuilder& builder);

}  // namespace sojourn::san
