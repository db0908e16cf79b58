#pragma once

#include "core/lowering/slips/outline.h"

namespace sojourn::slips {

/// Warns where a part of a Join only fills, or only waits for, a place that is not shared with the
/// one of that name in another part. `model` has the rewards. Throws OutOfSteps.
Diagnostics findUnsharedPlaces(const Outline& outline, const Model& model, StepBudget& budget);

}  // namespace sojourn::slips
