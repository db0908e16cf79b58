#pragma once

#include "solvers/markov/transient/occupancy.h"

namespace sojourn::markov::transient {

/// Serves the watches by the method that the options name, or else by the cheapest, falling back
/// on others for what it leaves imprecise. Returns why some are imprecise, where more can be said
/// than rounding. Throws ModelError if a named method cannot take the chain.
std::string observe(const Job& job, const Process& process, std::vector<Watch>& watches,
                    MethodLog& log);

/// The distribution over the states at a time. Without one, `reason` says why.
std::optional<Occupancy> distributionAt(const Job& job, double time, MethodLog& log,
                                        std::string& reason);

}  // namespace sojourn::markov::transient
