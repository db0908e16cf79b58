#pragma once

#include "core/formalisms/composition/composition.h"
#include "core/lowering/model_lowering.h"

namespace sojourn::composition {

void lowerJoin(const Join& join, ModelLowering& lowering, ComponentBuilder& builder);

/// Throws what lowering the join would, ModelError or AlreadyReported, unless these members can be
/// one variable. The join need not share them yet.
void checkShareable(const Join& join, const std::vector<std::string>& members,
                    ModelLowering& lowering);

}  // namespace sojourn::composition
