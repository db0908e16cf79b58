#pragma once

#include "solvers/markov/transient/occupancy.h"

namespace sojourn::markov::transient {

/// For large stiff chains: backward (implicit) Euler steps with extrapolation, in strides that grow
/// fourfold while the solution is smooth. The whole is repeated with finer steps until two runs
/// agree, and their difference is the error estimate. `fastest` is the largest exit rate.
void stepImplicitly(const Process& process, double fastest, const Watches& watches, Effort& effort);

}  // namespace sojourn::markov::transient
