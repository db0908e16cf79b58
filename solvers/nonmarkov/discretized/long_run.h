#pragma once

#include "solvers/nonmarkov/run.h"

// The measures without a time of their own. Their grids tick as a Poisson stream, which makes each
// delay phase-type (Erlangization) and each grid a CTMC, and keeps clocks that started together in
// step. Each throws Halted if it ends before it has any numbers.
namespace sojourn::nonmarkov {

/// Every result of these `SteadyState` answers.
void steadyStateOnGrids(Run& run, const std::vector<Answer*>& answers);

/// The moments and chances of a `FirstTime` answer.
void waitOnGrids(Run& run, Answer& answer);

}  // namespace sojourn::nonmarkov
