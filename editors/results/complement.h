#pragma once

#include "editors/results/chart.h"

namespace sojourn::editors {

/// Whether it has points, and all their values could be probabilities.
bool hasComplement(const Chart& chart);

/// 1 − y for each y, with its interval: the unavailability for an availability, and P(X > x) for
/// P(X ≤ x).
Chart complementOf(Chart chart);

}  // namespace sojourn::editors
