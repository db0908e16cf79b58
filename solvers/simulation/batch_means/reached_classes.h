#pragma once

#include <span>
#include <stop_token>
#include <vector>

#include "solvers/simulation/analysis/closed_set.h"
#include "solvers/simulation/batch_means/batch_history.h"

namespace sojourn {

/// The closed classes (BSCCs) in which the trajectories of a steady-state run have ended up, and
/// whether chance decides that. It goes by the markings that the histories keep, and knows nothing
/// until all have one.
class ReachedClasses {
 public:
  ReachedClasses(const Plan& plan, const Influence::Cone& cone,
                 const std::vector<BatchHistory>& histories);

  /// A number for each trajectory. Those with different ones are in different closed classes.
  std::vector<std::uint32_t> classes();

  /// Whether running on may bring any of these outcomes.
  bool mayStillHappen(std::span<const std::uint32_t> outcomes);

  /// For trajectories that all ended up alike, but cannot get back to their start. Runs up to 1,000
  /// others, and says if one ends up elsewhere or meets an outcome that they have `missed`.
  /// Gives nothing if it is stopped.
  std::optional<bool> othersEndElsewhere(std::span<const std::uint32_t> missed, std::uint64_t seed,
                                         const std::stop_token& stop);

  void transfer(Archive& archive) { archive(frozenWhenTried_); }

 private:
  bool update();
  ClosedSet& setOf(std::size_t history);

  const Plan& plan_;
  const std::vector<BatchHistory>& histories_;
  std::vector<bool> matter_;
  std::uint64_t markedAt_ = 0;  // In all, of the markings that the next two were made from.
  std::vector<ClosedSet> sets_;
  std::vector<std::uint32_t> classes_;
  std::optional<std::uint64_t> frozenWhenTried_;
};

}  // namespace sojourn
