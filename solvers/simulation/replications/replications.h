#pragma once

#include <memory>
#include <vector>

#include "solvers/results/questions.h"
#include "solvers/simulation/jobs/jobs.h"

namespace sojourn {

/// Answers questions by independent replications (Law and Kelton 2000), until the intervals are
/// narrow enough or a cap is reached. A steady state is the dead marking in which each replication
/// ends or, if the stage has a length, each one's average over the second half of that.
std::unique_ptr<Jobs> replications(const SimulationContext& context,
                                   const std::vector<Question>& questions, const Stage& stage,
                                   std::uint64_t eventCap);

}  // namespace sojourn
