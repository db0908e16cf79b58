#pragma once

#include <vector>

#include "solvers/simulation/tally.h"
#include "solvers/simulation/trajectory.h"

namespace sojourn {

/// A span of time, then for each inquiry what its meter gathered in it: earned, squares and dwells.
using Batch = std::vector<double>;

/// Makes the meters measure the inquiries' probabilities. It must follow each restart.
void addDwells(Trajectory& trajectory, const std::vector<Inquiry>& inquiries);

/// Empties the meters. `start` was the end of the batch before, and becomes `end`.
Batch gather(Trajectory& trajectory, const std::vector<Inquiry>& inquiries, Moment& start,
             const Moment& end);

/// A dead trajectory stays where it is for ever, so any one span of time stands for all.
Batch gatherForEver(Trajectory& trajectory, const std::vector<Inquiry>& inquiries, Moment& start);

void addTo(Batch& sum, const Batch& more);

std::vector<Inquiry> inquiriesOf(const Model& model, const std::vector<Question>& questions);

}  // namespace sojourn
