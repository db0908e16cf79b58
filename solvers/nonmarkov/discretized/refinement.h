#pragma once

#include <functional>

#include "solvers/nonmarkov/discretized/grid.h"

namespace sojourn::nonmarkov {

/// A number as one grid gives it.
struct GridNumber {
  Estimate found;        ///< With the error of that computation alone.
  double roughness = 0;  ///< An error that does not follow the powers of the step.
};

/// Some numbers that are found on ever finer grids, and extrapolated.
struct Refinement {
  std::string subject;  ///< For the explanation.
  Spacing spacing;
  std::span<const Arrival> arrivals;  ///< Empty unless it is for a first time.
  /// The numbers on one grid. A finer grid may leave out the last ones. A probe is a grid that was
  /// solved before, with its delays disturbed.
  std::function<std::vector<GridNumber>(const Grid&, int level, bool isProbe)> solve;
  /// Reports the extrapolated numbers, and gives the results that they are for.
  std::function<std::vector<Result*>(std::vector<Estimate>)> take;
};

/// Halves the step until the results have converged, or a finer grid would cost too much. Throws
/// Halted, as soon as that can be foreseen, if not even the grids for a first estimate can be had.
void refine(Run& run, const Refinement& refinement);

}  // namespace sojourn::nonmarkov
