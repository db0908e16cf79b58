#pragma once

#include <vector>

#include "core/lowering/slips/outline.h"

namespace sojourn::slips {

struct PlaceBounds {
  Markings start;                  ///< Once the initial code has run.
  Markings reachable;              ///< Holds every marking that can be reached.
  std::vector<bool> mayBeEnabled;  ///< For each action, in one of those.
};

/// Bounds each slot by itself, for any number of replicas: a fixed point over intervals by a work
/// list, and widening with thresholds (Blanchet et al., 2003). Bounds that keep moving are widened
/// to the numbers that the slot is compared with, and then to its type's. Throws OutOfSteps.
PlaceBounds boundPlaces(const Outline& outline, StepBudget& budget);

}  // namespace sojourn::slips
