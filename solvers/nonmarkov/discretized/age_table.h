#pragma once

#include "solvers/nonmarkov/discretized/spacing.h"

namespace sojourn::nonmarkov {

/// A delay as a discrete phase-type distribution: a walk through cells of age, with one try at each
/// tick. A cell is one step wide, except where an unbounded density varies slowly: such a cell is
/// left at random, with the right mean time and the right chance of completing in it.
struct AgeTable {
  struct Cell {
    double stay = 0;
    double advance = 1;
    double complete = 0;
    double catchUp = 1;  ///< The chance to advance where the delay is known to last longer.
  };

  std::vector<Cell> cells;  ///< No delay outlasts the last.
  double atZero = 0;        ///< The chance of a delay of 0,
  double aboveZero = 1;     ///< and of any other.
  bool hasAtoms = false;
};

/// Gives nothing if it would have more than `mostCells`.
std::optional<AgeTable> ageTableOf(const Distribution& delay, const Spacing& spacing, int level,
                                   std::size_t mostCells);

}  // namespace sojourn::nonmarkov
