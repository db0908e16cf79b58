#pragma once

#include <functional>
#include <set>
#include <span>
#include <stop_token>
#include <vector>

#include "core/engine/explorer.h"
#include "solvers/statespace/passages.h"
#include "solvers/statespace/sparse_matrix.h"

namespace sojourn {

/// Follows instantaneous actions from a marking to the stable ones in which they come to rest.
/// Loops are solved exactly, by eliminating their markings without a subtraction.
class VanishingResolver {
 public:
  struct Outcome {
    StateId state = 0;
    Passages::Id passage = 0;
  };

  /// `number` is given each stable state that is reached.
  VanishingResolver(Explorer& explorer, std::function<StateId(std::span<const Slot>)> number,
                    std::stop_token stop);

  /// From `state`, which may be stable itself, reached with `weight` and having earned `impulses`.
  /// The outcomes last until the next call; there are none once stopped. Throws ModelError for a
  /// timeless trap. The explorer is left in another state.
  std::span<const Outcome> resolve(std::span<const Slot> state, double weight,
                                   std::span<const double> impulses);

  const Passages& passages() const { return passages_; }

  /// One for each set of actions whose order matters though they state no weights.
  const Diagnostics& warnings() const { return warnings_; }

 private:
  struct Edge {
    std::uint32_t to = 0;
    Passages::Id passage = 0;
    std::uint32_t action = 0;
    std::uint32_t choice = 0;
  };

  struct Edges {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
  };

  struct Marking {
    Edges moves;
    Edges onward;  // The moves with loops eliminated: each leads to a later marking in `order_`.
    StateId stable = 0;
    bool leftToChance = false;
    std::uint32_t rank = 0;  // Its place in `order_`.

    bool isStable() const { return moves.begin == moves.end; }
  };

  std::span<const Edge> edgesIn(Edges range) const {
    return {edges_.data() + range.begin, edges_.data() + range.end};
  }
  bool explore(std::span<const Slot> state);
  void expand(std::uint32_t index);
  void sortMarkings();
  void eliminateLoopsAt(std::uint32_t index);
  [[noreturn]] void failOnTrap(std::uint32_t index);
  void checkWellSpecified();
  bool choiceMatters(std::uint32_t index);
  void warnOfRace(std::uint32_t index);

  Explorer& explorer_;
  std::function<StateId(std::span<const Slot>)> number_;
  std::stop_token stop_;
  SequenceTable states_;
  std::vector<Marking> markings_;
  std::vector<Edge> edges_;
  std::vector<std::uint32_t> order_;
  std::vector<std::uint32_t> path_;
  Passages passages_;
  Moves moves_;
  std::vector<Slot> successor_;
  std::vector<Passages::Id> reached_;
  std::vector<Outcome> outcomes_;
  std::set<std::set<const Action*>> races_;
  Diagnostics warnings_;
};

}  // namespace sojourn
