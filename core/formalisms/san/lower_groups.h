#pragma once

#include "core/formalisms/san/net.h"
#include "core/lowering/component_builder.h"

namespace sojourn::san {

/// Adds the net's preselection groups to a component that already has its actions.
void lowerGroups(const Net& net, ComponentBuilder& builder);

}  // namespace sojourn::san
