#pragma once

#include <functional>
#include <vector>

#include "solvers/nonmarkov/discretized/grid.h"

// A density that ends or bends between ticks makes an error that extrapolation cannot see: while
// the kink stays nearest to the same tick, the grids converge smoothly, but to the wrong limit. The
// fault is that the sliver of probability between the kink and that tick is misplaced within a
// step. So the sliver is moved by a step on purpose, and the change in a result bounds its error.
namespace sojourn::nonmarkov {

/// For each of the numbers that `solve` gives, the most that the spacing's unfitted kinks may add
/// to its error on grids down to `resolvedStep`. `task` is a grid no finer than that, and `plain`
/// holds its numbers.
std::vector<double> errorsFromKinks(
    const ClockGraph& graph, const Spacing& spacing, double resolvedStep, const GridTask& task,
    const std::vector<double>& plain,
    const std::function<std::vector<double>(const GridTask&)>& solve);

}  // namespace sojourn::nonmarkov
