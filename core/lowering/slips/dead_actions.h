#pragma once

#include <string>
#include <vector>

#include "core/lowering/slips/outline.h"

namespace sojourn::slips {

/// For each action, why it is dead (can never be enabled), or an empty text if that was not shown.
///
/// The bounds of single places come first. Then the markings of a few places around each action
/// are listed while the others stay anywhere within their bounds, which finds what tokens that only
/// circulate cannot do. That ends quietly with `searches`. Throws OutOfSteps for `budget`.
std::vector<std::string> findDeadActions(const Outline& outline, StepBudget& budget,
                                         StepBudget& searches);

}  // namespace sojourn::slips
