#pragma once

#include "core/formalisms/component_builder.h"
#include "core/project/san.h"

namespace sojourn::san {

/// Adds the places as variables.
void declarePlaces(const Net& net, ComponentBuilder& builder);

/// Adds the activities as actions, with their groups and the initial code.
void lowerBehaviour(const Net& net, ComponentBuilder& builder);

}  // namespace sojourn::san
