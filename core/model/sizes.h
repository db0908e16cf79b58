#pragma once

#include <span>

#include "core/model/model.h"

// How large a model's instance and its results would be, found without making them.
namespace sojourn {

/// The instances, actions, variables and slots of a component with all that is in it. `sizes` has
/// those of the components before it. Throws ModelError if that is too many to instantiate.
double instanceSize(const Model& model, const Component& component, std::span<const double> sizes);

/// One for each statistic at each time.
double resultCount(const Reward& reward);

}  // namespace sojourn
