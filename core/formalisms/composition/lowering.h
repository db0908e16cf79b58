#pragma once

#include "core/formalisms/composition/composition.h"
#include "core/lowering/model_lowering.h"

// Lowering Reps and Joins.
namespace sojourn::composition {

void lowerRep(const Rep& rep, ModelLowering& lowering, ComponentBuilder& builder);

void lowerJoin(const Join& join, ModelLowering& lowering, ComponentBuilder& builder);

/// Throws what lowering the join would, ModelError or AlreadyReported, unless these members can be
/// one variable. The join need not share them yet.
void checkShareable(const Join& join, const std::vector<std::string>& members,
                    ModelLowering& lowering);

/// Adds a synchronised action to a join that has its parts. Throws ModelError or AlreadyReported.
void addSynchronized(const SynchronizedAction& written, ModelLowering& lowering,
                     ComponentBuilder& builder);

}  // namespace sojourn::composition
