#pragma once

#include <vector>

#include "solvers/simulation/statistics/tally.h"
#include "solvers/simulation/trajectory/trajectory.h"

namespace sojourn {

/// A span of time, and then what the meters gathered in it: see Estimand::column.
using Batch = std::vector<double>;

/// Gives the meters the estimands' centres and ranges. It must follow each restart.
void prepareMeters(Trajectory& trajectory, const std::vector<Estimand>& estimands);

/// Empties the meters. `start` was the end of the batch before, and becomes `end`.
Batch gather(Trajectory& trajectory, const std::vector<Estimand>& estimands, Moment& start,
             const Moment& end);

/// A dead trajectory stays where it is for ever, so any one span of time stands for all.
Batch gatherForEver(Trajectory& trajectory, const std::vector<Estimand>& estimands, Moment& start);

void addTo(Batch& sum, const Batch& more);

}  // namespace sojourn
