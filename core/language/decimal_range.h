#pragma once

#include <vector>

namespace sojourn {

/// from, from + step, … as far as `to`, counted in decimal: 0.1 to 0.3 by 0.1 is exactly 0.1, 0.2
/// and 0.3. A point within a billionth of a step of `to` is `to`. Throws std::invalid_argument,
/// with a reason for the user, for a zero step, an empty range or over a million points.
std::vector<double> decimalRange(double from, double to, double step);

}  // namespace sojourn
