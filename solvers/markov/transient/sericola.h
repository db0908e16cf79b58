#pragma once

#include "solvers/markov/transient/answers.h"

namespace sojourn::markov::transient {

/// A value of the average rate over a span, placed between two neighbouring levels of the rate.
/// At a level itself, the end of the piece below leaves its atom above, and the start of the piece
/// above leaves it below.
struct Cut {
  std::size_t piece = 0;  ///< Between the levels `piece` and `piece` + 1.
  double past = 0;        ///< The share of the piece below the value.
  double ahead = 0;       ///< The share above it.
  Estimate below;
  Estimate above;
};

/// The performability recursion of Sericola (2000), which only takes weighted means. It finds the
/// probabilities on both sides of each cut, so that either may be tiny, and calls `enough` now and
/// then until that is content. `levels` are the distinct `rates` in rising order. Its cost grows
/// with the square of rate × time, unless the cuts are all near the lowest level. It ends the
/// effort if that is too much.
void runSericola(const std::vector<double>& rates, const std::vector<double>& levels,
                 const Accumulation& accumulation, std::vector<Cut>& cuts,
                 const std::function<bool()>& enough, Effort& effort);

}  // namespace sojourn::markov::transient
