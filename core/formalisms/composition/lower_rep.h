#pragma once

#include "core/formalisms/composition/composition.h"
#include "core/lowering/model_lowering.h"

namespace sojourn::composition {

void lowerRep(const Rep& rep, ModelLowering& lowering, ComponentBuilder& builder);

}  // namespace sojourn::composition
