#pragma once

#include <vector>

#include "solvers/results/questions.h"
#include "solvers/simulation/campaign.h"

namespace sojourn {

/// Answers questions by independent replications, until the intervals are narrow enough or a cap is
/// reached. A steady state is taken to be the dead marking in which each replication ends.
Standing runReplications(const Campaign& campaign, const std::vector<Question>& questions);

}  // namespace sojourn
