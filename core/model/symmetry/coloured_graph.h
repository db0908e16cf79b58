#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace sojourn {

using Permutation = std::vector<std::uint32_t>;

/// A directed graph whose automorphisms must keep the vertices' colours. Only its source file
/// knows bliss.
struct ColouredGraph {
  struct Group {
    std::vector<Permutation> generators;
    double logOrder = 0;
  };

  std::uint32_t addVertex(std::uint32_t colour) {
    colours.push_back(colour);
    return static_cast<std::uint32_t>(colours.size() - 1);
  }

  Group automorphisms() const;

  /// For each vertex its new number. Isomorphic graphs become equal when renumbered.
  Permutation canonicalLabels() const;

  ColouredGraph renumbered(const Permutation& labels) const;

  std::vector<std::uint32_t> colours;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
};

}  // namespace sojourn
