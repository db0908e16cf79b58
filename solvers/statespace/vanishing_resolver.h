#pragma once

#include <functional>
#include <set>
#include <span>
#include <stop_token>
#include <vector>

#include "core/engine/explorer.h"
#include "solvers/statespace/sparse_matrix.h"
#include "solvers/statespace/vanishing_graph.h"

namespace sojourn {

/// Follows instantaneous actions from a marking to the tangible ones in which they come to rest. It
/// also finds timeless traps, and makes the well-specified check of Deavours and Sanders (1999).
class VanishingResolver {
 public:
  struct Outcome {
    StateId state = 0;
    PathSets::Id pathSet = 0;
  };

  /// `number` is given each tangible state that is reached.
  VanishingResolver(Explorer& explorer, std::function<StateId(std::span<const Slot>)> number,
                    std::stop_token stop);

  /// From `state`, which may be tangible itself, reached with `weight`.
  /// The outcomes last until the next call; there are none once stopped. Throws ModelError for a
  /// timeless trap. The explorer is left in another state.
  std::span<const Outcome> resolve(std::span<const Slot> state, double weight);

  /// `resolve` throws NotSolvable past so many markings.
  void limitTo(std::size_t markings) { mostMarkings_ = markings; }
  /// For an explorer that does not lump: replicas of one action may then compete without a warning.
  void takeReplicasAsAlike() { replicasAreAlike_ = true; }

  const PathSets& pathSets() const { return pathSets_; }

  /// One for each set of actions whose order matters though they state no weights.
  const Diagnostics& warnings() const { return warnings_; }

 private:
  using Edge = VanishingGraph::Edge;

  struct Marking {
    StateId tangible = 0;
    bool leftToChance = false;
  };

  bool explore(std::span<const Slot> state);
  void expand(std::uint32_t index);
  [[noreturn]] void failOnTrap(std::uint32_t index);
  void checkWellSpecified();
  bool choiceMatters(std::uint32_t index);
  void warnOfRace(std::uint32_t index);

  Explorer& explorer_;
  std::function<StateId(std::span<const Slot>)> number_;
  std::stop_token stop_;
  std::size_t mostMarkings_ = 5'000'000;
  bool replicasAreAlike_ = false;
  VanishingGraph graph_;
  PathSets& pathSets_ = graph_.pathSets();
  std::vector<Marking> markings_;
  Moves moves_;
  std::vector<Slot> successor_;
  std::vector<PathSets::Id> reached_;
  std::vector<Outcome> outcomes_;
  std::set<std::set<const Action*>> races_;
  Diagnostics warnings_;
};

}  // namespace sojourn
