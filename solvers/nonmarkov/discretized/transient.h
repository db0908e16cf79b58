#pragma once

#include "solvers/nonmarkov/run.h"

// The measures at given times, from the probabilities of every marking with every age of its
// clocks: the method of supplementary variables (German 2000). Each throws Halted if it ends before
// it has any numbers.
namespace sojourn::nonmarkov {

/// Every result of `Instant` answers, and the means and variances of `Interval` and `Average` ones.
void transientsOnGrids(Run& run, const std::vector<Answer*>& answers);

/// The `Cdf` and `Between` results of a `FirstTime` answer that earns nothing.
void arrivalsOnGrids(Run& run, Answer& answer);

}  // namespace sojourn::nonmarkov
