#pragma once

#include "solvers/nonmarkov/clock_graph.h"

namespace sojourn::nonmarkov {

/// Whether the model moves at first, but every run ends in a marking that it never leaves. This is
/// read from the graph, without the timeouts that a shorter delay always forestalls.
bool isAlwaysAbsorbed(const ClockGraph& graph);

}  // namespace sojourn::nonmarkov
