#pragma once

#include "core/lowering/component_builder.h"
#include "core/project/project.h"

namespace sojourn::pepa {

/// Adds the model's variables and actions. After an error its scope is marked as broken.
void lowerPepa(const PepaModel& model, ComponentBuilder& builder);

}  // namespace sojourn::pepa
