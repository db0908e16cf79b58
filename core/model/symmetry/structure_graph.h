#pragma once

#include <optional>

#include "core/model/symmetry/coloured_graph.h"
#include "core/model/symmetry/lumping.h"

namespace sojourn {

/// A region as a graph: its slots first, in order, then its atomic instances and reps, and the code
/// of its joins and rewards. An automorphism of it permutes the slots in a way that keeps every
/// move and every reward. Gives nothing for a region too large to be worth searching.
std::optional<ColouredGraph> structureGraph(const Instance& instance,
                                            const std::vector<Region>& regions,
                                            std::uint32_t region);

}  // namespace sojourn
