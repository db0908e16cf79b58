#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solvers/simulation/analysis/roles.h"

namespace sojourn {

/// How often each role has completed.
using Completions = std::vector<std::uint64_t>;

/// What can bear on what: a flow-insensitive dependence graph of a model's code, over quantities
/// and roles. It errs on the side of a dependence.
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

  Influence(const Instance& instance, const Roles& roles);

  Cone coneOf(std::span<const std::uint32_t> rewards) const;

  /// The greatest constant that a quantity is compared with.
  double highestThreshold(std::uint32_t quantity) const { return thresholds_[quantity]; }
  /// Above that, comparisons cannot tell values apart that differ by this.
  std::int64_t periodOf(std::uint32_t quantity) const { return periods_[quantity]; }
  /// Pairs of quantities that are compared, or subtracted from each other.
  const std::vector<std::pair<std::uint32_t, std::uint32_t>>& differences() const {
    return differences_;
  }
  const std::vector<std::uint32_t>& writersOf(std::uint32_t quantity) const {
    return writers_[quantity];
  }

  /// The quantities that code reads, which runs in that frame.
  std::vector<std::uint32_t> quantitiesRead(const Node& code, std::uint32_t frame) const;

  /// How many completions could have led to a change by these roles: their own or, for a role that
  /// has never completed, those of the roles that change what it waits for.
  std::uint64_t chancesOf(std::vector<std::uint32_t> roles, const Completions& completions) const;

 private:
  class Builder;

  const Instance& instance_;
  const Roles& roles_;
  std::vector<std::vector<std::uint32_t>> dependsOn_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> differences_;
  std::vector<std::uint32_t> differenceVertices_;
  std::vector<double> thresholds_;
  std::vector<std::int64_t> periods_;
  std::vector<std::vector<std::uint32_t>> writers_;
};

}  // namespace sojourn
