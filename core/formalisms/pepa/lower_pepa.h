#pragma once

#include "core/formalisms/pepa/pepa_model.h"
#include "core/lowering/model_lowering.h"

namespace sojourn::pepa {

/// Adds the model's variables and actions. After an error its scope is marked as broken.
void lowerPepa(const PepaModel& model, ModelLowering& lowering, ComponentBuilder& builder);

}  // namespace sojourn::pepa
