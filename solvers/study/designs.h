#pragma once

#include <cstdint>
#include <vector>

// The classical designs of experiments (Box, Hunter and Hunter 2005), in coded values: a row for
// each run, and a column for each factor, which is low at -1 and high at 1. Each throws
// std::invalid_argument, with a reason for the user.
namespace sojourn::designs {

using Matrix = std::vector<std::vector<double>>;

/// The first factor changes fastest.
Matrix fullFactorial(std::size_t factors, std::size_t levels);

struct Fraction {
  Matrix runs;
  std::size_t resolution = 0;  ///< 0 where the runs suffice for the full design.
};

/// Two levels in a power of two of runs, with generators of as high a resolution as can be found.
Fraction fractionalFactorial(std::size_t factors, std::size_t runs);

/// The fewest runs in which fractionalFactorial() reaches that resolution.
std::size_t runsForResolution(std::size_t factors, std::size_t resolution);

/// After Plackett and Burman (1946): two levels with orthogonal columns, in a multiple of four
/// runs. 0 runs takes the fewest.
Matrix plackettBurman(std::size_t factors, std::size_t runs);

/// The corners, or from five factors a fraction of resolution V, then the axial points. These lie
/// at 1, or where they make the design rotatable. Like the next, it has no centre point.
Matrix centralComposite(std::size_t factors, bool rotatable);

Matrix boxBehnken(std::size_t factors);

/// Latin hypercube sampling (McKay, Beckman and Conover 1979): each factor takes the middle of each
/// of `runs` equal strata once. Of several random pairings, the least correlated is kept.
Matrix latinHypercube(std::size_t factors, std::size_t runs, std::uint64_t seed);

}  // namespace sojourn::designs
