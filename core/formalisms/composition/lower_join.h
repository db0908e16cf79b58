#pragma once

#include "core/formalisms/composition/composition.h"
#include "core/lowering/model_lowering.h"

namespace sojourn::composition {

void lowerJoin(const Join& join, ModelLowering& lowering, ComponentBuilder& builder);

}  // namespace sojourn::composition
