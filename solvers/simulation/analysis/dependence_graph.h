#pragma once

#include <cstdint>
#include <vector>

#include "solvers/simulation/analysis/roles.h"

namespace sojourn {

/// A flow-insensitive program dependence graph of a model's code, over quantities and roles. It
/// errs on the side of a dependence. Its vertices are, in this order: each quantity's comparisons
/// with constants, and its value; each role; each reward; each sum; and the code's locals and
/// branches.
struct DependenceGraph {
  using Vertex = std::uint32_t;

  DependenceGraph(const Instance& instance, const Roles& roles);

  static Vertex compared(std::uint32_t quantity) { return 2 * quantity; }
  static Vertex valued(std::uint32_t quantity) { return 2 * quantity + 1; }

  Vertex firstRole;
  Vertex firstReward;
  Vertex firstSum;
  std::vector<std::vector<Vertex>> dependsOn;
  /// Pairs of quantities that are compared, or subtracted from each other, and a vertex for each.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> differences;
  std::vector<Vertex> differenceVertices;

  // By quantity.
  std::vector<double> thresholds;  ///< The greatest constant that it is compared with.
  /// Above that, comparisons cannot tell values apart that differ by this.
  std::vector<std::int64_t> periods;
  std::vector<std::vector<std::uint32_t>> writers;  ///< The roles that may change it.
};

/// Those that a load or a store may reach, in rising order.
std::vector<std::uint32_t> quantitiesAccessed(const Instance& instance, const Roles& roles,
                                              const Node& access, std::uint32_t frame);

}  // namespace sojourn
