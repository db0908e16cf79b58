#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solvers/simulation/analysis/dependence_graph.h"

namespace sojourn {

/// How often each role has completed.
using Completions = std::vector<std::uint64_t>;

/// What can bear on what: cone-of-influence analysis, or backward slicing, of the dependence graph.
class Influence {
 public:
  enum class Use : std::uint8_t {
    None,
    /// Only its comparisons with constants, its remainders and its differences from others count.
    Compared,
    Any,
  };

  /// A reward's cone of influence.
  struct Cone {
    std::vector<Use> quantities;
    std::vector<bool> roles;
    std::vector<bool> differences;
    /// The rewards only add up places, sums and impulses, so it cannot matter to them
    /// whether two parts do something at the same time.
    bool isAdditive = true;
  };

  Influence(const Instance& instance, const Roles& roles)
      : instance_(instance), roles_(roles), graph_(instance, roles) {}

  const DependenceGraph& graph() const { return graph_; }

  Cone coneOf(std::span<const std::uint32_t> rewards) const;

  /// The quantities that code reads, which runs in that frame.
  std::vector<std::uint32_t> quantitiesRead(const Node& code, std::uint32_t frame) const;

  /// How many completions could have led to a change by these roles: their own or, for a role that
  /// has never completed, those of the roles that change what it waits for.
  std::uint64_t chancesOf(std::vector<std::uint32_t> roles, const Completions& completions) const;

 private:
  const Instance& instance_;
  const Roles& roles_;
  DependenceGraph graph_;
};

}  // namespace sojourn
