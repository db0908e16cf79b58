#pragma once

#include "core/formalisms/composition/composition.h"
#include "core/lowering/model_lowering.h"

namespace sojourn::composition {

/// Adds a synchronised action to a join that has its parts. Throws ModelError or AlreadyReported.
void addSynchronized(const SynchronizedAction& written, ModelLowering& lowering,
                     ComponentBuilder& builder);

}  // namespace sojourn::composition
