#pragma once

#include <memory>

#include "core/model/model.h"

namespace sojourn {

/// The model as Möbius's simulator reads it: an exponential delay keeps the rate that it started
/// with. That is what a stated prd means, so each action that it matters to is given that policy.
std::shared_ptr<const Model> withFrozenRates(const Model& model);

}  // namespace sojourn
