#pragma once

#include <vector>

#include "core/model/symmetry/coloured_graph.h"
#include "core/model/symmetry/symmetry.h"

namespace sojourn {

/// The symmetries of a structure graph whose first vertices stand for `slots`: one for each factor
/// of its group that moves slots of its own.
std::vector<Symmetry> symmetriesOf(const ColouredGraph& graph,
                                   const std::vector<std::uint32_t>& slots);

}  // namespace sojourn
